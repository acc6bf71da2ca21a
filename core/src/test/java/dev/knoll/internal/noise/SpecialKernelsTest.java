package dev.knoll.internal.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The promises of {@link Kernel}, for OpenSimplex2, waves, midpoint, Voss, Gabor, sparse, wavelet and blue noise. */
class SpecialKernelsTest {
    private static final int DEEPEST = 3;

    private final Random random = new Random(1);

    static Stream<Named<LongFunction<Kernel>>> kernels() {
        List<Named<LongFunction<Kernel>>> all = new ArrayList<>();
        for (int dimensions = 1; dimensions <= 4; dimensions++) {
            int n = dimensions;
            if (n >= 2) {
                all.add(named("openSimplex " + n, seed -> OpenSimplex.of(n, seed, false)));
                all.add(named("smooth openSimplex " + n, seed -> OpenSimplex.of(n, seed, true)));
            }
            if (n <= 3) {
                all.add(named("hill " + n, seed -> HillWaves.of(n, seed, HillWaves.sizes(seed, 6, 0.4))));
            }
            if (n <= 2) {
                all.add(named("midpoint " + n, seed -> Midpoint.of(n, seed, 2, 0.5)));
            }
            if (n == 2 || n == 3) {
                all.add(named("gabor " + n, seed -> Gabor.isotropic(n, seed, 1)));
                all.add(named("oriented gabor " + n, seed -> Gabor.oriented(n, seed, 2, 0.7)));
                all.add(named("sparse " + n, seed -> Sparse.of(n, seed, 2.5)));
                all.add(named("wavelet " + n, seed -> Wavelet.of(n, seed)));
            }
        }
        all.add(named("voss", seed -> Voss.of(seed, 5)));
        all.add(named("blue", Blue::of));
        return all.stream();
    }

    static Stream<Named<LongFunction<Kernel>>> lattices() {
        return kernels().filter(kind -> kind.getPayload().apply(0) instanceof LatticeKernel);
    }

    static Stream<Named<LongFunction<Kernel>>> continuous() {
        return kernels().filter(kind -> kind.getPayload().apply(0).derivative(0) != null);
    }

    private double[] point() {
        return random.doubles(4, -50, 50).toArray();
    }

    private static double at(Kernel kernel, double[] p) {
        return kernel.at(p[0], p[1], p[2], p[3]);
    }

    private static double[] moved(double[] p, int axis, double by) {
        double[] moved = p.clone();
        moved[axis] += by;
        return moved;
    }

    /** The kernel, then derivatives along the last axis and the first by turns. */
    private static List<Kernel> withDerivatives(Kernel kernel) {
        List<Kernel> chain = new ArrayList<>();
        for (Kernel next = kernel;
                next != null && chain.size() <= DEEPEST;
                next = next.derivative(axisAfter(kernel, chain.size() - 1))) {
            chain.add(next);
        }
        return chain;
    }

    private static int axisAfter(Kernel kernel, int order) {
        return order % 2 == 0 ? kernel.dimensions() - 1 : 0;
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void kernelsAreEqualJustWhenTheirArgumentsAre(LongFunction<Kernel> kind) {
        assertThat(withDerivatives(kind.apply(1)))
                .isEqualTo(withDerivatives(kind.apply(1)))
                .doesNotHaveDuplicates();
        assertThat(kind.apply(1)).hasSameHashCodeAs(kind.apply(1)).isNotEqualTo(kind.apply(2));
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void onlyTheKernelsOwnCoordinatesCountAndOneThatIsNotFiniteGivesNaN(LongFunction<Kernel> kind) {
        for (Kernel kernel : withDerivatives(kind.apply(1))) {
            double[] p = point();
            for (int axis = 0; axis < 4; axis++) {
                for (double bad : new double[] {Double.NaN, Double.NEGATIVE_INFINITY}) {
                    assertThat((Double) at(kernel, moved(p, axis, bad)))
                            .isEqualTo((Double) (axis < kernel.dimensions() ? Double.NaN : at(kernel, p)));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void valuesAndSlopesKeepTheirLimits(LongFunction<Kernel> kind) {
        int samples = 2000;
        for (Kernel kernel : withDerivatives(kind.apply(1))) {
            Interval seen = Interval.of(at(kernel, point()));
            double steepest = 0;
            for (int i = 0; i < samples; i++) {
                double[] p = point();
                double value = at(kernel, p);
                seen = seen.union(Interval.of(value));
                steepest = Math.max(
                        steepest, Math.abs(at(kernel, moved(p, i % kernel.dimensions(), 0.01)) - value) / 0.01);
            }
            assertThat(seen.clampedTo(kernel.range())).isEqualTo(seen);
            assertThat(steepest).isLessThanOrEqualTo(kernel.steepness());
            samples /= 3;
        }
    }

    @ParameterizedTest
    @MethodSource("continuous")
    void derivativesOfEveryOrderMatchCentralDifferences(LongFunction<Kernel> kind) {
        List<Kernel> chain = withDerivatives(kind.apply(1));
        double step = 2e-4;
        for (int order = 0; order + 1 < chain.size(); order++) {
            int axis = axisAfter(chain.get(0), order);
            double[] errors = new double[40];
            double size = 0;
            for (int i = 0; i < errors.length; i++) {
                double[] p = point();
                double slope = at(chain.get(order + 1), p);
                errors[i] = Math.abs(slope
                        - (at(chain.get(order), moved(p, axis, step)) - at(chain.get(order), moved(p, axis, -step)))
                                / (2 * step));
                size += Math.abs(slope);
            }
            // One sample may straddle a crease, of which midpoint noise has many.
            double error =
                    Arrays.stream(errors).sorted().limit(errors.length - 1).sum();
            assertThat(error).as("order %d", order + 1).isLessThan(0.002 * size);
        }
    }

    @ParameterizedTest
    @MethodSource("lattices")
    void aRepeatingKernelRepeatsAlongSlantedPeriodsAndThePlainOneDoesNot(LongFunction<Kernel> kind) {
        LatticeKernel plain = (LatticeKernel) kind.apply(1);
        int n = plain.dimensions();
        long[][] moves = n == 1 ? new long[][] {{7}} : new long[][] {{5, 2, n > 2 ? -1 : 0}, {-3, 4, 0, n > 3 ? 2 : 0}};
        Kernel repeating = plain.repeating(Periods.of(moves));
        for (long[] move : moves) {
            double change = 0;
            for (int i = 0; i < 30; i++) {
                double[] p = point();
                double[] q = p.clone();
                for (int step = 0; step < Math.min(n, move.length); step++) {
                    for (int axis = 0; axis < n; axis++) {
                        q[axis] += move[step] * plain.basis()[step][axis];
                    }
                }
                assertThat(Math.abs(at(repeating, q) - at(repeating, p))).isLessThan(1e-5);
                change += Math.abs(at(plain, q) - at(plain, p)) / 30;
            }
            assertThat(change).isGreaterThan(0.1);
        }
    }
}
