package dev.knoll.bench;

import dev.knoll.bench.ComparedJvm.Way;
import dev.knoll.io.NoiseJson;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * The current code as a multiple of a release, for {@code tools/compare}. Each workload gets two new JVMs. Once warm they
 * take turns on one core, and the figure is the median ratio of seven pairs of turns; JVMs that run one after the other differ by more
 * than most changes do. It fails if any value differs.
 *
 * <p>A workload is an output of bench.groovy or corners.groovy, or island or mountains. With {@code sample:} before it, it is
 * read a point at a time, and with {@code points:} at scattered points in one fill. Two more prefixes compare the current code with itself: {@code chunks:} small chunks with one
 * large grid, and {@code cold:} a new JVM with the vector module with one without.
 */
public final class ReleaseComparison {
    private static final int TURNS = 7;
    private static final String CURRENT = System.getProperty("java.class.path");

    private final List<String> flags = new ArrayList<>(List.of(Workloads.VECTOR_MODULE));
    private final String release;
    private int turnMillis = 200;

    private ReleaseComparison(String releaseJar) {
        release = releaseJar + File.pathSeparator + CURRENT;
    }

    public static void main(String[] args) throws IOException {
        ReleaseComparison comparison = new ReleaseComparison(args[0]);
        List<String> workloads = new ArrayList<>();
        for (String argument : List.of(args).subList(1, args.length)) {
            if (argument.equals("--plain")) {
                comparison.flags.remove(Workloads.VECTOR_MODULE);
            } else if (argument.equals("--avx2")) {
                comparison.flags.add("-XX:UseAVX=2");
            } else if (argument.startsWith("--turn=")) {
                comparison.turnMillis = Integer.parseInt(argument.substring("--turn=".length()));
            } else {
                workloads.add(argument);
            }
        }
        if (workloads.isEmpty()) {
            workloads.addAll(Workloads.names());
            workloads.addAll(List.of("island", "mountains", "sample:island", "sample:mountains"));
        }
        System.out.printf(
                Locale.ROOT, "%-22s %9s %9s %7s  (million samples a second)%n", "", "peer", "current", "ratio");
        for (String workload : workloads) {
            comparison.compare(workload);
        }
    }

    private void compare(String written) throws IOException {
        String workload = written.substring(written.indexOf(':') + 1);
        Way way = written.equals(workload) ? Way.GRID : Way.valueOf(written.split(":")[0].toUpperCase(Locale.ROOT));
        Path json = Files.writeString(
                Files.createTempFile("workload", ".json"), NoiseJson.toJson(Workloads.program(workload)));
        List<double[]> turns = new ArrayList<>();
        try {
            if (way == Way.COLD) {
                for (int turn = 0; turn < TURNS; turn++) {
                    turns.add(new double[] {
                        cold(json, workload, List.of()), cold(json, workload, List.of(Workloads.VECTOR_MODULE))
                    });
                }
            } else {
                takeTurns(json, workload, way, turns);
            }
        } finally {
            Files.delete(json);
        }
        turns.sort(Comparator.comparingDouble(rates -> rates[1] / rates[0]));
        double[] median = turns.get(TURNS / 2);
        System.out.printf(
                Locale.ROOT, "%-22s %9.2f %9.2f %7.2f%n", written, median[0], median[1], median[1] / median[0]);
    }

    private void takeTurns(Path json, String workload, Way way, List<double[]> turns) throws IOException {
        boolean chunks = way == Way.CHUNKS;
        try (Side peer = new Side(chunks ? CURRENT : release, flags, json, workload, chunks ? Way.GRID : way);
                Side current = new Side(CURRENT, flags, json, workload, way)) {
            peer.warmUp(turnMillis);
            current.warmUp(turnMillis);
            peer.pin();
            current.pin();
            for (int turn = 0; turn < TURNS; turn++) {
                turns.add(new double[] {peer.run(turnMillis), current.run(turnMillis)});
            }
            if (!chunks && !peer.checksum.equals(current.checksum)) {
                throw new IllegalStateException(workload + " gives other values than in the release");
            }
        }
    }

    private static double cold(Path json, String workload, List<String> flags) throws IOException {
        try (Side side = new Side(CURRENT, flags, json, workload, Way.COLD)) {
            return side.run(0);
        }
    }

    /** A running {@link ComparedJvm}. */
    private static final class Side implements AutoCloseable {
        private final Process process;
        private final PrintStream requests;
        private final BufferedReader answers;
        private String checksum = "";
        private double rate;
        private long worked;

        Side(String classPath, List<String> flags, Path json, String workload, Way way) throws IOException {
            List<String> command = new ArrayList<>(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString()));
            command.addAll(flags);
            // Otherwise the turns might begin before the change to vectors.
            command.add("-Dknoll.vectorsAtOnce=" + (way != Way.COLD));
            command.addAll(
                    List.of("-cp", classPath, ComparedJvm.class.getName(), json.toString(), workload, way.name()));
            process = new ProcessBuilder(command).start();
            requests = new PrintStream(process.getOutputStream(), true);
            answers = process.inputReader();
        }

        /** Works until the JVM uses little CPU beside the fills, which shows that its compilers have finished. */
        void warmUp(int millis) throws IOException {
            for (int quiet = 0, turn = 0; quiet < 2 && turn < 60; turn++) {
                long cpu = cpuNanos();
                double before = rate;
                run(millis);
                boolean steady = rate < 1.1 * before && cpuNanos() - cpu < 1.2 * worked;
                quiet = steady ? quiet + 1 : 0;
            }
        }

        /** Moves the JVM to the first core, where the system has {@code taskset}. Virtual cores can differ by a third. */
        void pin() {
            try {
                new ProcessBuilder("taskset", "--all-tasks", "--pid", "1", Long.toString(process.pid()))
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .onExit()
                        .join();
            } catch (IOException absent) {
                System.err.println("With no taskset, the two JVMs may run on different cores.");
            }
        }

        private long cpuNanos() {
            return process.info().totalCpuDuration().orElseThrow().toNanos();
        }

        double run(int millis) throws IOException {
            requests.println(millis);
            String answer = answers.readLine();
            if (answer == null) {
                throw new IllegalStateException(process.errorReader().lines().collect(Collectors.joining("\n")));
            }
            String[] parts = answer.split(" ");
            rate = Double.parseDouble(parts[0]);
            checksum = parts[1];
            worked = Long.parseLong(parts[2]);
            return rate;
        }

        @Override
        public void close() {
            process.destroy();
        }
    }
}
