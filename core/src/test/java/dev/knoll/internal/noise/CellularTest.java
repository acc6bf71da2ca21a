package dev.knoll.internal.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knoll.internal.noise.Cellular.Metric;
import dev.knoll.internal.noise.Cellular.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Cellular noise at full jitter, against searches that take no short cut. */
class CellularTest {
    private static final double CLOSE = 2e-6;

    private final Random random = new Random(1);

    private record Site(double[] place, int hash, int steps) {}

    static Stream<Arguments> everyMetricAndDimension() {
        return Stream.of(Metric.values())
                .flatMap(metric -> IntStream.rangeClosed(1, 4).mapToObj(n -> Arguments.of(metric, n)));
    }

    @ParameterizedTest
    @MethodSource("everyMetricAndDimension")
    void theNearestTwoSitesAreThoseOfABruteForceSearch(Metric metric, int n) {
        for (int cell = 0; cell < (n < 3 ? 600 : 200 / (n * n)); cell++) {
            double[] corner = random.ints(n, -1000, 1000).asDoubleStream().toArray();
            List<Site> sites = sitesAround(corner);
            for (int i = 0; i < 30; i++) {
                double[] p = inside(corner);
                Site first = nearest(metric, sites, p, null);
                double f1 = distance(metric, first.place, p);
                double f2 = distance(metric, nearest(metric, sites, p, first).place, p);
                assertThat(new double[] {
                            at(metric, Result.F1, p), at(metric, Result.F2, p), at(metric, Result.F2_MINUS_F1, p)
                        })
                        .containsExactly(new double[] {f1, f2, f2 - f1}, within(CLOSE));
                if (f2 - f1 > CLOSE) {
                    assertThat(at(metric, Result.ID, p)).isEqualTo(Cellular.id(first.hash));
                }
            }
        }
    }

    @Test
    void sitesBeyondTheThreeByThreeCellsAreFound() {
        int beyond = 0;
        for (int cell = 0; cell < 20_000; cell++) {
            double[] p = {cell + 0.001, 0.4};
            List<Site> sites = sitesAround(new double[] {cell, 0});
            Site second = nearest(Metric.EUCLIDEAN, sites, p, nearest(Metric.EUCLIDEAN, sites, p, null));
            if (second.steps > 1) {
                beyond++;
                assertThat(at(Metric.EUCLIDEAN, Result.F2, p))
                        .isCloseTo(distance(Metric.EUCLIDEAN, second.place, p), within(CLOSE));
            }
        }
        assertThat(beyond).isPositive();
    }

    /** No way out of the region is shorter than the edge distance, and a search for short ones comes down to it. */
    @ParameterizedTest
    @MethodSource("everyMetricAndDimension")
    void theEdgeDistanceIsTheShortestWayOutOfTheRegion(Metric metric, int n) {
        for (int i = 0; i < 25; i++) {
            double[] corner = random.ints(n, -1000, 1000).asDoubleStream().toArray();
            double[] p = inside(corner);
            List<Site> sites = sitesAround(corner);
            sites.sort(Comparator.comparingDouble(site -> distance(metric, site.place, p)));
            double own = distance(metric, sites.get(0).place, p);
            double shortest = Double.POSITIVE_INFINITY;
            // By the triangle inequality, a site takes over no sooner than half the difference in distance.
            for (int k = 1; (distance(metric, sites.get(k).place, p) - own) / 2 < shortest; k++) {
                shortest = Math.min(shortest, shortestWay(metric, p, sites.get(0), sites.get(k)));
            }
            assertThat(at(metric, Result.EDGE, p)).isBetween(shortest - 0.002, shortest + CLOSE);
        }
    }

    /** Climbs from random directions toward the one in which the other site takes over soonest. */
    private double shortestWay(Metric metric, double[] p, Site own, Site other) {
        double[] best = new double[p.length];
        Arrays.setAll(best, axis -> other.place[axis] - p[axis]);
        double shortest = Double.POSITIVE_INFINITY;
        for (int round = 0; round < 1500; round++) {
            double[] direction = best.clone();
            double spread = round == 0 ? 0 : Math.pow(10, random.nextDouble(-3, 1));
            int kept = random.nextInt(1 << p.length);
            Arrays.setAll(direction, axis -> switch (random.nextInt(8)) {
                case 0 -> 0;
                case 1 -> Math.signum(random.nextGaussian());
                default -> direction[axis] + (kept >> axis & 1) * spread * random.nextGaussian();
            });
            double length = distance(metric, direction, new double[p.length]);
            Arrays.setAll(direction, axis -> direction[axis] / length);
            double far = Math.min(shortest, 4);
            if (takesOver(metric, p, direction, far, own, other)) {
                for (double step = far / 2; step > 1e-7; step /= 2) {
                    far -= takesOver(metric, p, direction, far - step, own, other) ? step : 0;
                }
                shortest = far;
                best = direction;
            }
        }
        return shortest;
    }

    private static boolean takesOver(Metric metric, double[] p, double[] direction, double way, Site own, Site other) {
        double[] q = new double[p.length];
        Arrays.setAll(q, axis -> p[axis] + way * direction[axis]);
        return distance(metric, other.place, q) <= distance(metric, own.place, q);
    }

    private double[] inside(double[] corner) {
        return Arrays.stream(corner).map(c -> c + random.nextDouble()).toArray();
    }

    /** The sites of seven cells along each axis. */
    private static List<Site> sitesAround(double[] corner) {
        int n = corner.length;
        Cellular kernel = Cellular.of(n, 7, Metric.EUCLIDEAN, 1, Result.F1);
        List<Site> sites = new ArrayList<>();
        for (int index = 0; index < Math.pow(7, n); index++) {
            long[] cell = new long[4];
            int steps = 0;
            for (int axis = 0, digits = index; axis < n; axis++, digits /= 7) {
                cell[axis] = (long) corner[axis] + digits % 7 - 3;
                steps = Math.max(steps, Math.abs(digits % 7 - 3));
            }
            int hash = kernel.hash().at(cell[0], cell[1], cell[2], cell[3]);
            double[] place = new double[n];
            Arrays.setAll(place, axis -> cell[axis] + (double) kernel.site(hash, axis));
            sites.add(new Site(place, hash, steps));
        }
        return sites;
    }

    private static Site nearest(Metric metric, List<Site> sites, double[] p, Site except) {
        return sites.stream()
                .filter(site -> site != except)
                .min(Comparator.comparingDouble(site -> distance(metric, site.place, p)))
                .orElseThrow();
    }

    private static double distance(Metric metric, double[] a, double[] b) {
        double total = 0;
        for (int axis = 0; axis < a.length; axis++) {
            double d = Math.abs(a[axis] - b[axis]);
            total = metric == Metric.CHEBYSHEV ? Math.max(total, d) : total + (metric == Metric.MANHATTAN ? d : d * d);
        }
        return metric == Metric.EUCLIDEAN ? Math.sqrt(total) : total;
    }

    private static double at(Metric metric, Result result, double[] point) {
        double[] p = Arrays.copyOf(point, 4);
        return Cellular.of(point.length, 7, metric, 1, result).at(p[0], p[1], p[2], p[3]);
    }
}
