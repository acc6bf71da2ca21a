package dev.knoll.script;

import static dev.knoll.script.Scripted.error;
import static dev.knoll.script.Scripted.lines;
import static dev.knoll.script.Scripted.program;
import static org.assertj.core.api.Assertions.assertThat;

import dev.knoll.error.NoiseException;
import dev.knoll.io.NoiseJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Each mistake is told with its place and a hint. The tables give a script, a line and column, and words to find. */
class MistakesTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "errors.txt", delimiterString = " => ", quoteCharacter = '`')
    void isAnError(String script, String place, String hint) {
        NoiseException error = error(lines(script));

        assertThat(error.reason()).contains(hint).doesNotContain("\n", "dev.knoll", "KnollScript", "java.lang");
        assertThat(error.location()).hasToString("test.groovy:" + place);
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "warnings.txt", delimiterString = " => ", quoteCharacter = '`')
    void isAWarning(String script, String place, String hint) {
        assertThat(program(lines(script)).warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.message()).contains(hint);
            assertThat(warning.location()).hasToString("test.groovy:" + place);
        });
    }

    @Test
    void aMessageShowsTheLineAndACaret() {
        assertThat(error("seed 1\nfield 'a', simplex(frquency: 0.01)")).hasMessage("""
                test.groovy:2:20: simplex has no option 'frquency'; did you mean 'frequency'?
                field 'a', simplex(frquency: 0.01)
                                   ^""");
    }

    @Test
    void whatOnlyResemblesAMistakeDrawsNoWarning() {
        assertThat(program("""
                k = 2
                twice = { it * 2 }
                def seed = 100
                def scaled(f) { f * k }
                field 'costs $5', twice(scaled(perlin(seed: seed))).rotate(2) * 0.012
                field 'bits', white(seed: (k ^ 0x2) ^ 12345) * param('gain', 1, 0..2)
                texture 'b', rgb(2, 128 / 255, 0)
                """).warnings()).isEmpty();
    }

    @Test
    void aPlainColourIsAWholeScript() {
        assertThat(NoiseJson.toJson(program("'#369'"))).isEqualTo(NoiseJson.toJson(program("texture 'main', '#369'")));
    }

    @Test
    void aResultThatIsUsedOnceIsNotCalledLost() {
        assertThat(program("""
                def layers = (1..3).collect { perlin(seed: it) }
                def unused = layers[1].abs()
                def total = 0
                layers.take(1).each { total += it }
                field 'a', total
                """).warnings()).isEmpty();
    }
}
