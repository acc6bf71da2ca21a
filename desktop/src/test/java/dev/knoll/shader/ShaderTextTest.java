package dev.knoll.shader;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knoll.glsl.NoiseGlsl;
import dev.knoll.script.NoiseScripts;
import dev.knoll.shader.Cases.Case;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The generated code, as someone reads it. */
class ShaderTextTest {
    private static final Pattern DEFINITION =
            Pattern.compile("(?m)^(?:uniform (?:highp )?)?\\w+ ((?:knoll|Knoll|u_)\\w+)");

    @Test
    void everythingThatIsDefinedIsUsed() {
        Set<String> unused = new TreeSet<>();
        for (Case tried : Cases.all()) {
            NoiseGlsl glsl = NoiseGlsl.of(tried.program(), tried.address());
            String code = glsl.source().replaceAll("//.*", "") + glsl.function();
            assertThat(code).containsPattern(DEFINITION);
            DEFINITION
                    .matcher(code)
                    .results()
                    .map(definition -> definition.group(1))
                    .filter(name -> Pattern.compile("\\b" + name + "\\b")
                                    .matcher(code)
                                    .results()
                                    .count()
                            < 2)
                    .forEach(unused::add);
        }

        assertThat(unused).isEmpty();
    }

    /** Scripts call these by the dozen, and so many loops take a software renderer minutes to compile. */
    @ParameterizedTest
    @ValueSource(strings = {"value", "perlin", "simplex", "openSimplex"})
    void theCommonSourcesHaveNoLoop(String word) {
        String script = "%1$s() + %1$s(x, y, z) + %1$s(x, y, z, t).slope()".formatted(word);

        assertThat(NoiseGlsl.of(NoiseScripts.parse("a.groovy", script), "main").source())
                .contains("knollHash(")
                .doesNotContain("for (");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x.clamp(-1, 2)  | clamp(p.x, -1.0, 2.0)
            x.max(2).min(y) | min(max(p.x, 2.0), p.y)
            x - -3          | p.x + 3.0
            x + -3          | p.x - 3.0
            y - -(x + z)    | p.y - (-(p.x + p.z))
            x > y ? 2 : z   | p.y < p.x ? 2.0 : p.z
            """)
    void arithmeticReadsAsAPersonWouldWriteIt(String script, String glsl) {
        assertThat(NoiseGlsl.of(NoiseScripts.parse("a.groovy", script), "main").source())
                .endsWith("{\n    return " + glsl + ";\n}\n");
    }
}
