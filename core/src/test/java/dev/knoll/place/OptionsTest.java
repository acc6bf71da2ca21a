package dev.knoll.place;

import static dev.knoll.field.Noise.constant;
import static dev.knoll.field.Noise.param;
import static dev.knoll.field.Noise.perlin;
import static dev.knoll.field.Outputs.scatter;
import static dev.knoll.field.Outputs.terrain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.knoll.NoiseProgram;
import dev.knoll.eval.Evaluator;
import dev.knoll.field.Field;
import dev.knoll.field.Noise;
import dev.knoll.field.Outputs;
import dev.knoll.field.Outputs.Method;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What where, avoid, attributes and on do, and what each point carries. */
class OptionsTest {
    private static final Field WET = perlin().scale(60);

    private static List<Spot> trees(Outputs.Declared... outputs) {
        return Spot.around(NoiseProgram.of(outputs).scatter("trees"), 0, 100);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void aMaskKeepsExactlyThePointsOnItAndMovesNone(Method method) {
        Evaluator wet = NoiseProgram.of(Outputs.field("wet", WET)).evaluator("wet");
        List<Spot> all = trees(scatter("trees", 5).method(method));
        assertThat(trees(scatter("trees", 5).method(method).where(WET.greater(0))))
                .hasSizeBetween(all.size() / 4, all.size() * 3 / 4)
                .isEqualTo(all.stream()
                        .filter(spot -> wet.sample(spot.x(), spot.y()) > 0)
                        .toList());
    }

    @Test
    void aHigherChanceOnlyAddsPoints() {
        List<Spot> all = trees(scatter("trees", 2));
        List<Spot> many = trees(scatter("trees", 2).where(0.7));
        List<Spot> few = trees(scatter("trees", 2).where(0.2));
        assertThat(many.size() / (double) all.size()).isCloseTo(0.7, within(0.02));
        assertThat(few.size() / (double) all.size()).isCloseTo(0.2, within(0.02));
        assertThat(Set.copyOf(all).containsAll(many) && Set.copyOf(many).containsAll(few))
                .isTrue();
        assertThat(trees(scatter("trees", 2).where(3))).isEqualTo(all);
        assertThat(trees(scatter("trees", 2).where(0))).isEmpty();
        assertThat(trees(scatter("trees", 2).where(WET.minus(5).sqrt())))
                .as("NaN")
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void theRandomNumberIsUniformWhateverIsKept(Method method) {
        double[] numbers = trees(scatter("trees", 2).method(method).where(0.3)).stream()
                .mapToDouble(Spot::random)
                .sorted()
                .toArray();
        // Kolmogorov and Smirnov's distance, which chance passes once in a thousand.
        for (int i = 0; i < numbers.length; i++) {
            assertThat(numbers[i]).isCloseTo((i + 0.5) / numbers.length, within(1.95 / Math.sqrt(numbers.length)));
        }
    }

    @Test
    void otherNamesAndSeedsGiveUnrelatedPoints() {
        NoiseProgram world = NoiseProgram.of(scatter("trees", 2), scatter("rocks", 2));
        List<Spot> trees = Spot.around(world.scatter("trees"), 0, 100);
        assertThat(trees).as("another layer moves nothing").isEqualTo(trees(scatter("trees", 2)));
        for (Scatter other : List.of(world.scatter("rocks"), world.withSeed(1).scatter("trees"))) {
            List<Spot> spots = Spot.around(other, 0, 100);
            double met = spots.stream()
                    .filter(spot -> !Spot.near(trees, spot.x(), spot.y(), 1).isEmpty())
                    .count();
            // By chance, the share of the plane that discs of half a spacing cover.
            assertThat(met / spots.size()).isCloseTo(Math.PI * trees.size() / (200 * 200), within(0.02));
            Set<Long> ids = new TreeSet<>(trees.stream().map(Spot::id).toList());
            assertThat(spots).noneMatch(spot -> ids.contains(spot.id()));
        }
    }

    @ParameterizedTest
    @CsvSource({"3, 40, 15", "60, 2, 0.9", "4, 4, 2"})
    void avoidDropsExactlyThePointsTooCloseToThoseThatStay(double own, double other, double distance) {
        NoiseProgram world = NoiseProgram.of(
                scatter("trees", own).avoid("rocks", distance),
                scatter("rocks", other).where(0.7));
        double reach = Math.max(100, 4 * own);
        List<Spot> rocks = Spot.around(world.scatter("rocks"), 0, reach + distance);
        List<Spot> all = Spot.around(Spot.layer(Method.POISSON, constant(own)), 0, reach);
        assertThat(Spot.around(world.scatter("trees"), 0, reach))
                .hasSizeBetween(all.size() / 4, all.size() * 9 / 10)
                .isEqualTo(all.stream()
                        .filter(spot ->
                                Spot.near(rocks, spot.x(), spot.y(), distance).isEmpty())
                        .toList());
    }

    @Test
    void paramsSetTheSpacingAndTheDistance() {
        NoiseProgram world = NoiseProgram.of(
                scatter("trees", param("apart", 3, 1, 9)).avoid("rocks", param("berth", 1, 1, 9)),
                scatter("rocks", 20));
        assertThat(Spot.around(world.withParam("apart", 5).withParam("berth", 7).scatter("trees"), 0, 100))
                .isEqualTo(trees(scatter("trees", 5).avoid("rocks", 7), scatter("rocks", 20)));
    }

    @Test
    void theBufferAndTheCallbackCarryHeightsAndAttributes() {
        NoiseProgram world = NoiseProgram.of(
                terrain("land", WET.times(30)),
                Outputs.field("wet", WET),
                scatter("grass", 1),
                scatter("trees", 4).on("land").attribute("wet", WET).attribute("east", Noise.x()));
        Scatter trees = world.scatter("trees");
        assertThat(trees.attributes()).containsExactly("wet", "east");
        assertThat(world.output("trees").on()).contains("land");

        Points points = new Points();
        world.scatter("grass").fill(0, 0, 10, 10, points);
        assertThat(points.z(0)).isZero();
        trees.fill(-300, 0, 300, 50, points);
        int[] next = {0};
        trees.forEach(-300, 0, 300, 50, point -> {
            int i = next[0]++;
            assertThat(new Spot(points.x(i), points.y(i), points.id(i), points.random(i), points.spacing(i)))
                    .isEqualTo(Spot.of(point));
            assertThat(new float[] {point.z(), points.z(i)})
                    .containsOnly(world.evaluator("land").sample(point.x(), point.y()));
            assertThat(new float[] {point.attribute("wet"), points.attribute(i, 0)})
                    .containsOnly(world.evaluator("wet").sample(point.x(), point.y()));
            assertThat(new float[] {point.attribute(1), points.attribute(i, "east")})
                    .containsOnly((float) point.x());
        });
        assertThat(points.size()).isEqualTo(next[0]).isGreaterThan(1000);
        assertThatThrownBy(() -> points.x(points.size())).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> points.attribute(0, "wett")).hasMessageContaining("did you mean 'wet'?");
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void queriesMakeNoGarbageForEachPoint(Method method) {
        Scatter trees = NoiseProgram.of(
                        scatter("rocks", 30),
                        scatter("trees", 1)
                                .method(method)
                                .where(0.9)
                                .avoid("rocks", 3)
                                .attribute("wet", WET))
                .scatter("trees");
        Points points = new Points();
        double[] sum = {0};
        Runnable queries = () -> {
            trees.fill(0, 0, 180, 90, points);
            trees.forEach(0, 0, 180, 90, point -> sum[0] += point.attribute("wet") + point.random());
        };
        queries.run();
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        queries.run();
        long bytes = threads.getCurrentThreadAllocatedBytes() - before;
        // The smallest object takes 16 bytes.
        assertThat(bytes / (2.0 * points.size())).isLessThan(1);
    }
}
