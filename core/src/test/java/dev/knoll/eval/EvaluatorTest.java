package dev.knoll.eval;

import static dev.knoll.field.Noise.cellular;
import static dev.knoll.field.Noise.perlin;
import static dev.knoll.field.Noise.simplex;
import static dev.knoll.field.Noise.x;
import static dev.knoll.field.Noise.y;
import static dev.knoll.field.Noise.z;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.knoll.NoiseProgram;
import dev.knoll.field.Field;
import dev.knoll.field.Outputs;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
    private static final Field HILLS = perlin().scale(40).fbm(5);
    private static final Evaluator LAND = evaluator(HILLS.greater(0.1)
            .select(simplex(x(), y(), z()).scale(19), cellular().scale(11).warpBy(HILLS, 5))
            .plus(perlin(x(), y(), z()).scale(23)));

    private static Evaluator evaluator(Field field) {
        return NoiseProgram.of(Outputs.field("f", field)).evaluator("f");
    }

    private static float[] fill(Grid grid) {
        float[] values = new float[grid.size()];
        LAND.fill(grid, values);
        return values;
    }

    @Test
    @Tag("paths")
    void chunksAgreeWithOneLargeFillAtAnyStep() {
        for (Grid whole : new Grid[] {Grid.of(-17.3, -9.1, 0.1, 611, 83), Grid.of(1e9, -3.3, -7.7, 0.7, 47, 35, 39)}) {
            float[] expected = fill(whole);
            int[] size = {13, 7, 5};
            for (int first = 0; first < 30; first += 3) {
                int layer = Math.min(first, whole.layers() - 1);
                Grid chunk = whole.window(first, first / 2, layer, size[0], size[1], Math.min(size[2], whole.layers()));
                float[] values = fill(chunk);
                for (int i = 0; i < values.length; i++) {
                    int row = i / size[0];
                    int at = ((layer + row / size[1]) * whole.rows() + first / 2 + row % size[1]) * whole.width()
                            + first
                            + i % size[0];
                    assertThat(values[i]).isEqualTo(expected[at]);
                }
            }
        }
    }

    @Test
    @Tag("paths")
    void aParallelFillEqualsASerialOneWhateverTheExecutorDoes() throws Exception {
        ExecutorService single = Executors.newSingleThreadExecutor();
        try {
            for (Grid grid : new Grid[] {Grid.of(-300, -200, 1, 501, 303), Grid.of(0, 0, 0, 1, 33, 31, 130)}) {
                float[][] results = new float[3][grid.size()];
                LAND.fill(grid, results[0], single);
                single.submit(() -> LAND.fill(grid, results[1], single)).get();
                LAND.fill(grid, results[2], task -> {
                    throw new RejectedExecutionException();
                });
                float[] expected = fill(grid);
                assertThat(results).isDeepEqualTo(new float[][] {expected, expected, expected});
            }
        } finally {
            single.shutdown();
        }
    }

    @Test
    void boundsShowMostChunksOfAVoxelWorldToBeAllAirOrAllRock() {
        Evaluator density = evaluator(perlin().scale(200)
                .fbm(5)
                .times(40)
                .plus(perlin(x(), y(), z()).scale(60).times(6))
                .minus(z()));
        int decided = 0;
        for (int layer = -128; layer < 128; layer += 16) {
            decided += density.bounds(Grid.of(500, -300, layer, 1, 16, 16, 16)).contains(0) ? 0 : 1;
        }
        assertThat(decided).as("chunks of 16 in one column").isGreaterThanOrEqualTo(12);
    }

    @Test
    void badArgumentsAreRefusedBeforeAnythingIsWritten() {
        float[] small = {7, 7, 7};
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LAND.fill(Grid.of(0, 0, 1, 2, 2), small))
                .withMessageContaining("4 are needed");
        assertThatIllegalArgumentException().isThrownBy(() -> LAND.fill(new double[2], new double[3], small));
        assertThatIllegalArgumentException().isThrownBy(() -> LAND.fill(new double[4], new double[4], small));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LAND.fill(Grid.of(0, 0, 1, 65536, 65536), small))
                .withMessageContaining("windows");
        assertThat(small).containsOnly(7);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Grid.of(0, 0, 0, 2, 2))
                .withMessageContaining("step");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Grid.of(Double.NaN, 0, 1, 2, 2))
                .withMessageContaining("finite");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Grid.of(0, 0, 1, 0, 2))
                .withMessageContaining("at least one");
    }
}
