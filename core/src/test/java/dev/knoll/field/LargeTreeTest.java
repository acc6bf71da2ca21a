package dev.knoll.field;

import static dev.knoll.field.Noise.perlin;
import static dev.knoll.field.Noise.white;
import static dev.knoll.field.Noise.x;
import static dev.knoll.field.Noise.y;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.knoll.NoiseProgram;
import dev.knoll.error.NoiseException;
import dev.knoll.eval.Evaluator;
import dev.knoll.eval.Grid;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

/** Below the limits nothing overflows the stack or grows exponentially; past them comes a refusal that names one. */
class LargeTreeTest {
    private static Field repeat(Field start, int times, BiFunction<Field, Integer, Field> step) {
        Field field = start;
        for (int i = 1; i <= times; i++) {
            field = step.apply(field, i);
        }
        return field;
    }

    /** The value at (2, 3), after checking that the other ways to it work too. */
    private static float valueOf(Field field) {
        Evaluator evaluator = NoiseProgram.of(Outputs.field("f", field)).evaluator("f");
        float[] values = new float[8];
        evaluator.fill(Grid.of(2, 3, 0, 1, 2, 2, 2), values);
        assertThat(evaluator.sampleWithGradient(2, 3, 0, 0, new float[3])).isEqualTo(values[0]);
        assertThat(evaluator.bounds().contains(values[0])).isTrue();
        return values[0];
    }

    @Test
    void aSumOfFiveThousandTerms() {
        assertThat(valueOf(repeat(y(), 5000, (sum, i) -> sum.plus(x().times(i)))))
                .isEqualTo((float) (3 + 5000 * 5001));
        assertThat(valueOf(repeat(y(), 5000, (sum, i) -> perlin().seed(i).plus(sum))))
                .isFinite();
    }

    @Test
    void fiveThousandNestedChoices() {
        assertThat(valueOf(repeat(y(), 5000, (rest, i) -> x().equal(i).select(y().times(i), rest))))
                .isEqualTo(6);
    }

    @Test
    void aFieldThatUsesItselfThriceFortyTimesOver() {
        double expected = -0.5;
        for (int i = 0; i < 40; i++) {
            expected = expected * expected + expected;
        }
        assertThat(valueOf(repeat(x().div(-4), 40, (f, i) -> f.times(f).plus(f))))
                .isEqualTo((float) expected);
    }

    @Test
    void octavesNestedThreeDeep() {
        assertThat(valueOf(perlin().scale(100).fbm(8).ridged(8).fbm(8))).isBetween(-1f, 1f);
        // Each level of three octaves multiplies a plain x by (1 + 1 + 1) / 1.75.
        assertThat(valueOf(x().fbm(3).fbm(3).fbm(3))).isCloseTo((float) (2 * Math.pow(3 / 1.75, 3)), within(1e-5f));
    }

    @Test
    void thirtySmoothingsReadFewPlaces() {
        assertThat(Math.abs(valueOf(repeat(white(), 30, (f, i) -> f.smoother(1)))))
                .isLessThan(0.3f);
    }

    @Test
    void pastALimitTheRefusalNamesIt() {
        assertThatThrownBy(() -> repeat(x(), 20_000, (f, i) -> f.abs()))
                .isInstanceOf(NoiseException.class)
                .hasMessageContaining("depth limit of 20000");
        assertThatThrownBy(() -> valueOf(repeat(perlin(), 12, (f, i) -> f.ridged(8))))
                .isInstanceOf(NoiseException.class)
                .hasMessageContaining("size limit of 200000");
    }
}
