package dev.knoll.place;

import static dev.knoll.field.Noise.constant;
import static dev.knoll.field.Noise.perlin;
import static dev.knoll.field.Outputs.scatter;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.knoll.NoiseProgram;
import dev.knoll.field.Field;
import dev.knoll.field.Noise;
import dev.knoll.field.Outputs;
import dev.knoll.field.Outputs.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Points do not depend on how, when or where they are asked for. */
class ChunksTest {
    @ParameterizedTest
    @EnumSource(Method.class)
    void anyTilingInAnyOrderEqualsOneLargeQuery(Method method) {
        for (double centre : new double[] {0, 1e9, -1e9}) {
            assertTilingsAgree(Spot.layer(method, constant(1.7)), centre, 90);
            assertTilingsAgree(
                    Spot.layer(method, perlin().scale(40).times(6).plus(5).clamp(2.5, 7)), centre, 50);
        }
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void theWorldGoesOnTenTrillionUnitsOut(Method method) {
        assertTilingsAgree(Spot.layer(method, constant(1)), 1e13, 15);
    }

    @Test
    void layersThatAvoidOthersTileToo() {
        NoiseProgram world = NoiseProgram.of(
                scatter("rocks", 6).where(0.5),
                scatter("huts", 60).avoid("rocks", 3),
                scatter("trees", Spot.DENSE_TO_LONE).avoid("rocks", 2).avoid("huts", 25));
        assertTilingsAgree(world.scatter("trees"), 0, 80);
        assertTilingsAgree(world.scatter("huts"), 1e9, 600);
    }

    /** Cuts at random, half of the time exactly through a point. */
    private static void assertTilingsAgree(Scatter scatter, double centre, double reach) {
        List<Spot> whole = Spot.around(scatter, centre, reach);
        assertThat(whole).hasSizeGreaterThan(100);
        assertThat(whole.stream().map(Spot::id).distinct().count()).isEqualTo(whole.size());

        Random random = new Random(1);
        List<double[]> tiles = new ArrayList<>();
        tiles.add(new double[] {centre - reach, centre - reach, centre + reach, centre + reach});
        for (int cut = 0; cut < 8; cut++) {
            Spot spot = whole.get(random.nextInt(whole.size()));
            double[] tile = tiles.stream()
                    .filter(t -> t[0] <= spot.x() && spot.x() < t[2] && t[1] <= spot.y() && spot.y() < t[3])
                    .findFirst()
                    .orElseThrow();
            int axis = cut % 2;
            double onPoint = axis == 0 ? spot.x() : spot.y();
            double at = cut == 0 ? centre : cut < 5 ? onPoint : random.nextDouble(tile[axis], tile[axis + 2]);
            double[] rest = tile.clone();
            tile[axis + 2] = at;
            rest[axis] = at;
            tiles.add(rest);
        }
        Collections.shuffle(tiles, random);
        List<Spot> union = new ArrayList<>();
        tiles.forEach(tile -> union.addAll(Spot.in(scatter, tile[0], tile[1], tile[2], tile[3])));
        assertThat(Spot.sorted(union)).isEqualTo(whole);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void looserBoundsOnTheSpacingMoveNoPoint(Method method) {
        Field spacing = perlin().scale(30).times(4).plus(5).clamp(3.5, 6.5);
        // Always 0, which bounds cannot tell as long as they treat the two uses of the wave apart.
        Field wave = Noise.x().times(9).sin();
        Field nothing = wave.minus(wave.plus(1e-3)).abs().greater(1);
        Field loose = nothing.select(Noise.y().times(9).sin().times(7).plus(8), spacing);
        Scatter tight = Spot.layer(method, spacing);
        Scatter wide = Spot.layer(method, loose);

        assertThat(wide.spacing().min()).isLessThan(tight.spacing().min() / 2);
        assertThat(wide.spacing().max()).isGreaterThan(tight.spacing().max() * 2);
        assertThat(Spot.around(wide, 0, 40)).hasSizeGreaterThan(100).isEqualTo(Spot.around(tight, 0, 40));
    }

    @Test
    void eightThreadsSharingAScatterGetTheSerialResult() throws Exception {
        Outputs.Declared[] layers = {
            scatter("rocks", 9), scatter("trees", 3).avoid("rocks", 4).where(0.8)
        };
        Scatter serial = NoiseProgram.of(layers).scatter("trees");
        Scatter shared = NoiseProgram.of(layers).scatter("trees");
        List<Callable<List<Spot>>> jobs = new ArrayList<>();
        for (int chunk = 0; chunk < 32; chunk++) {
            double centre = 50.0 * chunk;
            jobs.add(() -> Spot.around(shared, centre, 60));
        }
        ExecutorService threads = Executors.newFixedThreadPool(8);
        try {
            List<Future<List<Spot>>> results = threads.invokeAll(jobs);
            for (int chunk = 0; chunk < results.size(); chunk++) {
                assertThat(results.get(chunk).get()).isNotEmpty().isEqualTo(Spot.around(serial, 50.0 * chunk, 60));
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void anActionMayQueryTheSameScatterOrThrow() {
        Scatter trees = Spot.layer(Method.POISSON, constant(4));
        List<Spot> expected = Spot.around(trees, 0, 20);
        List<Spot> seen = new ArrayList<>();
        trees.forEach(-20, -20, 20, 20, point -> {
            assertThat(Spot.around(trees, 500, 5)).isNotEmpty();
            seen.add(Spot.of(point));
        });
        assertThat(Spot.sorted(seen)).isEqualTo(expected);

        assertThatThrownBy(() -> trees.forEach(0, 0, 1e9, 1e9, point -> {
                    throw new IllegalStateException("enough");
                }))
                .hasMessage("enough");
        assertThat(Spot.around(trees, 0, 20)).isEqualTo(expected);
    }

    @Test
    void anEmptyRectangleHasNoPoints() {
        Scatter trees = Spot.layer(Method.POISSON, constant(4));
        Spot spot = Spot.around(trees, 0, 10).get(0);
        assertThat(Spot.in(trees, spot.x(), -10, spot.x(), 10)).isEmpty();
        assertThat(Spot.in(trees, spot.x(), spot.y(), Math.nextUp(spot.x()), Math.nextUp(spot.y())))
                .containsExactly(spot);
    }
}
