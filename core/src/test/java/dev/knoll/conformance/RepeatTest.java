package dev.knoll.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.knoll.NoiseProgram;
import dev.knoll.conformance.Examples.SourceCase;
import dev.knoll.error.Location;
import dev.knoll.error.NoiseException;
import dev.knoll.eval.Evaluator;
import dev.knoll.internal.tree.Value;
import dev.knoll.internal.vocabulary.Vocabulary;
import dev.knoll.script.NoiseScripts;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code tile} and {@code loop}: exact, with no seam in value or slope, and no loss of contrast. */
class RepeatTest {
    /** Along x, y, z and t; none is a whole number of cells, and z does not repeat. */
    private static final double[] PERIODS = {200, 130, 0, 85};

    private static Value call(String word, Value... arguments) {
        return Vocabulary.word(word).call(List.of(arguments), Map.of(), Location.NONE);
    }

    private static Value repeated(Value value) {
        return call("loop", call("tile", value, Value.of(PERIODS[0]), Value.of(PERIODS[1])), Value.of(PERIODS[3]));
    }

    private static NoiseProgram program(Value value) {
        return new Example("repeat", value).program();
    }

    private static Value parse(String script) {
        return NoiseScripts.parse("repeat.groovy", script).world().part("main");
    }

    @ParameterizedTest
    @MethodSource("dev.knoll.conformance.Examples#plainSources")
    void everySourceRepeatsInEveryDimension(SourceCase source) {
        Value plain = source.example(
                        source.is("voss")
                                ? Map.of("rows", Value.of(3))
                                : source.is("spectral") ? Map.of("harmonics", Value.of(4)) : Map.of())
                .value();
        check(plain, !source.is("white", "blue", "voss"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "perlin(scale: 70).fbm(octaves: 4, lacunarity: 1.87)",
                "simplex(x, y, t, scale: 45).ridged(octaves: 3, lacunarity: 2.3)",
                "perlin(scale: 50).eroded(octaves: 3)",
                "cellular(scale: 30, returns: 'edge').warp(by: simplex(scale: 50).fbm(octaves: 2), strength: 12)",
                "perlin(scale: 40).warp(by: perlin(x, y, t, scale: 60).warp(by: value(scale: 33), strength: 9), strength: 20)",
                "perlin(scale: [50, 12]).rotate(0.6).zoom(1.3).shift(17, -4)",
                "simplex(scale: 30).shift(2.5 * t, t)",
                "sin(x / 9 + y / 23 + 4 * perlin(scale: 60) + t / 5)",
                "value(scale: 25).smoother(step: 3).slope()",
                "perlin(scale: 20).tile(70)",
                "perlin(scale: 30).uniform()",
                "def u = fract(x / 37), v = y % 41 / 41; (4 * u * (1 - u)) ** 2 + (4 * v * (1 - v)) ** 2"
            })
    void compositionsRepeat(String script) {
        check(parse(script), true);
    }

    @Test
    void cellsStayFlatAndJoinAcrossTheSeam() {
        Evaluator cells = program(repeated(parse("(perlin(scale: 70) + sin(x / 11)).perCell(scale: 27)")))
                .evaluator(Example.OUTPUT);
        double[] values = Survey.of(3000, 0, 1000).values(cells);
        // 200 x 130 holds 7 x 5 cells of about 27.
        assertThat(Arrays.stream(values)
                        .mapToLong(value -> Math.round(value * 1e4))
                        .distinct()
                        .count())
                .isBetween(30L, 40L);
        assertThat(seam(cells, 0, 0)).isLessThan(1e-4);
    }

    @Test
    void bricksLaidByHandRepeat() {
        Value bricks = parse("def row = floor(y / 13)\nwhite(floor(x / 25 + row / 2), row)");
        Evaluator tiled = program(repeated(bricks)).evaluator(Example.OUTPUT);
        assertThat(seam(tiled, 0, 0)).isGreaterThan(0.1);
        assertThat(tiled.sample(-1, 20)).as("a brick that the seam cuts").isEqualTo(tiled.sample(1, 20));
        assertThat(tiled.sample(1, 20)).isNotEqualTo(tiled.sample(26, 20));
    }

    @ParameterizedTest
    @ValueSource(strings = {"n + x / 100", "n * (radius < 50)", "perlin(x * x, y)", "n.rotate(n)", "n * t"})
    void whatCannotRepeatIsAnErrorAtItsOwnLine(String culprit) {
        String script = "def n = perlin(scale: 30)\ndef bad = " + culprit + "\nfield 'a', (bad + 1).tile(64).loop(4)";
        assertThatThrownBy(() -> NoiseScripts.parse("s.groovy", script))
                .isInstanceOf(NoiseException.class)
                .hasMessageStartingWith("s.groovy:2:")
                .hasMessageContaining("cannot");
    }

    private static void check(Value plain, boolean continuous) {
        NoiseProgram program = program(repeated(plain));
        Evaluator field = program.evaluator(Example.OUTPUT);
        Survey survey = Survey.of(300, 0, 1000);
        for (int axis : new int[] {0, 1, 3}) {
            Survey exact = survey.map(axis, at -> Math.rint(at * 64) / 64);
            assertThat(exact.map(axis, at -> at - 3 * PERIODS[axis]).values(field))
                    .isEqualTo(exact.values(field));
            if (continuous) {
                assertThat(seam(field, axis, 0))
                        .as("the step in value across the seam of axis %d", axis)
                        .isLessThan(1e-4);
                assertThat(seam(field, axis, 1))
                        .as("the step in slope across the seam of axis %d", axis)
                        .isLessThan(1e-4);
            }
        }
        // One tile holds few features, so contrast is pooled over many worlds.
        assertThat(contrast(program)).isCloseTo(contrast(program(plain)), withinPercentage(15));
    }

    /** The largest difference across a seam, of the value (order 0) or of the slope along x (order 1). */
    private static double seam(Evaluator field, int axis, int order) {
        Random random = new Random(axis);
        double largest = 0;
        for (int i = 0; i < 40; i++) {
            double[] p = random.doubles(4, -300, 300).toArray();
            double[] sides = new double[2];
            for (int side = 0; side < 2; side++) {
                p[axis] = side == 0 ? -1e-6 : 1e-6;
                float[] gradient = new float[3];
                float value = field.sampleWithGradient(p[0], p[1], p[2], p[3], gradient);
                sides[side] = order == 0 ? value : gradient[0];
            }
            largest = Math.max(largest, Math.abs(sides[0] - sides[1]));
        }
        return largest;
    }

    private static double contrast(NoiseProgram program) {
        Survey survey = Survey.of(100, 0, 1e5);
        return Survey.deviation(LongStream.range(0, 24)
                .mapToObj(seed -> survey.values(program.withSeed(seed).evaluator(Example.OUTPUT)))
                .flatMapToDouble(Arrays::stream)
                .toArray());
    }
}
