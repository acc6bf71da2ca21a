package dev.knoll.desktop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knoll.script.NoiseScripts;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows: the packaged jar, the locale, a small heap and signals. */
@Timeout(120)
class PackagedJarIT {
    @TempDir
    Path folder;

    @TempDir
    Path logs;

    @Test
    void theJarRunsAScriptFromAnAwkwardPathInATurkishLocale() throws Exception {
        // Java 17 cannot name a file with an accent unless the system's locale has one.
        String name = Charset.forName(System.getProperty("sun.jnu.encoding"))
                        .newEncoder()
                        .canEncode('î')
                ? "mon île"
                : "my isle";
        String script = "println 'hello'\nfield 'I', 0.5 * perlin(scale: 9.5, curve: 'QUINTIC') + (x > 1 ? 0.25 : 0)";
        Files.writeString(folder.resolve(name + ".GROOVY"), script);
        List<String> turkish = List.of("-Duser.language=tr", "-Duser.country=TR");

        Shell.Result sampled = finish(start(turkish, "sample", name + ".GROOVY", "--at=1.5,-2.25"));
        Shell.Result rendered = finish(
                start(turkish, "render", name + ".GROOVY", "--size", "4X4", "--range=-0.9,0.9", "-o", name + ".PNG"));

        float expected = NoiseScripts.parse("a", script.lines().toList().get(1))
                .evaluator("I")
                .sample(1.5, -2.25);
        assertThat(sampled).isEqualTo(new Shell.Result(0, expected + "\n", "hello\n"));
        assertThat(rendered.out()).startsWith("wrote ").endsWith(": field 'I', 4x4 16-bit grey, range -0.9 to 0.9\n");
        assertThat(ImageIO.read(folder.resolve(name + ".PNG").toFile()).getWidth())
                .isEqualTo(4);
    }

    @Test
    void theJarKnowsItsVersion() throws Exception {
        assertThat(finish(start(List.of(), "--version")).quietly()).matches("knoll \\d+\\.\\d+\\.\\d+.*\n");
    }

    @Test
    void aPictureTwiceTheSizeOfTheHeapStreamsHoweverManyCoresThereAre() throws Exception {
        new Shell(folder);

        finish(start(
                        List.of("-Xmx32m", "-XX:ActiveProcessorCount=64"),
                        "render",
                        "world.json",
                        "--output",
                        "slope",
                        "--range=0,65535",
                        "--origin=0,0",
                        "--size",
                        "8192x4096",
                        "-o",
                        "a.png"))
                .quietly();

        BufferedImage image = ImageIO.read(folder.resolve("a.png").toFile());
        assertThat(image.getRaster().getSample(8191, 4095, 0)).isEqualTo(8191);
    }

    @Test
    void runningOutOfMemoryIsOneLineAndLeavesNoFile() throws Exception {
        new Shell(folder);

        Shell.Result result = finish(start(
                List.of("-Xmx32m"),
                "render",
                "world.json",
                "--output",
                "caves",
                "--size",
                "256x256x256",
                "-o",
                "a.obj"));

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).startsWith("knoll: out of memory").hasLineCount(1);
        assertThat(folder.toFile().list()).containsExactly("world.json");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "there a process can only be killed outright")
    void aRenderThatIsToldToStopLeavesTheOldFileAndNoDraft() throws Exception {
        new Shell(folder).write("a.png", "old");
        Process process = start(List.of(), "render", "world.json", "--size", "32768", "-o", "a.png");

        while (process.isAlive()
                && Arrays.stream(folder.toFile().listFiles()).noneMatch(file -> file.isHidden() && file.length() > 0)) {
            Thread.sleep(20);
        }
        process.destroy();

        assertThat(finish(process).status()).as("128 + SIGTERM").isEqualTo(143);
        assertThat(folder.resolve("a.png")).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.png", "world.json");
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "needs /dev/full")
    void resultsThatCannotBePrintedAreAFailure() throws Exception {
        new Shell(folder);
        Files.createFile(logs.resolve("out"));

        Shell.Result result = finish(knoll(List.of(), "sample", "world.json", "--at=0")
                .redirectOutput(new File("/dev/full"))
                .start());

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err())
                .startsWith("knoll: standard output is closed or full")
                .hasLineCount(1);
    }

    private Process start(List<String> jvmFlags, String... args) throws IOException {
        return knoll(jvmFlags, args).start();
    }

    private ProcessBuilder knoll(List<String> jvmFlags, String... args) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(jvmFlags);
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-jar", System.getProperty("knoll.jar")));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(logs.resolve("out").toFile())
                .redirectError(logs.resolve("err").toFile());
        builder.environment().keySet().removeAll(List.of("DISPLAY", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        return builder;
    }

    private Shell.Result finish(Process process) throws Exception {
        try {
            return new Shell.Result(process.waitFor(), log("out"), log("err"));
        } finally {
            process.destroyForcibly();
        }
    }

    private String log(String name) throws IOException {
        return new String(Files.readAllBytes(logs.resolve(name)), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
}
