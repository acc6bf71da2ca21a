package dev.knoll.desktop.viewer.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knoll.desktop.viewer.session.Choice;
import dev.knoll.desktop.viewer.session.Subject;
import dev.knoll.desktop.viewer.session.Tuning;
import dev.knoll.script.NoiseScripts;
import java.util.Comparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures beside the picture, for fields whose figures are known. */
class AnalysisTest {
    private static Analysis of(String field, Probe probe) {
        Subject subject =
                Subject.of(NoiseScripts.parse("a", "field 'a', " + field), Tuning.NONE, new Choice("a", false));
        return Analysis.of(subject.signal(), probe, 0);
    }

    @ParameterizedTest
    @CsvSource({"red, -2", "pink, -1", "white, 0", "blue, 1", "violet, 2"})
    void eachColourOfNoiseHasItsSlopeHoweverOftenItRepeatsInView(String color, double slope) {
        for (double periods : new double[] {1, 3.7, 10}) {
            Analysis line = of(
                    "spectral(x, scale: 100, harmonics: 127, color: '" + color + "')",
                    new Probe.Line(0, 0, 100 * periods));
            assertThat(line.spectrum().slope()).as("%s periods", periods).isCloseTo(slope, within(0.3));
        }
    }

    @Test
    void whiteNoiseInThePlaneIsFlatAndEven() {
        Analysis white = of("white()", new Probe.Square(0, 0, 0, Probe.SIDE));
        assertThat(white.spectrum().slope()).isCloseTo(0, within(0.2));
        assertThat(white.mean()).isCloseTo(0, within(0.01));
        assertThat(white.deviation()).isCloseTo(Math.sqrt(1 / 3.0), within(0.01));
        assertThat(white.histogram())
                .allSatisfy(
                        share -> assertThat(share * white.histogram().size()).isBetween(0.85, 1.15));
    }

    @Test
    void aColourBeyondWhiteOrBlackCountsAsWhatIsShown() {
        Subject glare =
                Subject.of(NoiseScripts.parse("a", "texture 'a', rgb(x, x, x)"), Tuning.NONE, new Choice("a", false));
        Analysis analysis = Analysis.of(glare.signal(), new Probe.Square(0, 0, 0, 100), 0);
        assertThat(analysis.observed()).isEqualTo(analysis.computed());
    }

    @Test
    void aWavePeaksAtItsFrequency() {
        Spectrum.Band peak =
                of("sin(TAU * (0.6 * x + 0.8 * y) / 20)", new Probe.Square(0, 0, 0, 512)).spectrum().bands().stream()
                        .max(Comparator.comparingDouble(Spectrum.Band::power))
                        .orElseThrow();
        assertThat(Math.pow(10, peak.frequency())).isCloseTo(1 / 20.0, within(0.007));
    }

    @Test
    void aConstantHasNoSpectrum() {
        Spectrum spectrum = of("3", new Probe.Square(0, 0, 0, 10)).spectrum();
        assertThat(spectrum.bands()).isEmpty();
        assertThat(spectrum.slope()).isNaN();
    }
}
