package dev.knoll.sources;

import static dev.knoll.field.Noise.blue;
import static dev.knoll.field.Noise.gabor;
import static dev.knoll.field.Noise.midpoint;
import static dev.knoll.field.Noise.perlin;
import static dev.knoll.field.Noise.spectral;
import static dev.knoll.field.Noise.voss;
import static dev.knoll.field.Noise.wavelet;
import static dev.knoll.field.Noise.white;
import static dev.knoll.field.Noise.x;
import static dev.knoll.field.Noise.y;
import static dev.knoll.field.Noise.z;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knoll.NoiseProgram;
import dev.knoll.eval.Evaluator;
import dev.knoll.eval.Grid;
import dev.knoll.field.Field;
import dev.knoll.field.Outputs;
import dev.knoll.field.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which frequencies each source holds. */
class SpectrumTest {
    static Evaluator evaluator(Field field) {
        return NoiseProgram.of(Outputs.field("f", field)).evaluator("f");
    }

    @ParameterizedTest
    @CsvSource({"RED, -2", "PINK, -1", "WHITE, 0", "BLUE, 1", "VIOLET, 2"})
    void eachColourHasItsPowerSlopeOnALineAndInAPlane(Source.Spectrum color, double slope) {
        Spectrum line = Spectrum.ofPeriod(evaluator(spectral(x()).color(color).scale(256)), 256, 1);
        for (int harmonic = 2; harmonic <= 30; harmonic++) {
            assertThat(Math.log(line.power()[harmonic] / line.power()[1]) / Math.log(harmonic))
                    .isCloseTo(slope, within(0.001));
        }
        assertThat(line.share(30.5 / 256, 1)).isLessThan(1e-9);
        Spectrum plane = Spectrum.ofPeriod(evaluator(spectral().color(color).scale(64)), 64, 64);
        for (int ring = 2; ring <= 30; ring++) {
            // A ring's area grows with its radius.
            double density = plane.share((ring - 0.5) / 64, (ring + 0.5) / 64) / ring;
            assertThat(Math.log(density / plane.share(0.5 / 64, 1.5 / 64)) / Math.log(ring))
                    .isCloseTo(slope, within(0.001));
        }
    }

    @Test
    void ownFrequenciesKeepTheirAmplitudes() {
        Field field = spectral(x())
                .frequencies(new double[] {2, 7}, new double[] {3, 1})
                .scale(64);
        Spectrum spectrum = Spectrum.ofPeriod(evaluator(field), 64, 1);
        assertThat(spectrum.share(1.5 / 64, 2.5 / 64)).isCloseTo(0.9, within(1e-5));
        assertThat(spectrum.share(6.5 / 64, 7.5 / 64)).isCloseTo(0.1, within(1e-5));
    }

    @Test
    void vossIsPink() {
        assertThat(Spectrum.ofWindow(evaluator(voss(x())), 1 << 15, 1).slope(0x1p-10, 8))
                .isCloseTo(-1, within(0.15));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.5, 0.8})
    void midpointStepsGrowAsDistanceToThePowerOfOneLessRoughness(double roughness) {
        float[] line = new float[1 << 16];
        evaluator(midpoint(x()).levels(12).roughness(roughness).scale(4096))
                .fill(Grid.of(0, 0, 1, line.length, 1), line);
        // At 0.5 this is the law of a random walk: the mean squared step is in proportion to the distance.
        double hurst = Math.log(meanSquaredStep(line, 128) / meanSquaredStep(line, 16)) / Math.log(8) / 2;
        assertThat(hurst).isCloseTo(1 - roughness, within(0.05));
    }

    private static double meanSquaredStep(float[] line, int distance) {
        double sum = 0;
        for (int i = distance; i < line.length; i++) {
            sum += Math.pow(line[i] - line[i - distance], 2);
        }
        return sum / (line.length - distance);
    }

    @Test
    void waveletKeepsToItsOctaveFarBetterThanPerlin() {
        Spectrum spectrum = Spectrum.ofWindow(evaluator(wavelet().scale(4)), 256, 256);
        // The band is a square ring, whose corners reach √2 times as far as its sides.
        assertThat(spectrum.share(0.4 / 4, 1.42 / 4)).isGreaterThan(0.97);
        assertThat(spectrum.share(0, 0.25 / 4)).isLessThan(0.002);
        assertThat(Spectrum.ofWindow(evaluator(perlin().scale(4)), 256, 256).share(0, 0.25 / 4))
                .isGreaterThan(0.02);
    }

    @Test
    void waveletHasNoPeriodAtAnyPowerOfTwo() {
        Evaluator field = evaluator(wavelet());
        Grid home = Grid.of(0, 0, 0.75, 64, 64);
        float[] here = new float[home.size()];
        float[] there = new float[home.size()];
        field.fill(home, here);
        for (int period = 8; period <= 1 << 20; period *= 2) {
            field.fill(Grid.of(period, 0, 0.75, 64, 64), there);
            double product = 0;
            double square = 0;
            for (int i = 0; i < here.length; i++) {
                product += here[i] * there[i];
                square += here[i] * here[i];
            }
            assertThat(Math.abs(product / square)).as("after %d cells", period).isLessThan(0.1);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1})
    void gaborKeepsToItsBandInAllDirectionsAlike(double octaves) {
        Spectrum spectrum =
                Spectrum.ofWindow(evaluator(gabor().bandwidth(octaves).scale(4)), 256, 256);
        double half = (Math.pow(2, octaves) - 1) / (Math.pow(2, octaves) + 1);
        // A Gaussian band has 90% of its power between the frequencies of half amplitude.
        assertThat(spectrum.share((1 - half) / 4, (1 + half) / 4)).isCloseTo(0.9, within(0.04));
        assertThat(spectrum.mean((x, y) -> Math.cos(2 * Math.atan2(y, x)))).isCloseTo(0, within(0.1));
        assertThat(spectrum.mean((x, y) -> Math.cos(4 * Math.atan2(y, x)))).isCloseTo(0, within(0.1));
    }

    @ParameterizedTest
    @CsvSource({"2, 0", "2, 0.6", "2, 2.2", "3, 1"})
    void gaborKeepsToItsOrientation(int dimensions, double angle) {
        Source.Gabor source = dimensions == 2 ? gabor() : gabor(x(), y(), z());
        Spectrum spectrum =
                Spectrum.ofWindow(evaluator(source.orientation(angle).scale(4)), 128, 128);
        assertThat(spectrum.mean((x, y) -> Math.cos(2 * (Math.atan2(y, x) - angle))))
                .isGreaterThan(0.9);
        assertThat(spectrum.mean(Math::hypot) * 4).isCloseTo(1, within(0.06));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.3, 0.5, 0.7, 0.9})
    void blueHasLittleLowFrequencyPowerAtEveryThreshold(double level) {
        assertThat(lowPower(blue().threshold(level))).isLessThan(0.15 * lowPower(white().threshold(2 * level - 1)));
    }

    @Test
    void blueHasLittleLowFrequencyPower() {
        assertThat(lowPower(blue())).isLessThan(0.01 * lowPower(white()));
    }

    private static double lowPower(Field field) {
        return Spectrum.ofPeriod(evaluator(field), 128, 128).share(0, 0.125);
    }
}
