package dev.knoll.desktop.viewer.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knoll.NoiseProgram;
import dev.knoll.script.NoiseScripts;
import org.junit.jupiter.api.Test;

/** Tuned values meet a script that has been edited since. */
class TuningTest {
    private final Tuning tuning = Tuning.NONE.with("sea", 0.9).with("gone", 3).with("it's deep", 0.00001);

    @Test
    void aValueIsHeldToANarrowedRangeAndALostParamIsPassedOver() {
        NoiseProgram edited = NoiseScripts.parse("a", "field 'a', x + param('sea', 0.0, -0.5..0.5)");
        assertThat(tuning.applyTo(edited).evaluator("a").sample(1)).isEqualTo(1.5f);
        assertThat(tuning.flagsFor(edited)).endsWith(" --set sea=0.5").doesNotContain("gone");
    }

    @Test
    void flagsAreQuotedForAShell() {
        NoiseProgram program = NoiseScripts.parse("a", "seed 3\nfield 'a', x + param(\"it's deep\", 0.5, 0..1)");
        assertThat(tuning.flagsFor(program)).isEqualTo("--seed 3 --set 'it'\\''s deep=0.00001'");
    }
}
