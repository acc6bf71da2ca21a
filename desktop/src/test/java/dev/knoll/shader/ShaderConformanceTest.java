package dev.knoll.shader;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knoll.gdx.NoiseShader;
import dev.knoll.shader.Cases.Case;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The shader as one more back end: it draws what the CPU samples. */
@ExtendWith(Gpu.class)
class ShaderConformanceTest {
    @ParameterizedTest
    @MethodSource("dev.knoll.shader.Cases#all")
    void theShaderMatchesTheCpu(Case tried) {
        NoiseShader shader = new NoiseShader(tried.program(), tried.address(), Comparison.RAW);
        try {
            Comparison found = Comparison.of(shader, tried.cpu());
            if (found.edges() > 0) {
                System.out.println(
                        tried + ": " + found.edges() + " of " + found.pixels() + " pixels on a discontinuity");
            }
            assertThat(found.error()).as("the error at %s", found.where()).isLessThanOrEqualTo(Comparison.TOLERANCE);
            assertThat(found.edges()).as("the pixels on a discontinuity").isLessThanOrEqualTo(found.pixels() / 200);
        } finally {
            shader.dispose();
        }
    }
}
