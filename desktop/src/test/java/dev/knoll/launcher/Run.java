package dev.knoll.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** What a finished process left behind. */
record Run(int status, String out, String err) {
    /** Runs a program with no display, and without the variables by which a user passes JVM flags. */
    static Run of(Path directory, Map<String, String> environment, Path program, String... arguments) throws Exception {
        List<String> command = Stream.concat(Stream.of(program.toString()), Stream.of(arguments))
                .toList();
        ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("DISPLAY|.*JAVA.*_OPT(ION)?S|KNOLL_OPTS"));
        builder.environment().putAll(environment);
        Process process = builder.start();
        try {
            FutureTask<String> out = drain(process.getInputStream());
            FutureTask<String> err = drain(process.getErrorStream());
            assertThat(process.waitFor(2, TimeUnit.MINUTES))
                    .as("%s finished", command)
                    .isTrue();
            return new Run(process.exitValue(), out.get(), err.get());
        } finally {
            process.destroyForcibly();
        }
    }

    private static FutureTask<String> drain(InputStream stream) {
        FutureTask<String> text = new FutureTask<>(() -> new String(stream.readAllBytes(), StandardCharsets.UTF_8));
        new Thread(text).start();
        return text;
    }
}
