package dev.knoll.internal.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Knoll's own functions against the JDK's. */
class MathsTest {
    private static final int COUNT = 20_000;
    private static final double[] ODD = {
        0, -0.0, 1, -1, -2.5, 3, 1e-310, 710, -746, Double.MAX_VALUE, 1 / 0.0, -1 / 0.0, Double.NaN
    };

    private final Random random = new Random(1);

    @Test
    void sineAndCosineAreWithinTheirStatedError() {
        for (double angle : random.doubles(COUNT, -50, 50).toArray()) {
            assertThat(Maths.sin(angle)).isCloseTo(StrictMath.sin(angle), within(1e-13));
            assertThat(Maths.cos(angle)).isCloseTo(StrictMath.cos(angle), within(1e-13));
        }
    }

    @Test
    void exponentialAndLogarithmAreWithinTheirStatedError() {
        for (double power : random.doubles(COUNT, -705, 705).toArray()) {
            near(Maths.exp(power), StrictMath.exp(power), 1e-14);
            for (double number : new double[] {StrictMath.exp(power), 1 + power / 1000, 1 + power / 1e12}) {
                near(Maths.log(number), StrictMath.log(number), 1e-15);
            }
        }
    }

    @Test
    void powersAreWithinTheirStatedError() {
        for (int i = 0; i < COUNT; i++) {
            double base = StrictMath.exp(random.nextDouble(-20, 20));
            double exponent = random.nextDouble(-35, 35);
            near(Maths.pow(base, exponent), StrictMath.pow(base, exponent), 5e-13);
        }
    }

    @Test
    void theValuesThatPeopleKnowAreExact() {
        assertThat(new double[] {Maths.sin(Math.PI / 2), Maths.cos(0), Maths.exp(0), Maths.pow(1, 0.3)})
                .containsOnly(1);
        assertThat(new double[] {Maths.sin(0), Maths.sin(Math.PI), Maths.log(1), Maths.pow(0, 1.5)})
                .containsOnly(0);
        assertThat(new double[] {Maths.pow(10, 3), Maths.pow(-10, 3)}).containsExactly(1000, -1000);
    }

    @Test
    void whatIsNotAnOrdinaryNumberComesOutAsInTheJdk() {
        for (double a : ODD) {
            near(Maths.exp(a), StrictMath.exp(a), 1e-14);
            near(Maths.log(a), StrictMath.log(a), 1e-15);
            for (double b : ODD) {
                near(Maths.pow(a, b), StrictMath.pow(a, b), 5e-13);
            }
        }
    }

    @Test
    @Tag("paths")
    void arraysGiveTheSameBitsEvenOnceCompiled() {
        double[] in = DoubleStream.concat(random.doubles(500, -30, 30), Arrays.stream(ODD))
                .toArray();
        double[] exponents = in.clone();
        Arrays.sort(exponents);
        double[][] out = new double[6][in.length];
        for (int round = 0; round < 3000; round++) {
            Maths.sin(in, out[0], in.length);
            Maths.cos(in, out[1], in.length);
            Maths.exp(in, out[2], in.length);
            Maths.log(in, out[3], in.length);
            Maths.pow(in, exponents, out[5], out[4], in.length);
        }
        DoubleUnaryOperator[] functions = {Maths::sin, Maths::cos, Maths::exp, Maths::log};
        for (int k = 0; k < functions.length; k++) {
            assertThat(out[k]).isEqualTo(Arrays.stream(in).map(functions[k]).toArray());
        }
        double[] powers = new double[in.length];
        Arrays.setAll(powers, i -> Maths.pow(in[i], exponents[i]));
        assertThat(out[4]).isEqualTo(powers);
    }

    private static void near(double actual, double expected, double relative) {
        if (Double.compare(actual, expected) != 0) {
            assertThat(Math.abs(actual / expected - 1))
                    .as("%s for %s", actual, expected)
                    .isLessThan(relative);
        }
    }
}
