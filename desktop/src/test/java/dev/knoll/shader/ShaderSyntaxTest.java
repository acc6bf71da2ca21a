package dev.knoll.shader;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knoll.NoiseProgram;
import dev.knoll.conformance.Example;
import dev.knoll.conformance.RandomTrees;
import dev.knoll.desktop.Needs;
import dev.knoll.glsl.NoiseGlsl;
import dev.knoll.script.NoiseScripts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** The Khronos reference compiler accepts the generated code in both dialects, and in the one that macOS offers. */
@ParameterizedClass
@ValueSource(strings = {"330 core", "410 core", "300 es"})
class ShaderSyntaxTest {
    private final String version;

    @TempDir
    private Path folder;

    ShaderSyntaxTest(String version) {
        this.version = version;
    }

    @Test
    void everyWordAndGalleryFieldIsValid() throws Exception {
        assertThat(complaints(Cases.all().stream()
                        .map(tried -> shader(List.of(NoiseGlsl.of(tried.program(), tried.address()))))
                        .toList()))
                .isEmpty();
    }

    @Test
    void randomTreesAreValid() throws Exception {
        assertThat(complaints(IntStream.range(0, 60)
                        .mapToObj(seed -> shader(
                                List.of(NoiseGlsl.of(RandomTrees.grow(seed).program(), Example.OUTPUT))))
                        .toList()))
                .isEmpty();
    }

    @Test
    void noNameOrNumberBreaksTheCodeAndAllOutputsFitInOneShader() throws Exception {
        NoiseProgram program = NoiseScripts.parse("names.groovy", """
                def names = ['main', 'float', 'gl_Position', 'a b', 'a_b', 'a__b', '_', '9 lives', 'höhe', '海', '*/ }', 'end\\\\',
                             '$name', '$body', '#define x', 'Hash', 'p', 'x' * 100]
                def shared = param('shared', 1, 0..2)
                names.each { field it, hill(waves: 2).uniform() * param(it, 1, 0..2) + perlin() * shared }
                field 'extremes', x * 1e300 + y * 1e-300 - (z - -2) + blue() + blue().tile(7) + t / 0
                """);
        List<NoiseGlsl> all = program.outputs().stream()
                .map(output -> NoiseGlsl.of(program, output.name()))
                .toList();
        assertThat(all.stream().map(NoiseGlsl::function)).doesNotHaveDuplicates();
        assertThat(all.stream()
                        .flatMap(glsl -> glsl.uniforms().values().stream())
                        .distinct())
                .hasSameSizeAs(program.params());
        assertThat(complaints(List.of(shader(all)))).isEmpty();
    }

    @Test
    void theValidatorRefusesWhatIsNotGlsl() throws Exception {
        assertThat(complaints(List.of("#version " + version + "\nvoid main() { knoll_missing(); }\n")))
                .contains("knoll_missing");
    }

    private String shader(List<NoiseGlsl> outputs) {
        return "#version " + version + "\n"
                + outputs.stream().map(NoiseGlsl::source).collect(Collectors.joining())
                + "out vec4 color;\nvoid main() { color = "
                + outputs.stream()
                        .map(glsl -> "vec4(" + glsl.function() + "(gl_FragCoord))")
                        .collect(Collectors.joining(" + "))
                + "; }\n";
    }

    /** All that the validator prints besides the files' names: its errors and warnings. */
    private String complaints(List<String> shaders) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("glslangValidator"));
        for (String shader : shaders) {
            String name = command.size() + ".frag";
            Files.writeString(folder.resolve(name), shader, StandardCharsets.US_ASCII);
            command.add(name);
        }
        Process validator;
        try {
            validator = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException missing) {
            Needs.that(false, "glslangValidator is not installed; Debian has it in glslang-tools");
            throw missing;
        }
        String printed = new String(validator.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String said = printed.replaceAll("(?m)^\\d+\\.frag$", "").strip();
        return validator.waitFor() == 0 ? said : "refused: " + said;
    }
}
