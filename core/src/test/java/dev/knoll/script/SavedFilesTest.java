package dev.knoll.script;

import static dev.knoll.script.Scripted.error;
import static dev.knoll.script.Scripted.program;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import com.badlogic.gdx.files.FileHandle;
import dev.knoll.NoiseProgram;
import dev.knoll.error.NoiseException;
import dev.knoll.io.NoiseJson;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However an editor saved a script, it gives the program of the clean file. */
class SavedFilesTest {
    private static final String CLEAN = """
            // Höhe – für die Île
            seed 'île'
            def höhe = perlin(scale: 2.5, curve: 'linear') +
                spectral(color: 'pink', scale: 9)
            texture 'côte', höhe.ramp([-1, '#0a2a55'], [1, '#fff'])
            """;

    private static final String MARK = "\uFEFF";

    @TempDir
    Path folder;

    static Stream<Named<byte[]>> variants() {
        return Stream.of(
                named("UTF-8 with a mark", (MARK + CLEAN).getBytes(UTF_8)),
                named("UTF-16LE with a mark", (MARK + CLEAN).getBytes(UTF_16LE)),
                named("UTF-16BE with a mark", (MARK + CLEAN).getBytes(UTF_16BE)),
                named("UTF-16LE with none", CLEAN.getBytes(UTF_16LE)),
                named("UTF-32LE with a mark", (MARK + CLEAN).getBytes(Charset.forName("UTF-32LE"))),
                named("Windows-1252", CLEAN.getBytes(Charset.forName("windows-1252"))),
                named("UTF-8 with a byte of Windows-1252", mixed()),
                changed("CRLF", "\n", "\r\n"),
                changed("CR", "\n", "\r"),
                changed("tabs", " ", "\t"),
                changed("no-break spaces", " ", "\u00A0"),
                changed("zero-width spaces", "per", "per\u200B"),
                changed("capitals in an option", "linear", "LINEAR"),
                changed("capitals in a colour", "#0a2a55", "#0A2A55"),
                named("a shebang", (MARK + "#!/usr/bin/env knoll\n" + CLEAN).getBytes(UTF_8)),
                named("no final newline", CLEAN.strip().getBytes(UTF_8)));
    }

    private static byte[] mixed() {
        byte[] bytes = CLEAN.replace("def höhe", "def h?he").getBytes(UTF_8);
        bytes[new String(bytes, ISO_8859_1).indexOf('?')] = (byte) 'ö';
        return bytes;
    }

    private static Named<byte[]> changed(String name, String from, String to) {
        return named(name, CLEAN.replace(from, to).getBytes(UTF_8));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("variants")
    void givesTheSameProgram(byte[] bytes) throws IOException {
        assertThat(NoiseJson.toJson(load(bytes))).isEqualTo(NoiseJson.toJson(program(CLEAN)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR"})
    void theLocaleChangesNeitherValuesNorMessages(String tag) {
        String shouted = CLEAN.replace("linear", "LINEAR").replace("pink", "PINK");
        String json = NoiseJson.toJson(program(CLEAN));
        String message = error("perlin().fbm(octaves: 1234.5)").getMessage();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(NoiseJson.toJson(program(shouted))).isEqualTo(json);
            assertThat(error("perlin().fbm(octaves: 1234.5)")).hasMessage(message);
            assertThat(error("SIMPLEX()")).hasMessageContaining("did you mean 'simplex'?");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void anAccentThatIsStoredApartFromItsLetterChangesNoSeedAndNoName() {
        String script = "seed 'île'\nfield 'côte', perlin(scale: param('épi', 9, 1..20), seed: 'forêt')";
        String json = NoiseJson.toJson(program(script)).replace("$\\u00e9pi", "$épi");
        float expected = program(script).withParam("épi", 5).evaluator("côte").sample(3, 4);

        for (NoiseProgram program : List.of(program(apart(script)), NoiseJson.parse("a.json", apart(json)))) {
            assertThat(program.withParam("épi", 5).evaluator("côte").sample(3, 4))
                    .isEqualTo(expected);
            assertThat(program.withParam(apart("épi"), 5)
                            .evaluator(apart("côte"))
                            .sample(3, 4))
                    .isEqualTo(expected);
        }
    }

    private static String apart(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD);
    }

    @Test
    void linesAreCountedInAFileWithOldMacLineEnds() {
        assertThatThrownBy(() -> load("seed 1\r\rsimplx()".getBytes(UTF_8))).hasMessageContaining(".GROOVY:3:1: ");
    }

    @Test
    void aControlCharacterFromATerminalIsNamed() {
        assertThat(error("\u001B[32m// green\nx").reason()).contains("escape (U+001B)");
    }

    @Test
    void whatIsNotAScriptIsCalledSo() {
        byte[] png = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n', 0, 0, 0, 13};

        assertThatThrownBy(() -> load(png)).isInstanceOf(NoiseException.class).hasMessageContaining("not a text file");
        assertThatThrownBy(() -> load(new byte[] {(byte) 0xFF, (byte) 0xFE, 'x'}))
                .hasMessageEndingWith("not valid UTF-16LE text; save it as UTF-8");
        assertThatThrownBy(() -> NoiseScripts.load(new FileHandle(folder.toFile())))
                .hasMessageEndingWith("this is a folder, not a script");
        assertThatThrownBy(() -> NoiseScripts.load(new FileHandle("absent.groovy")))
                .hasMessage("absent.groovy: there is no such file");
    }

    private NoiseProgram load(byte[] bytes) throws IOException {
        return NoiseScripts.load(new FileHandle(
                Files.write(folder.resolve("2 my world-v1.0.GROOVY"), bytes).toFile()));
    }
}
