package dev.knoll.glsl;

import static dev.knoll.field.Noise.blue;
import static dev.knoll.field.Noise.color;
import static dev.knoll.field.Noise.param;
import static dev.knoll.field.Noise.perlin;
import static dev.knoll.field.Noise.x;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.knoll.NoiseProgram;
import dev.knoll.error.NoiseException;
import dev.knoll.field.Field;
import dev.knoll.field.Octaves;
import dev.knoll.field.Outputs;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the generated code declares. Its values are checked on a GPU, in the desktop module. */
class NoiseGlslTest {
    private static NoiseGlsl glsl(Field field) {
        return NoiseGlsl.of(NoiseProgram.of(Outputs.field("f", field)), "f");
    }

    @Test
    void aFieldIsAFloatFunctionAndAColourAVec4Function() {
        NoiseProgram program =
                NoiseProgram.of(Outputs.terrain("island", perlin()).color(color("#4af")));
        assertThat(NoiseGlsl.of(program, "island").source())
                .contains("float knoll_island(vec4 p) {")
                .doesNotContainPattern("(?m)^#version");
        NoiseGlsl color = NoiseGlsl.of(program, "island.color");
        assertThat(color.isColor()).isTrue();
        assertThat(color.source()).contains("vec4 knoll_island_color(vec4 p) {");
    }

    @Test
    void theCodeHoldsOnlyWhatItNeeds() {
        assertThat(glsl(x()).source()).doesNotContain("knollHash", "uniform", "#ifndef");
        assertThat(glsl(perlin()).source())
                .contains("knollPerlin2")
                .doesNotContain("Simplex", "Gradient3", "knollWrap", "sampler2D", "sin(");
        assertThat(glsl(perlin()).tables()).isEmpty();
        assertThat(glsl(blue()).tables()).singleElement().satisfies(table -> {
            assertThat(glsl(blue()).source()).contains("sampler2D " + table.uniform() + ";");
            assertThat(table.rgba()).hasSize(4 * table.width() * table.height());
        });
    }

    @Test
    void aParamIsAUniformUnlessItShapesTheCode() {
        NoiseGlsl glsl = glsl(perlin().scale(param("size", 48, 8, 200)).fbm(Octaves.of(param("octaves", 3, 1, 8))));
        assertThat(glsl.uniforms()).containsExactly(entry("size", "u_knoll_size"));
        assertThat(glsl.source()).contains("uniform float u_knoll_size KNOLL_DEFAULT(48.0);");
    }

    @Test
    void namesThatWouldClashStayApartAndAPlainNameIsKept() {
        NoiseProgram program = NoiseProgram.of(Stream.of("sea level", "sea_level", "_sea__level_", "海")
                .map(name -> Outputs.field(name, x()))
                .toArray(Outputs.Declared[]::new));
        assertThat(program.outputs().stream()
                        .map(output -> NoiseGlsl.of(program, output.name()).function()))
                .containsExactly("knoll_sea_level_2", "knoll_sea_level", "knoll_sea_level_3", "knoll_unnamed");
    }

    @Test
    void whatCannotBeAShaderIsRefusedWithTheReason() {
        NoiseProgram program = NoiseProgram.of(Outputs.scatter("trees", 5));
        assertThatThrownBy(() -> NoiseGlsl.of(program, "trees"))
                .isInstanceOf(NoiseException.class)
                .hasMessageContaining("is a scatter");
        assertThatThrownBy(() -> NoiseGlsl.of(program, "tree")).hasMessageContaining("did you mean 'trees'");
        assertThatThrownBy(() -> glsl(perlin().tile(1e10))).hasMessageContaining("32-bit");
    }
}
