package dev.knoll.sources;

import static dev.knoll.field.Noise.hill;
import static dev.knoll.field.Noise.spectral;
import static dev.knoll.field.Noise.x;
import static dev.knoll.field.Noise.y;
import static dev.knoll.field.Noise.z;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.knoll.NoiseProgram;
import dev.knoll.error.NoiseException;
import dev.knoll.eval.Evaluator;
import dev.knoll.eval.Grid;
import dev.knoll.field.Field;
import dev.knoll.field.Outputs;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Hill noise is uniform or says that it is not, and spectral noise fills its range. */
class WaveSourcesTest {
    private static NoiseProgram program(Field field) {
        return NoiseProgram.of(Outputs.field("f", field));
    }

    private static Field[] axes(int dimensions) {
        return Arrays.copyOf(new Field[] {x(), y(), z()}, dimensions);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void hillWithItsDefaultsIsUniformInEveryWorld(int dimensions) {
        Random random = new Random(dimensions);
        float[] values = new float[20_000];
        double[][] points = new double[3][];
        Arrays.setAll(points, axis -> random.doubles(values.length, -1e4, 1e4).toArray());
        for (long seed = 0; seed < 4; seed++) {
            NoiseProgram world = program(hill(axes(dimensions))).withSeed(seed);
            assertThat(world.warnings()).isEmpty();
            world.evaluator("f").fill(points[0], points[1], points[2], 0, values.length, values);
            Arrays.sort(values);
            double distance = 0;
            for (int i = 0; i < values.length; i++) {
                distance = Math.max(distance, Math.abs(values[i] - (i + 0.5) / values.length));
            }
            assertThat(distance).as("the Kolmogorov-Smirnov distance").isLessThan(0.02);
        }
    }

    @Test
    void hillWarnsOfSizesThatCannotBeUniformAndOnlyOfThose() {
        assertThat(program(hill(x()).sizes(32, 16, 8, 4, 2, 1)).warnings())
                .singleElement()
                .asString()
                .contains("not uniform", ".uniform()");
        assertThat(program(hill(x()).waves(1)).warnings()).hasSize(1);
        assertThat(program(hill(x()).smoothness(1)).warnings()).hasSize(1);
        assertThat(program(hill().waves(12).smoothness(0.5)).warnings()).isEmpty();
        assertThat(program(hill().sizes(31, 29, 23, 19, 17, 13, 11)).warnings()).isEmpty();
    }

    @Test
    void aHillOfOneSizeIsASineOfThatSize() {
        Evaluator field = program(hill(x()).sizes(5).scale(2)).evaluator("f");
        assertThat(field.sample(3 + 20 * Math.PI)).isCloseTo(field.sample(3), within(1e-5f));
        assertThat(field.sample(3 + 10 * Math.PI)).isCloseTo(1 - field.sample(3), within(1e-5f));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void spectralRepeatsEveryScaleAndNearlyFillsItsRangeWithoutClipping(int dimensions) {
        Grid period = dimensions == 1 ? Grid.of(0, 0, 0.1, 1000, 1) : Grid.of(0, 0, 0.5, 200, 200);
        float[] values = new float[period.size()];
        for (long seed = 0; seed < 3; seed++) {
            Evaluator field = program(spectral(axes(dimensions)).harmonics(10).scale(100))
                    .withSeed(seed)
                    .evaluator("f");
            field.fill(period, values);
            float largest = 0;
            for (float value : values) {
                largest = Math.max(largest, Math.abs(value));
            }
            assertThat(largest).isBetween(0.9f, 0.9999f);
            assertThat(field.sample(17 + 300, 5 - 100)).isCloseTo(field.sample(17, 5), within(1e-5f));
        }
    }

    @Test
    void spectralRefusesAmplitudesThatDoNotFit() {
        assertThatThrownBy(() -> program(spectral().frequencies(new double[] {1, 2}, new double[] {1})))
                .isInstanceOf(NoiseException.class)
                .hasMessageContaining("one entry for each of the 2 frequencies, not 1");
        assertThatThrownBy(() -> program(spectral().frequencies(new double[] {1}, new double[] {0})))
                .hasMessageContaining("must not all be 0");
    }
}
