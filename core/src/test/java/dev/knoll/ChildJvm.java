package dev.knoll;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a test's {@code main} in a JVM of its own, for what needs a cold start or other flags. */
public final class ChildJvm {
    private ChildJvm() {}

    /** The lines of standard output, once it has ended well. */
    public static List<String> run(List<String> flags, Class<?> main, List<String> arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(flags);
        command.add(main.getName());
        command.addAll(arguments);
        Path out = Files.createTempFile("knoll", ".out");
        Path err = Files.createTempFile("knoll", ".err");
        Process child = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(child.waitFor(2, TimeUnit.MINUTES)).as("it ends").isTrue();
            assertThat(child.exitValue()).as("%s", Files.readString(err)).isZero();
            return Files.readAllLines(out);
        } finally {
            child.destroyForcibly().waitFor();
            Files.delete(out);
            Files.delete(err);
        }
    }
}
