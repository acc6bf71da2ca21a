package dev.knoll.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.knoll.ChildJvm;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A pass that keeps a vector on the heap gives the right values, so only its allocation shows it. */
class GeneratedPassesTest {
    private static final List<String> FAMILIES =
            List.of("Simplex", "Faded", "OpenSimplex", "Site", "Split", "Mixed", "Quintic", "Wave");
    private static final int SAMPLES = 256;
    /** For each parameter but the last. It may be the count of an inner loop, so it is not 0. */
    private static final int NUMBER = 3;

    private static final int CALLS = 200;
    private static final int MOST_ROUNDS = 40;

    /**
     * A pass that takes the optimiser past 44,000 live nodes keeps a vector on the heap in some runs only. With this flag
     * it fails to compile in every run: HotSpot triples the limit for code with lambdas, and gives up 2,000 before it.
     */
    private static final String BELOW_THE_SECOND_CUTOFF = "-XX:MaxNodeLimit=14800";

    @Test
    void everyGeneratedPassCompilesToCodeThatAllocatesNothing() throws Exception {
        List<String> flags = List.of("--add-modules=jdk.incubator.vector", "-Xbatch", BELOW_THE_SECOND_CUTOFF);

        assertThat(ChildJvm.run(flags, GeneratedPassesTest.class, List.of()))
                .hasSizeGreaterThan(100)
                .allMatch(line -> line.endsWith(": no garbage"));
    }

    public static void main(String[] args) throws ReflectiveOperationException {
        for (String family : FAMILIES) {
            for (Method pass : Class.forName("dev.knoll.internal.simd.Vector" + family + "Passes")
                    .getDeclaredMethods()) {
                if (pass.getName().matches(".*Pass\\d+")) {
                    System.out.println(
                            family + " " + pass.getName() + (stopsAllocating(pass) ? ": no garbage" : ": garbage"));
                }
            }
        }
    }

    private static boolean stopsAllocating(Method pass) throws ReflectiveOperationException {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Object[] arguments = Arrays.stream(pass.getParameterTypes())
                .map(type -> type.isArray() ? Array.newInstance(type.getComponentType(), 2 * SAMPLES) : (Object) NUMBER)
                .toArray();
        arguments[arguments.length - 1] = SAMPLES;
        pass.setAccessible(true);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < CALLS; i++) {
                pass.invoke(null, arguments);
            }
            // Reflection may allocate a little, but one vector on the heap takes over four bytes a sample.
            if (threads.getCurrentThreadAllocatedBytes() - before < CALLS * SAMPLES) {
                return true;
            }
        }
        return false;
    }
}
