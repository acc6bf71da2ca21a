package dev.knoll.place;

import static dev.knoll.field.Noise.constant;
import static dev.knoll.field.Outputs.scatter;
import static org.assertj.core.api.Assertions.assertThat;

import dev.knoll.NoiseProgram;
import dev.knoll.field.Field;
import dev.knoll.field.Noise;
import dev.knoll.field.Outputs.Method;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A saved game relies on these points. If one of these numbers changes, the code is wrong and not the number. */
@Tag("paths")
@Tag("pins")
class PinnedPointsTest {
    @ParameterizedTest
    @CsvSource({
        "POISSON, false, -8885616724174562200",
        "POISSON, true, -2393547559623575031",
        "JITTER, false, 6577377176882808054",
        "JITTER, true, 1020644740661520909",
        "LLOYD, false, -1774912025681345535",
        "LLOYD, true, 5217874085478926282",
        "RANDOM, false, 8789105079579187338",
        "RANDOM, true, 2589350635668669828"
    })
    void aSeedKeepsItsPoints(Method method, boolean varying, long expected) {
        Field spacing = varying ? Noise.x().div(10).plus(4).clamp(3, 5) : constant(4);
        NoiseProgram world = NoiseProgram.of(
                scatter("rocks", 15),
                scatter("trees", spacing).method(method).where(0.9).avoid("rocks", 3));
        long digest = 0;
        for (Spot spot : Spot.around(world.withSeed(42).scatter("trees"), 0, 20)) {
            for (double part : new double[] {spot.x(), spot.y(), spot.random()}) {
                digest = 31 * digest + Double.doubleToLongBits(part);
            }
            digest = 31 * digest + spot.id();
        }
        assertThat(digest).isEqualTo(expected);
    }
}
