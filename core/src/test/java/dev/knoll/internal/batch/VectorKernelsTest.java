package dev.knoll.internal.batch;

import static dev.knoll.field.Noise.cellular;
import static dev.knoll.field.Noise.hill;
import static dev.knoll.field.Noise.perlin;
import static dev.knoll.field.Noise.simplex;
import static dev.knoll.field.Noise.value;
import static dev.knoll.field.Noise.x;
import static dev.knoll.field.Noise.y;
import static dev.knoll.field.Noise.z;
import static org.assertj.core.api.Assertions.assertThat;

import dev.knoll.ChildJvm;
import dev.knoll.NoiseProgram;
import dev.knoll.eval.Evaluator;
import dev.knoll.eval.Grid;
import dev.knoll.field.Field;
import dev.knoll.field.Outputs;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VectorKernelsTest {
    private static final String MODULE = "--add-modules=jdk.incubator.vector";

    /** Without this, the second run of the tests tagged "paths" might only repeat the first. */
    @Test
    @Tag("paths")
    @Tag("pins")
    void thisRunHasTheKernelsThatItWasMeantTo() {
        assertThat(Passes.BEST.isVector()).isEqualTo(Boolean.getBoolean("knoll.expectVector"));
    }

    @Test
    void fillsAreCaughtRunningTheVectorKernels() throws Exception {
        List<String> uncompiled =
                List.of(MODULE, "-XX:CompileCommand=quiet", "-XX:CompileCommand=exclude,dev.knoll.internal.simd.*::*");
        assertThat(ChildJvm.run(uncompiled, Watcher.class, List.of()))
                .containsExactly(
                        "VectorBlend",
                        "VectorBlend",
                        "VectorFaded",
                        "VectorFaded",
                        "VectorTriangles",
                        "VectorTriangles",
                        "VectorTetrahedra",
                        "VectorCells",
                        "VectorWaves");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-Xint", "-XX:TieredStopAtLevel=1"})
    void aJvmThatWouldOnlyImitateVectorsGetsThePlainKernels(String flag) throws Exception {
        assertThat(ChildJvm.run(List.of(MODULE, flag), Choice.class, List.of())).containsExactly("false");
    }

    static final class Choice {
        public static void main(String[] args) {
            System.out.println(Passes.BEST.isVector());
        }
    }

    /** Fills on one thread, and from another prints each class that it finds on that thread's stack. */
    static final class Watcher {
        private static final int MOST_FILLS = 2000;

        public static void main(String[] args) throws InterruptedException {
            Field mixed = x().plus(y());
            watch(perlin().scale(64), "VectorBlend");
            watch(value().scale(64), "VectorBlend");
            watch(perlin(mixed, y()), "VectorFaded");
            watch(value(mixed, y()), "VectorFaded");
            watch(simplex().scale(64), "VectorTriangles");
            watch(simplex(mixed, y()), "VectorTriangles");
            watch(simplex(x(), y(), z()), "VectorTetrahedra");
            watch(cellular().scale(64), "VectorCells");
            watch(hill().scale(64), "VectorWaves");
        }

        private static void watch(Field field, String kernel) throws InterruptedException {
            Evaluator evaluator = NoiseProgram.of(Outputs.field("f", field)).evaluator("f");
            Thread filler = new Thread(() -> {
                for (int i = 0; i < MOST_FILLS && !Thread.interrupted(); i++) {
                    evaluator.fill(Grid.of(0, 0, 1, 32, 32), new float[32 * 32]);
                }
            });
            filler.start();
            while (filler.isAlive()) {
                if (Arrays.stream(filler.getStackTrace())
                        .anyMatch(frame -> frame.getClassName().equals("dev.knoll.internal.simd." + kernel)
                                && !frame.getMethodName().endsWith("init>"))) {
                    System.out.println(kernel);
                    filler.interrupt();
                    filler.join();
                }
                Thread.sleep(1);
            }
        }
    }
}
