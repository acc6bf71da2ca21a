package dev.knoll.gdx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.THROWABLE;

import com.badlogic.gdx.Files.FileType;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.assets.loaders.FileHandleResolver;
import com.badlogic.gdx.backends.headless.HeadlessFileHandle;
import com.badlogic.gdx.backends.headless.HeadlessFiles;
import com.badlogic.gdx.files.FileHandle;
import dev.knoll.NoiseProgram;
import dev.knoll.error.NoiseException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NoiseProgramLoaderTest {
    /** Includes go down, sideways and up to the root, from a file at the root and from one in a folder. */
    private static final Map<String, String> ASSETS = Map.of(
            "top.groovy", "field 'f', include('one.groovy') + include('my worlds/parts/ten.groovy')",
            "one.groovy", "x + 1",
            "my worlds/world.GROOVY", "field 'f', 2 * include('./parts/ten.groovy')",
            "my worlds/parts/ten.groovy", "include('nine.groovy') + include('../../one.groovy')",
            "my worlds/parts/nine.groovy", "9",
            "my worlds/world.json", """
                    {"knoll": 1, "seed": 0, "outputs": [{"field": {"name": "f", "value": 7}}]}""",
            "broken.groovy", "\nfield 'f', include('missing.groovy')");

    private static final List<String> PROGRAMS =
            List.of("top.groovy", "my worlds/world.GROOVY", "my worlds/world.json");

    @TempDir
    Path folder;

    @BeforeEach
    void saveTheAssets() {
        ASSETS.forEach((name, text) -> new FileHandle(folder.resolve(name).toFile()).writeString(text, false));
    }

    @ParameterizedTest
    @EnumSource(names = {"Absolute", "Internal", "Local", "External"})
    void programsAndTheirIncludesLoadFromFilesOfAnyKind(FileType type) {
        Path base = Path.of(type == FileType.External ? HeadlessFiles.externalPath : "")
                .toAbsolutePath();
        Path path = type == FileType.Absolute ? folder : base.relativize(folder);

        assertThat(valuesOfPrograms(name -> new HeadlessFileHandle(path + "/" + name, type)))
                .containsExactly(11f, 20f, 7f);
    }

    /** libGDX reads resources through its own class loader, so all of it is loaded again with the jar in sight. */
    @ParameterizedTest
    @EnumSource(names = {"Classpath", "Internal"})
    @SuppressWarnings("unchecked")
    void programsAndTheirIncludesLoadFromInsideAJar(FileType type) throws Exception {
        List<URL> classPath = new ArrayList<>(List.of(jarOfAssets().toUri().toURL()));
        for (Class<?> part : List.of(FileHandle.class, HeadlessFiles.class, NoiseProgramLoader.class, InJar.class)) {
            classPath.add(part.getProtectionDomain().getCodeSource().getLocation());
        }
        ClassLoader theRest = new ClassLoader(getClass().getClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                if (name.startsWith("com.badlogic.") || name.startsWith("dev.knoll.")) {
                    throw new ClassNotFoundException(name);
                }
                return super.loadClass(name, resolve);
            }
        };

        try (URLClassLoader game = new URLClassLoader(classPath.toArray(URL[]::new), theRest)) {
            Function<String, List<Float>> inJar = (Function<String, List<Float>>)
                    game.loadClass(InJar.class.getName()).getConstructor().newInstance();
            assertThat(inJar.apply(type.name())).containsExactly(11f, 20f, 7f);
        }
    }

    /** Loads the programs through the named kind of handle. */
    public static final class InJar implements Function<String, List<Float>> {
        @Override
        public List<Float> apply(String type) {
            return valuesOfPrograms(name -> new HeadlessFileHandle(name, FileType.valueOf(type)));
        }
    }

    @Test
    void aMistakeReachesTheErrorListenerAndOtherAssetsStillLoad() {
        AssetManager assets =
                manager(name -> new FileHandle(folder.resolve(name).toFile()));
        List<Throwable> failures = new ArrayList<>();
        assets.setErrorListener((asset, failure) -> failures.add(failure));
        assets.load("broken.groovy", NoiseProgram.class);
        assets.load("my worlds/world.json", NoiseProgram.class);
        assets.finishLoading();

        assertThat(failures)
                .singleElement(THROWABLE)
                .hasStackTraceContaining(NoiseException.class.getName())
                .hasStackTraceContaining("broken.groovy:2:");
        assertThat(assets.getAssetNames()).containsExactly("my worlds/world.json");
        assets.dispose();
    }

    @Test
    void aFileOfAnotherKindSaysWhichKindsLoad() {
        FileHandle text = new FileHandle(folder.resolve("world.txt").toFile());

        assertThat(NoiseFiles.canLoad(text)).isFalse();
        assertThatThrownBy(() -> NoiseFiles.load(text)).hasMessageContainingAll("world.txt", ".groovy", ".json");
    }

    private Path jarOfAssets() throws IOException {
        Path jar = folder.resolve("my game.jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (String name : ASSETS.keySet()) {
                out.putNextEntry(new ZipEntry(name));
                Files.copy(folder.resolve(name), out);
            }
        }
        return jar;
    }

    private static AssetManager manager(FileHandleResolver resolver) {
        AssetManager assets = new AssetManager(resolver, false);
        assets.setLoader(NoiseProgram.class, new NoiseProgramLoader(resolver));
        return assets;
    }

    static List<Float> valuesOfPrograms(FileHandleResolver resolver) {
        AssetManager assets = manager(resolver);
        try {
            PROGRAMS.forEach(name -> assets.load(name, NoiseProgram.class));
            assets.finishLoading();
            return PROGRAMS.stream()
                    .map(name ->
                            assets.get(name, NoiseProgram.class).evaluator("f").sample(0))
                    .toList();
        } finally {
            assets.dispose();
        }
    }
}
