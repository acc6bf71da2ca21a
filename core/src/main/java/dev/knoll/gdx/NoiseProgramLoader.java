package dev.knoll.gdx;

import com.badlogic.gdx.assets.AssetDescriptor;
import com.badlogic.gdx.assets.AssetLoaderParameters;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.assets.loaders.AsynchronousAssetLoader;
import com.badlogic.gdx.assets.loaders.FileHandleResolver;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.Array;
import dev.knoll.NoiseProgram;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lets an {@link AssetManager} load {@code .groovy} and {@code .json} programs, on its background thread. A file that
 * does not load fails like any asset, with a {@link dev.knoll.error.NoiseException} among the causes.
 *
 * <pre>{@code
 * assets.setLoader(NoiseProgram.class, new NoiseProgramLoader(assets.getFileHandleResolver()));
 * assets.load("world.json", NoiseProgram.class);
 * }</pre>
 */
public final class NoiseProgramLoader
        extends AsynchronousAssetLoader<NoiseProgram, AssetLoaderParameters<NoiseProgram>> {
    private @Nullable NoiseProgram loaded;

    /** A loader that finds its files with the given resolver, normally the asset manager's own. */
    public NoiseProgramLoader(FileHandleResolver resolver) {
        super(resolver);
    }

    @Override
    public void loadAsync(
            AssetManager manager,
            String fileName,
            FileHandle file,
            @Nullable AssetLoaderParameters<NoiseProgram> parameters) {
        loaded = NoiseFiles.load(file);
    }

    @Override
    public NoiseProgram loadSync(
            AssetManager manager,
            String fileName,
            FileHandle file,
            @Nullable AssetLoaderParameters<NoiseProgram> parameters) {
        NoiseProgram program = Objects.requireNonNull(loaded, "loadAsync comes first");
        loaded = null;
        return program;
    }

    @Override
    @SuppressWarnings("rawtypes") // libGDX declares it so.
    public Array<AssetDescriptor> getDependencies(
            String fileName, FileHandle file, @Nullable AssetLoaderParameters<NoiseProgram> parameters) {
        return new Array<>(0);
    }
}
