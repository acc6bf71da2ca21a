package dev.knoll.eval;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knoll.script.NoiseScripts;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** Arithmetic that is rewritten for speed still gives Java's bits, at a single point and in a fill. */
class SimplifiedArithmeticTest {
    private static final double[] XS = {
        0, -0.0, 1, -3.7, 0.3, 49, 3 * Double.MIN_VALUE, Double.MAX_VALUE, Double.NEGATIVE_INFINITY, Double.NaN
    };

    @Test
    void onlyAPowerOfTwoIsDividedByWithAProduct() {
        check("(x / 4) * 1e300", x -> x / 4 * 1e300);
        check("1 / (x / -0.5)", x -> 1 / (x / -0.5));
        // 49 times the double nearest to 1 / 49 is below 1.
        check("floor(x / 49)", x -> Math.floor(x / 49));
    }

    @Test
    void takingZeroAwayKeepsTheSignOfAZero() {
        check("1 / (x - 0)", x -> 1 / x);
        check("1 / (x - (-0.0d))", x -> 1 / (x + 0.0));
    }

    @Test
    void aClampIsAMinOfAMaxAndAMaxThatIsUsedAgainIsKept() {
        check("1 / min(max(x, 0), 2)", x -> 1 / Math.min(Math.max(x, 0), 2));
        check("min(max(x, 3), 2)", x -> Math.min(Math.max(x, 3), 2));
        check("min(max(x, 0), 2) + max(x, 0)", x -> Math.min(Math.max(x, 0), 2) + Math.max(x, 0));
    }

    private static void check(String formula, DoubleUnaryOperator expected) {
        Evaluator field =
                NoiseScripts.parse("a.groovy", "field 'a', " + formula).evaluator("a");
        float[] filled = new float[XS.length];
        field.fill(XS, new double[XS.length], filled);
        for (int i = 0; i < XS.length; i++) {
            assertThat(List.of(field.sample(XS[i], 0), filled[i]))
                    .as("%s at %s", formula, XS[i])
                    .containsOnly((float) expected.applyAsDouble(XS[i]));
        }
    }
}
