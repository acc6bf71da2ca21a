package dev.knoll.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.files.FileHandle;
import dev.knoll.NoiseProgram;
import dev.knoll.conformance.Examples;
import dev.knoll.field.Field;
import dev.knoll.field.Noise;
import dev.knoll.field.Outputs;
import dev.knoll.internal.tree.Value;
import dev.knoll.script.NoiseScripts;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoiseJsonTest {
    private static final Path GALLERY = Path.of(System.getProperty("knoll.root"), "scripts");

    private static NoiseProgram script(String text) {
        return NoiseScripts.parse("script.groovy", text);
    }

    /** Compiles and loads a program, and checks that nothing was lost on the way. */
    private static NoiseProgram roundTrip(NoiseProgram program) {
        String text = NoiseJson.toJson(program);
        NoiseProgram loaded = NoiseJson.parse("compiled.json", text);
        assertThat(Fingerprint.of(loaded)).as(text).isEqualTo(Fingerprint.of(program));
        assertThat(NoiseJson.toJson(loaded)).isEqualTo(text);
        return loaded;
    }

    @Test
    void theTextHasOneWordToALineUnderTheScriptsOwnNames() {
        NoiseProgram program = script("""
                seed 42
                def sea = param('sea', 0.1, -0.5..0.5)
                def hills = simplex(scale: 300).fbm(octaves: 6)
                terrain 'land', height: 60 * (hills - sea) - x, color: hills > sea ? '#0F0' : '#00f'
                """);

        assertThat(NoiseJson.toJson(program)).isEqualTo("""
                {
                  "knoll": 1,
                  "seed": 42,
                  "params": [
                    {"name": "sea", "default": 0.1, "range": [-0.5, 0.5]}
                  ],
                  "fields": {
                    "hills/simplex": {"simplex": {"scale": 300}},
                    "hills": {"fbm": {"f": "@hills/simplex", "octaves": 6}},
                    "land/minus": {"minus": {"a": "@hills", "b": "$sea"}},
                    "land/times": {"times": {"a": 60, "b": "@land/minus"}},
                    "land/minus.2": {"minus": {"a": "@land/times", "b": "@x"}},
                    "land/greater": {"greater": {"a": "@hills", "b": "$sea"}},
                    "land/select": {"select": {"condition": "@land/greater", "a": "#0f0", "b": "#00f"}}
                  },
                  "outputs": [
                    {"terrain": {"name": "land", "height": "@land/minus.2", "color": "@land/select"}}
                  ]
                }
                """);
    }

    @Test
    void everyWordAndChoiceGivesTheSameBits() {
        Examples.all().forEach(example -> roundTrip(example.program()));
    }

    @Test
    void everyGalleryScriptGivesTheSameBits() throws IOException {
        try (Stream<Path> files = Files.list(GALLERY)) {
            assertThat(files.filter(file -> file.toString().endsWith(".groovy")))
                    .isNotEmpty()
                    .allSatisfy(file -> roundTrip(NoiseScripts.load(new FileHandle(file.toFile()))));
        }
    }

    @Test
    void editingALineOfTheScriptChangesOnlyItsOwnEntries() throws IOException {
        String tour = Files.readString(GALLERY.resolve("tour.groovy"));
        List<String> before = NoiseJson.toJson(script(tour)).lines().toList();

        assertThat(addedLines(before, tour.replace("scale: 300", "scale: 310")))
                .singleElement()
                .asString()
                .contains("\"hills/simplex\"", "310");
        assertThat(addedLines(before, tour.replace("def hills  = ", "def bumps = perlin() * 2\ndef hills = bumps + ")))
                .hasSize(4)
                .allMatch(line -> line.matches(" *\"(bumps|hills).*"));
    }

    private static List<String> addedLines(List<String> before, String edited) {
        List<String> after =
                new ArrayList<>(NoiseJson.toJson(script(edited)).lines().toList());
        after.removeAll(before);
        return after;
    }

    @Test
    void seedsKeepAllTheirBitsAndParamsTheirOrderAndValues() {
        NoiseProgram program = script("""
                param('unused', 1, 0..2)
                field 'f', white(seed: 9007199254740993) + white(seed: '42') * param('gain', 1, 0..2) + white(seed: 42)
                """);

        for (long seed : new long[] {Long.MIN_VALUE, Long.MAX_VALUE, (1L << 53) + 1}) {
            NoiseProgram loaded = roundTrip(program.withSeed(seed).withParam("gain", 0.3));
            assertThat(loaded.seed()).isEqualTo(seed);
            assertThat(loaded.params()).hasToString("[unused=1.0, gain=0.3]");
            assertThat(loaded.param("gain").defaultValue()).isEqualTo(1);
        }
    }

    @Test
    void everyDoubleComesBackExactly() {
        Random random = new Random(1);
        Stream<Double> awkward =
                Stream.of(-0.0, 0.0, 0.1 + 0.2, 2e23, 1e15, 0x1p63, -0x1p63, 1e-7, Double.MIN_VALUE, -Double.MAX_VALUE);
        Stream<Double> any =
                random.longs(300).mapToObj(Double::longBitsToDouble).filter(Double::isFinite);

        Stream.concat(awkward, any).forEach(number -> {
            String text = NoiseJson.toJson(NoiseJson.parse("in.json", """
                    {"knoll": 1, "seed": 0, "outputs": [{"field": {"name": "f", "value": %s}}]}""".formatted(number)));
            assertThat(NoiseJson.parse("out.json", text).world().part("f")).isEqualTo(Value.of(number));
        });
    }

    @Test
    void namesAndSeedWordsMayHoldAnything() {
        NoiseProgram loaded = roundTrip(script("""
                def radius2 = white(seed: '@x') + white(seed: '$p') + white(seed: "'") + white(seed: '') + white(seed: 'a\\n\\\\b')
                def p = param('$"höhe\\uD83D\\uDE00', 1, 0..2)
                field '@x', radius2 * p
                field 'radius2', radius2 + radius + 1
                scatter '$/', spacing: 3, attributes: ['@a': p + x]
                """));

        assertThat(loaded.outputs()).hasToString("[field @x, field radius2, scatter $/]");
        assertThat(NoiseJson.toJson(loaded)).matches("\\p{ASCII}*");
    }

    @Test
    void sharedPartsAreWrittenOnceAndDepthCostsNoStack() {
        Field squared = Noise.perlin();
        for (int i = 0; i < 40; i++) {
            squared = squared.times(squared).plus(squared);
        }
        Field sum = Noise.perlin();
        for (int i = 0; i < 15_000; i++) {
            sum = sum.plus(i);
        }

        assertThat(NoiseJson.toJson(roundTrip(NoiseProgram.of(Outputs.field("f", squared)))))
                .hasLineCount(10 + 81);
        roundTrip(NoiseProgram.of(Outputs.field("f", sum)));
    }

    @Test
    void entriesMayComeInAnyOrder() {
        NoiseProgram program = NoiseJson.parse("sorted.json", """
                {"fields": {"a": {"times": {"a": "@b", "b": 3}}, "b": {"plus": {"a": "@x", "b": 1}}},
                 "knoll": 1, "outputs": [{"field": {"name": "f", "value": "@a"}}], "seed": 0}""");

        assertThat(program.evaluator("f").sample(4)).isEqualTo(15);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void aFileLoadsHoweverAnEditorSavedIt(String charset, @TempDir Path folder) throws IOException {
        NoiseProgram program = script("texture 'é', value(curve: 'linear', seed: 'é').ramp([-1, '#abc'], [1, '#def'])");
        String edited = NoiseJson.toJson(program)
                .replace("\\u00e9", "é")
                .replace("linear", "LINEAR")
                .replace("#abc", "#ABC")
                .replace("  ", "\t")
                .trim();
        Path file = folder.resolve("my world.JSON");

        for (String lineEnd : List.of("\r\n", "\r")) {
            String mark = charset.startsWith("UTF") ? "\uFEFF" : "";
            Files.writeString(file, mark + edited.replace("\n", lineEnd), Charset.forName(charset));
            assertThat(NoiseJson.toJson(NoiseJson.read(new FileHandle(file.toFile()))))
                    .isEqualTo(NoiseJson.toJson(program));
        }
    }

    @Test
    void theFileIsTheSameInAnyLocale(@TempDir Path folder) {
        NoiseProgram program = script("field 'İ', 1.5e-9 * value(curve: 'QUINTIC', scale: 1234.5)");
        String expected = NoiseJson.toJson(program);
        FileHandle file = new FileHandle(folder.resolve("new/world.json").toFile());
        Locale usual = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            NoiseJson.write(program, file);
            assertThat(NoiseJson.toJson(NoiseJson.read(file))).isEqualTo(expected);
        } finally {
            Locale.setDefault(usual);
        }
    }
}
