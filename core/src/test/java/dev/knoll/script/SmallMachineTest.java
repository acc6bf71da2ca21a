package dev.knoll.script;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.knoll.error.NoiseException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.management.ObjectName;
import org.junit.jupiter.api.Test;

/**
 * Greedy scripts and many reloads, in a JVM with little heap and metaspace. For a longer soak, run {@link #main} with
 * the number of reloads.
 */
class SmallMachineTest {
    /** Closures, a method, a class and Groovy's own dispatch: all that could tie a script's classes to Groovy. */
    private static final String SCRIPT = """
            class Layer { def weight }
            def octave(i) { perlin(scale: 64 / i, seed: "layer $i") * new Layer(weight: 1 / i).weight }
            field 'a', (1..3).collect { octave(it) }.sum() + %d
            """;

    private static final List<String> GREEDY = List.of(
            "new double[1 << 30]",
            "while (true) all << new byte[10000]",
            "(1..2000000000).toList()",
            "(1..2000000000).step(2)",
            "(1L..2000000000L).toSet()");

    @Test
    void greedyScriptsAreRefusedAndReloadsLeaveNoClassesOrThreads() throws Exception {
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx64m",
                        "-XX:MaxMetaspaceSize=128m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        SmallMachineTest.class.getName(),
                        "2000")
                .redirectErrorStream(true)
                .start();
        String output = new String(child.getInputStream().readAllBytes(), UTF_8);

        assertThat(output.lines().limit(GREEDY.size()))
                .hasSameSizeAs(GREEDY)
                .allMatch(line -> line.matches("greedy:2:1 the script passes the memory limit of [1-3]\\d MB.*"));
        assertThat(output.lines().skip(GREEDY.size()))
                .containsExactly("script classes left: 0", "script threads left: 0");
        assertThat(child.waitFor()).isZero();
    }

    public static void main(String[] args) throws Exception {
        for (String greed : GREEDY) {
            NoiseException refusal = (NoiseException) load("greedy", "def all = []\n" + greed);
            System.out.println(refusal.location() + " " + refusal.reason());
        }
        // Results are kept, as a viewer keeps its last program and error: neither may hold a script's classes.
        List<Object> results = new ArrayList<>();
        for (int i = 0; i < Integer.parseInt(args[0]); i++) {
            results.add(load("world", SCRIPT.formatted(i) + (i % 3 == 0 ? "[1].each { octave(it, it) }" : "")));
            results.subList(0, Math.max(0, results.size() - 30)).clear();
        }
        System.out.println("script classes left: " + scriptClassesLeft());
        System.out.println("script threads left: "
                + Thread.getAllStackTraces().keySet().stream()
                        .filter(thread -> thread.getName().startsWith("knoll"))
                        .count());
        Reference.reachabilityFence(results);
    }

    private static Object load(String name, String script) {
        try {
            return NoiseScripts.parse(name, script);
        } catch (NoiseException e) {
            return e;
        }
    }

    /** Running out of heap first clears the soft references in Groovy's caches, as a full metaspace would. */
    private static long scriptClassesLeft() throws Exception {
        try {
            Reference.reachabilityFence(new long[1 << 27]);
        } catch (OutOfMemoryError expected) {
            System.gc();
        }
        String classes = (String) ManagementFactory.getPlatformMBeanServer()
                .invoke(
                        new ObjectName("com.sun.management:type=DiagnosticCommand"),
                        "vmClassHierarchy",
                        new Object[] {new String[0]},
                        new String[] {String[].class.getName()});
        return classes.lines().filter(line -> line.contains("KnollScript")).count();
    }
}
