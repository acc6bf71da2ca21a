package dev.knoll.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.knoll.NoiseProgram;
import dev.knoll.conformance.Examples.SourceCase;
import dev.knoll.error.Location;
import dev.knoll.eval.Bounds;
import dev.knoll.eval.Evaluator;
import dev.knoll.eval.Grid;
import dev.knoll.internal.tree.Value;
import dev.knoll.internal.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The faults that users of noise libraries meet again and again, checked for every source in every dimension. */
class SourceQualityTest {
    private static final String ALL = "dev.knoll.conformance.Examples#plainSources";

    /** Unrelated values have a correlation of about 1 / sqrt(8000) = 0.011 here. */
    private static final Survey WIDE = Survey.of(8000, 0, 1e9);

    static Stream<SourceCase> lowLattices() {
        return Examples.plainSources().stream()
                .filter(source ->
                        source.dimensions() <= 2 && source.is("white", "value", "perlin", "simplex", "openSimplex"));
    }

    static Stream<SourceCase> smooth() {
        return Examples.plainSources().stream()
                .filter(source -> !source.is("white", "blue", "voss", "cellular", "midpoint"));
    }

    /** All but the sum of a few sines, where any two seeds share their frequencies. */
    static Stream<SourceCase> broadband() {
        return Examples.plainSources().stream().filter(source -> !source.is("spectral"));
    }

    static Stream<SourceCase> fewSines() {
        return Examples.plainSources().stream().filter(source -> source.is("spectral"));
    }

    private static Evaluator field(SourceCase source, Map<String, Value> options) {
        return source.example(options).program().evaluator(Example.OUTPUT);
    }

    private static Evaluator unitScale(SourceCase source) {
        return field(source, Map.of("scale", Value.of(1)));
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void valuesStayInTheStatedRangeAndUseIt(SourceCase source) {
        Evaluator field = field(source, Map.of());
        Bounds stated = source.is("cellular")
                ? new Bounds(0, (float) Math.sqrt(source.dimensions()) + 1e-3f)
                : new Bounds(source.is("hill", "blue") ? 0 : -1, 1);
        assertThat(field.bounds().min()).isGreaterThanOrEqualTo(stated.min());
        assertThat(field.bounds().max()).isLessThanOrEqualTo(stated.max());
        double[] values = WIDE.values(field);
        assertThat(Arrays.stream(values)).allMatch(value -> stated.contains(value.floatValue()));
        assertThat(Survey.deviation(values)).isGreaterThan(0.12);
    }

    @ParameterizedTest
    @MethodSource("lowLattices")
    void latticeSourcesReachNearBothEndsWithinAMillionSamples(SourceCase source) {
        Grid grid = source.dimensions() == 1 ? Grid.of(0, 0, 3.7, 1_000_000, 1) : Grid.of(0, 0, 7.3, 1000, 1000);
        float[] values = new float[grid.size()];
        field(source, Map.of()).fill(grid, values);
        float min = 0;
        float max = 0;
        for (float value : values) {
            min = Math.min(min, value);
            max = Math.max(max, value);
        }
        assertThat(min).isBetween(-1f, -0.85f);
        assertThat(max).isBetween(0.85f, 1f);
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void wholeNumberCoordinatesAreNotFlat(SourceCase source) {
        Survey whole = Survey.of(1000, 0, 1e4);
        for (int axis = 0; axis < 4; axis++) {
            whole = whole.map(axis, Math::rint);
        }
        // The period of spectral is its scale, so it takes a scale that whole numbers do not fall in step with.
        Evaluator field = source.is("spectral") ? field(source, Map.of()) : unitScale(source);
        assertThat(Survey.deviation(whole.values(field))).isGreaterThan(0.05);
    }

    /** A jump makes the largest step between neighbours stay the same when they come closer; smoothness shrinks it. */
    @ParameterizedTest
    @MethodSource("smooth")
    void neitherValueNorSlopeJumpsAtCellBordersOrZero(SourceCase source) {
        Evaluator field = unitScale(source);
        double[] coarse = largestSteps(field, 400);
        double[] fine = largestSteps(field, 3200);
        assertThat(fine[0]).as("the largest step in value").isLessThan(coarse[0] / 4);
        assertThat(fine[1]).as("the largest step in slope").isLessThan(coarse[1] / 4);
    }

    /** Along a slanted line through the origin, which crosses borders on every axis. */
    private static double[] largestSteps(Evaluator field, int samples) {
        double[] largest = new double[2];
        float[] last = new float[2];
        float[] gradient = new float[3];
        for (int i = 0; i <= samples; i++) {
            double s = 3.0 * i / samples - 1.5;
            float[] now = {field.sampleWithGradient(s, 0.83 * s, -0.71 * s, 0.9 * s, gradient), gradient[0]};
            for (int k = 0; k < 2 && i > 0; k++) {
                largest[k] = Math.max(largest[k], Math.abs(now[k] - last[k]));
            }
            last = now;
        }
        return largest;
    }

    private static List<Evaluator> relatives(SourceCase source, long n) {
        NoiseProgram program = source.example(Map.of()).program();
        LongFunction<Evaluator> world = seed -> program.withSeed(seed).evaluator(Example.OUTPUT);
        List<Evaluator> fields = new ArrayList<>();
        fields.add(world.apply(n));
        fields.add(world.apply(n + 1));
        fields.add(world.apply(Long.MIN_VALUE + n));
        fields.add(world.apply(Long.MAX_VALUE - n));
        fields.add(world.apply(n + (1L << 32)));
        fields.add(field(source, Map.of("seed", new Value.Whole(n + 1))));
        fields.add(field(source, Map.of("seed", Value.of("peaks" + n))));
        // With a lacunarity of 1, and all the weight on one octave, only the reseeding tells octaves apart.
        for (Value weights : List.of(Value.list(Value.of(1)), Value.list(Value.of(0), Value.of(1)))) {
            Value octave = Vocabulary.word("fbm")
                    .call(
                            List.of(source.example(Map.of()).value()),
                            Map.of("weights", weights, "lacunarity", Value.of(1)),
                            Location.NONE);
            fields.add(new Example("octave", octave).program().withSeed(n).evaluator(Example.OUTPUT));
        }
        return fields;
    }

    private static double[] correlations(List<Evaluator> fields, Survey survey) {
        List<double[]> values = fields.stream().map(survey::values).toList();
        List<Double> correlations = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            for (int j = 0; j < i; j++) {
                correlations.add(Survey.correlation(values.get(i), values.get(j)));
            }
        }
        return correlations.stream().mapToDouble(Double::doubleValue).toArray();
    }

    @ParameterizedTest
    @MethodSource("broadband")
    void worldSeedsOwnSeedsAndOctavesAreUnrelated(SourceCase source) {
        assertThat(Survey.largest(correlations(relatives(source, 0), WIDE))).isLessThan(0.05);
    }

    @ParameterizedTest
    @MethodSource("fewSines")
    void sumsOfAFewSinesAreUnrelatedOnAverageOverSeeds(SourceCase source) {
        int seeds = source.dimensions() == 1 ? 300 : 12;
        Survey survey = Survey.of(source.dimensions() == 1 ? 200 : 1000, 0, 1e6);
        double[] sums = new double[36];
        for (int n = 0; n < seeds; n++) {
            double[] correlations = correlations(relatives(source, 2L * n), survey);
            Arrays.setAll(sums, i -> sums[i] + correlations[i]);
        }
        assertThat(Survey.largest(sums) / seeds).isLessThan(0.05);
    }

    @ParameterizedTest
    @MethodSource("broadband")
    void nothingMirrorsAboutTheOrigin(SourceCase source) {
        Evaluator field = field(source, Map.of());
        double[] values = WIDE.values(field);
        Survey opposite = WIDE;
        for (int axis = 0; axis < source.dimensions(); axis++) {
            opposite = opposite.map(axis, at -> -at);
        }
        // Any sine is symmetric about some point, so the few of hill keep a chance likeness.
        double chance = source.is("hill") ? 0.5 : 0.05;
        assertThat(Math.abs(Survey.correlation(values, opposite.values(field)))).isLessThan(chance);
        assertThat(Math.abs(Survey.correlation(values, WIDE.map(0, at -> -at).values(field))))
                .isLessThan(chance);
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void detailABillionCellsOutMatchesDetailAtHome(SourceCase source) {
        Evaluator field = unitScale(source);
        double step = source.is("white", "blue", "voss") ? 0.5 : 0.01;
        assertThat(detail(field, 1e9, step)).isCloseTo(detail(field, 0, step), withinPercentage(10));
        double[] farthest = Survey.of(1000, 1e13, 1e9).values(field);
        assertThat(Arrays.stream(farthest)).allMatch(Double::isFinite);
        assertThat(Survey.deviation(farthest)).isGreaterThan(0.1);
    }

    private static double detail(Evaluator field, double centre, double step) {
        Survey survey = Survey.of(4000, centre, 1e4);
        return Survey.deviation(Survey.differences(
                survey.values(field), survey.map(0, x -> x + step).values(field)));
    }
}
