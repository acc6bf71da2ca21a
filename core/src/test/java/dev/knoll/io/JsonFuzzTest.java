package dev.knoll.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.files.FileHandle;
import dev.knoll.conformance.Examples;
import dev.knoll.error.NoiseException;
import dev.knoll.internal.vocabulary.Vocabulary;
import dev.knoll.script.NoiseScripts;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Mutations of our own files. Each must be refused with our own error, or else load and run. */
class JsonFuzzTest {
    /** Raise it, as with {@code -Dknoll.fuzz=500000}, for a longer search. */
    private static final int MUTANTS = Integer.getInteger("knoll.fuzz", 4000);

    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|-?[0-9][0-9.eE+-]*|true|false");
    private static final List<String> ODD_VALUES = List.of(
            "0",
            "-0.0",
            "-1",
            "1",
            "2",
            "0.5",
            "30",
            "256",
            "1e-12",
            "1e12",
            "1e-300",
            "4.9e-324",
            "1e308",
            "-1e308",
            "2147483648",
            "-9223372036854775808",
            "true",
            "[]",
            "{}",
            "[[]]",
            "[0, 0]",
            "[1, 2, 3, 4, 5]",
            "[[0, 0], [0, 0]]",
            "{\"a\": 1}",
            "\"\"",
            "\"@\"",
            "\"@x\"",
            "\"@t\"",
            "\"@angle\"",
            "\"$p\"",
            "\"'\"",
            "\"#fff\"",
            "\"\\ud800\"");
    private static final String OUTPUTS = """
            def p = param('p', 2, 0..3)
            def f = perlin(x, y, z, scale: [9, 8, 7]).fbm(octaves: p + 1)
            terrain 'land', height: f, color: f.ramp([-1, '#000'], [p, '#fff']), water: p, range: -1..1
            scatter 'rocks', spacing: 9 + f, method: 'poisson'
            scatter 'trees', spacing: 4, where: f > 0, on: 'land', avoid: [rocks: 3], attributes: [size: f]
            volume 'cave', density: f.tile(64).slope(), color: '#888'
            """;

    private final Random random = new Random(1);

    @Test
    void onlyOurOwnErrorComesOut() {
        List<String> originals = new ArrayList<>();
        Examples.words().forEach(example -> originals.add(NoiseJson.toJson(example.program())));
        String outputs = NoiseJson.toJson(NoiseScripts.parse("outputs.groovy", OUTPUTS));
        int loaded = 0;
        for (int i = 0; i < MUTANTS; i++) {
            String text = i % 5 == 0 ? outputs : pick(originals);
            do {
                text = replaceToken(text);
            } while (random.nextInt(3) == 0);
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            if (i % 8 == 0) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            }
            loaded += loads(bytes) ? 1 : 0;
        }

        assertThat(loaded).as("mutants that got past the parser and ran").isBetween(MUTANTS / 20, MUTANTS / 2);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Keeps the text valid JSON as a rule, so that most mutants reach the checks beyond the parser. */
    private String replaceToken(String text) {
        List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
        MatchResult token = pick(tokens);
        String replacement = random.nextInt(3) == 0 ? pick(tokens).group() : pick(ODD_VALUES);
        if (text.startsWith(": {\"", token.end()) || text.startsWith(": {}", token.end())) {
            replacement = '"' + pick(List.copyOf(Vocabulary.names())) + '"';
        } else if (text.startsWith(":", token.end())) {
            replacement = '"' + optionOfAWordIn(text) + "\": " + pick(ODD_VALUES) + ", " + token.group();
        }
        return text.substring(0, token.start()) + replacement + text.substring(token.end());
    }

    private String optionOfAWordIn(String text) {
        List<String> options = new ArrayList<>(List.of("value"));
        Vocabulary.words().stream()
                .filter(word -> text.contains("{\"" + word.name() + '"'))
                .forEach(word -> word.signature().slots().forEach(slot -> options.add(slot.name())));
        return pick(options);
    }

    private static boolean loads(byte[] bytes) {
        FileHandle file = new FileHandle("mutant.json") {
            @Override
            public InputStream read() {
                return new ByteArrayInputStream(bytes);
            }
        };
        try {
            Fingerprint.of(NoiseJson.read(file));
            return true;
        } catch (NoiseException refusal) {
            assertThat(refusal.location().file()).as(refusal.getMessage()).isEqualTo("mutant.json");
            return false;
        } catch (RuntimeException | Error other) {
            throw new AssertionError(new String(bytes, StandardCharsets.UTF_8), other);
        }
    }
}
