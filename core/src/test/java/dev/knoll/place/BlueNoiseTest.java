package dev.knoll.place;

import static dev.knoll.field.Noise.constant;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knoll.NoiseProgram;
import dev.knoll.eval.Evaluator;
import dev.knoll.field.Field;
import dev.knoll.field.Noise;
import dev.knoll.field.Outputs;
import dev.knoll.field.Outputs.Method;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures that each method promises. The spacing is 1 unless it varies. */
class BlueNoiseTest {
    private static final int SIDE = 192;

    private static List<Spot> square(Method method, double centre) {
        return Spot.around(Spot.layer(method, constant(1)), centre, SIDE / 2.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e9})
    void poissonPointsAreApartAndDenseAndLeaveNoGap(double centre) {
        List<Spot> spots = square(Method.POISSON, centre);
        assertThat(spots)
                .allMatch(spot -> Spot.near(spots, spot.x(), spot.y(), 1).size() == 1);
        assertThat(spots.size() / (double) (SIDE * SIDE)).isGreaterThan(0.60);

        // Any place is within 0.13 of a probe, and so within 1.5 of a point if every probe is within 1.37 of one.
        double step = 0.18;
        int probes = (int) ((SIDE - 4) / step);
        double first = centre - SIDE / 2.0 + 2;
        boolean[][] served = new boolean[probes][probes];
        for (Spot spot : spots) {
            int column = (int) ((spot.x() - first) / step);
            int row = (int) ((spot.y() - first) / step);
            for (int j = Math.max(0, row - 8); j < Math.min(probes, row + 9); j++) {
                for (int i = Math.max(0, column - 8); i < Math.min(probes, column + 9); i++) {
                    served[j][i] |= spot.distance(first + i * step, first + j * step) < 1.37;
                }
            }
        }
        for (boolean[] row : served) {
            assertThat(row).doesNotContain(false);
        }
    }

    @Test
    void poissonHasLittleLowFrequencyPowerWhereRandomHasOne() {
        assertThat(lowPower(square(Method.POISSON, 0))).isLessThan(0.12);
        assertThat(lowPower(square(Method.LLOYD, 0))).isLessThan(0.12);
        assertThat(lowPower(square(Method.RANDOM, 0))).isCloseTo(1, within(0.2));
    }

    /** The mean over waves that fit the square, spread evenly over the disc below 0.3 cycles to a spacing. */
    private static double lowPower(List<Spot> spots) {
        double sum = 0;
        int waves = 0;
        for (int u = 1; u < 0.3 * SIDE; u += 5) {
            for (int v = -57; v < 0.3 * SIDE; v += 5) {
                if (Math.hypot(u, v) < 0.3 * SIDE) {
                    sum += power(spots, (double) u / SIDE, (double) v / SIDE);
                    waves++;
                }
            }
        }
        return sum / waves;
    }

    private static double power(List<Spot> spots, double u, double v) {
        double real = 0;
        double imaginary = 0;
        for (Spot spot : spots) {
            double turns = u * spot.x() + v * spot.y();
            real += Math.cos(2 * Math.PI * (turns - Math.rint(turns)));
            imaginary += Math.sin(2 * Math.PI * (turns - Math.rint(turns)));
        }
        return (real * real + imaginary * imaginary) / spots.size();
    }

    /** A grid would show as a spike that grows with the count; chance alone gives 1 on average, and 10 once in 20,000. */
    @Test
    void poissonHasNoSpikeAtTheFrequenciesOfItsCells() {
        List<Spot> spots = Spot.around(Spot.layer(Method.POISSON, constant(1)), 0, 23 * 8);
        double cells = 32 / 23.0;
        for (int[] wave :
                new int[][] {{1, 0}, {0, 1}, {1, 1}, {1, -1}, {2, 0}, {0, 2}, {2, 1}, {3, 0}, {0, 3}, {3, 3}}) {
            assertThat(power(spots, wave[0] * cells, wave[1] * cells)).isLessThan(10);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"POISSON", "LLOYD"})
    void neighboursLieInAllDirectionsAlike(Method method) {
        List<Spot> spots = square(method, 0);
        for (int fold : new int[] {2, 4, 6, 8}) {
            double sum = 0;
            int pairs = 0;
            for (int i = 0; i < spots.size(); i += 2) {
                Spot spot = spots.get(i);
                for (Spot other : Spot.near(spots, spot.x(), spot.y(), 1.25)) {
                    if (other != spot) {
                        sum += Math.cos(fold * Math.atan2(other.y() - spot.y(), other.x() - spot.x()));
                        pairs++;
                    }
                }
            }
            // A square grid gives 1 for four folds; chance gives about 0.006.
            assertThat(sum / pairs).as("%d folds", fold).isCloseTo(0, within(0.02));
        }
    }

    @Test
    void lloydHasMostlySixNeighboursAtLikeDistances() {
        List<Spot> spots = Spot.around(Spot.layer(Method.LLOYD, constant(1)), 0, 30);
        List<Spot> inner = spots.stream()
                .filter(spot -> Math.max(Math.abs(spot.x()), Math.abs(spot.y())) < 28)
                .toList();
        long six = inner.stream()
                .filter(spot -> Spot.near(spots, spot.x(), spot.y(), 1.45).size() == 7)
                .count();
        assertThat(six).isGreaterThan(inner.size() * 6L / 10);
        assertThat(inner)
                .allMatch(spot -> Spot.near(spots, spot.x(), spot.y(), 0.7).size() == 1);
    }

    @Test
    void jitterPutsOnePointInEachCell() {
        List<Spot> spots = Spot.around(Spot.layer(Method.JITTER, constant(2.5)), 0, 50);
        assertThat(spots).hasSize(40 * 40);
        assertThat(spots.stream().map(spot -> List.of(Math.floor(spot.x() / 2.5), Math.floor(spot.y() / 2.5))))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e9})
    void underAVaryingSpacingNoPairIsCloserThanTheSmallerOfItsTwo(double centre) {
        Field cliffs = Noise.white().scale(25).greater(0).select(2, 40);
        for (Field spacing : List.of(Spot.DENSE_TO_LONE, cliffs)) {
            Evaluator field = NoiseProgram.of(Outputs.field("f", spacing)).evaluator("f");
            List<Spot> spots = Spot.around(Spot.layer(Method.POISSON, spacing), centre, 110);
            assertThat(spots).hasSizeGreaterThan(500);
            for (Spot spot : spots) {
                assertThat(spot.spacing()).isEqualTo(field.sample(spot.x(), spot.y()));
                assertThat(Spot.near(spots, spot.x(), spot.y(), spot.spacing()))
                        .allMatch(other -> other == spot || other.distance(spot.x(), spot.y()) >= other.spacing());
            }
        }
    }

    /** Strips of a slow ramp, among them those where one lattice hands over to the next. */
    @ParameterizedTest
    @CsvSource({"POISSON, 0.62", "JITTER, 1", "LLOYD, 1", "RANDOM, 1"})
    void densityFollowsAVaryingSpacing(Method method, double density) {
        Scatter scatter = Spot.layer(method, Noise.x().div(1000).clamp(1.5, 4.5));
        for (double spacing : new double[] {1.7, 2, 2.25, 2.6, 3.3, 4.2}) {
            double x = 1000 * spacing;
            double reach = 25 * spacing;
            int count = Spot.in(scatter, x - reach, 0, x + reach, 2 * reach).size();
            assertThat(count / 2500.0).as("at %s", spacing).isCloseTo(density, within(0.06 * density));
            assertThat(scatter.estimate(x - reach, 0, x + reach, 2 * reach) / 2500)
                    .isCloseTo(density, within(0.01));
        }
    }
}
