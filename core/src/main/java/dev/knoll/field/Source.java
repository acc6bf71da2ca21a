package dev.knoll.field;

import dev.knoll.internal.tree.Value;
import java.util.Map;
import java.util.function.Function;

/**
 * A field of noise whose options can still be set. Each method returns a changed copy.
 *
 * @param <S> the kind of source
 */
public abstract class Source<S extends Source<S>> extends Field {
    private final Function<Value, S> remake;

    Source(Value tree, Function<Value, S> remake) {
        super(tree);
        this.remake = remake;
    }

    final S with(String option, Value value) {
        return remake.apply(Words.with(tree(), Map.of(option, value)));
    }

    /** The size of a feature: one number, or one for each coordinate to stretch it. */
    public S scale(double... sizes) {
        return scale(Words.constants(sizes));
    }

    /** The size of a feature, as params: one, or one for each coordinate to stretch it. */
    public S scale(Field... sizes) {
        return with("scale", Words.list(sizes));
    }

    /** Features per unit, in place of a scale. */
    public S frequency(double... frequencies) {
        return frequency(Words.constants(frequencies));
    }

    /** Features per unit, as params, in place of a scale. */
    public S frequency(Field... frequencies) {
        return with("frequency", Words.list(frequencies));
    }

    /** Each seed gives unrelated noise. */
    public S seed(long seed) {
        return with("seed", new Value.Whole(seed));
    }

    /** A seed given as a word; each gives unrelated noise. */
    public S seed(String seed) {
        return with("seed", Value.of(seed));
    }

    /** A seed given as a param; each value gives unrelated noise. */
    public S seed(Field seed) {
        return with("seed", seed.tree());
    }

    /** The blend between lattice points. */
    public enum Curve {
        /** Straight, with creases. */
        LINEAR,
        /** Half a cosine wave. */
        COSINE,
        /** Smooth, with faint lines when lit. */
        CUBIC,
        /** Smooth even when lit. */
        QUINTIC
    }

    /** How a cellular source measures distance. */
    public enum Metric {
        /** In a straight line: round. */
        EUCLIDEAN,
        /** Along the axes: diamonds. */
        MANHATTAN,
        /** By the longest axis: squares. */
        CHEBYSHEV
    }

    /** What a cellular source gives. */
    public enum Returns {
        /** The distance to the nearest point. */
        F1,
        /** The distance to the second nearest. */
        F2,
        /** Their difference: 0 on borders. */
        F2_MINUS_F1,
        /** The true distance to the border. */
        EDGE,
        /** A flat value from -1 to 1 for each cell. */
        ID
    }

    /** The colours of noise, from smooth to harsh. */
    public enum Spectrum {
        /** Amplitude goes as 1/f. */
        RED,
        /** As 1 over the root of f. */
        PINK,
        /** Amplitude is equal at every frequency. */
        WHITE,
        /** As the root of f. */
        BLUE,
        /** As f. */
        VIOLET
    }

    /** See {@link Noise#white}. */
    public static final class White extends Source<White> {
        White(Value tree) {
            super(tree, White::new);
        }
    }

    /** See {@link Noise#value}. */
    public static final class ValueNoise extends Source<ValueNoise> {
        ValueNoise(Value tree) {
            super(tree, ValueNoise::new);
        }

        /** The blend between lattice points. */
        public ValueNoise curve(Curve curve) {
            return with("curve", Words.choice(curve));
        }
    }

    /** See {@link Noise#perlin}. */
    public static final class Perlin extends Source<Perlin> {
        Perlin(Value tree) {
            super(tree, Perlin::new);
        }

        /** The blend between lattice points. */
        public Perlin curve(Curve curve) {
            return with("curve", Words.choice(curve));
        }
    }

    /** See {@link Noise#simplex}. */
    public static final class Simplex extends Source<Simplex> {
        Simplex(Value tree) {
            super(tree, Simplex::new);
        }
    }

    /** See {@link Noise#openSimplex}. */
    public static final class OpenSimplex extends Source<OpenSimplex> {
        OpenSimplex(Value tree) {
            super(tree, OpenSimplex::new);
        }

        /** Whether to use the wider, smoother kernel. */
        public OpenSimplex smooth(boolean smooth) {
            return with("smooth", new Value.Flag(smooth));
        }
    }

    /** See {@link Noise#cellular}. */
    public static final class Cellular extends Source<Cellular> {
        Cellular(Value tree) {
            super(tree, Cellular::new);
        }

        /** What it gives. */
        public Cellular returns(Returns returns) {
            return with("returns", returns == Returns.F2_MINUS_F1 ? Value.of("f2-f1") : Words.choice(returns));
        }

        /** How it measures distance. */
        public Cellular metric(Metric metric) {
            return with("metric", Words.choice(metric));
        }

        /** How far points stray from their cells' centres, from 0 (squares) to 1. */
        public Cellular jitter(double jitter) {
            return jitter(Noise.constant(jitter));
        }

        /** How far points stray from their cells' centres, as a param from 0 (squares) to 1. */
        public Cellular jitter(Field jitter) {
            return with("jitter", jitter.tree());
        }
    }

    /** See {@link Noise#hill}. */
    public static final class Hill extends Source<Hill> {
        Hill(Value tree) {
            super(tree, Hill::new);
        }

        /** The size of each wave, in place of waves and smoothness. */
        public Hill sizes(double... sizes) {
            return sizes(Words.constants(sizes));
        }

        /** The size of each wave, as params, in place of waves and smoothness. */
        public Hill sizes(Field... sizes) {
            return with("sizes", Words.list(sizes));
        }

        /** How many sizes of wave; more is closer to uniform. */
        public Hill waves(int waves) {
            return waves(Noise.constant(waves));
        }

        /** How many sizes of wave, as a param; more is closer to uniform. */
        public Hill waves(Field waves) {
            return with("waves", waves.tree());
        }

        /** Higher leaves less fine detail. */
        public Hill smoothness(double smoothness) {
            return smoothness(Noise.constant(smoothness));
        }

        /** The smoothness, as a param; higher leaves less fine detail. */
        public Hill smoothness(Field smoothness) {
            return with("smoothness", smoothness.tree());
        }
    }

    /** See {@link Noise#spectral}. */
    public static final class Spectral extends Source<Spectral> {
        Spectral(Value tree) {
            super(tree, Spectral::new);
        }

        /** How amplitude goes with frequency. */
        public Spectral color(Spectrum color) {
            return with("color", Words.choice(color));
        }

        /** Amplitude goes as frequency to this power, in place of a colour; higher is harsher. */
        public Spectral exponent(double exponent) {
            return exponent(Noise.constant(exponent));
        }

        /** Amplitude goes as frequency to the power of a param, in place of a colour; higher is harsher. */
        public Spectral exponent(Field exponent) {
            return with("exponent", exponent.tree());
        }

        /** How many frequencies; more gives finer detail. */
        public Spectral harmonics(int harmonics) {
            return harmonics(Noise.constant(harmonics));
        }

        /** How many frequencies, as a param; more gives finer detail. */
        public Spectral harmonics(Field harmonics) {
            return with("harmonics", harmonics.tree());
        }

        /** Chosen frequencies, each with its amplitude, in place of the harmonics. */
        public Spectral frequencies(double[] frequencies, double[] amplitudes) {
            return frequencies(Words.constants(frequencies), Words.constants(amplitudes));
        }

        /** Chosen frequencies, each with its amplitude, in place of the harmonics. Both may be params. */
        public Spectral frequencies(Field[] frequencies, Field[] amplitudes) {
            return new Spectral(Words.with(
                    tree(), Map.of("frequencies", Words.list(frequencies), "amplitudes", Words.list(amplitudes))));
        }
    }

    /** See {@link Noise#midpoint}. */
    public static final class Midpoint extends Source<Midpoint> {
        Midpoint(Value tree) {
            super(tree, Midpoint::new);
        }

        /** How often each cell is halved; more gives finer detail. */
        public Midpoint levels(int levels) {
            return levels(Noise.constant(levels));
        }

        /** How often each cell is halved, as a param; more gives finer detail. */
        public Midpoint levels(Field levels) {
            return with("levels", levels.tree());
        }

        /** Higher is rougher. */
        public Midpoint roughness(double roughness) {
            return roughness(Noise.constant(roughness));
        }

        /** The roughness, as a param; higher is rougher. */
        public Midpoint roughness(Field roughness) {
            return with("roughness", roughness.tree());
        }
    }

    /** See {@link Noise#voss}. */
    public static final class Voss extends Source<Voss> {
        Voss(Value tree) {
            super(tree, Voss::new);
        }

        /** How many octaves of held values. */
        public Voss rows(int rows) {
            return rows(Noise.constant(rows));
        }

        /** How many octaves of held values, as a param. */
        public Voss rows(Field rows) {
            return with("rows", rows.tree());
        }
    }

    /** See {@link Noise#gabor}. */
    public static final class Gabor extends Source<Gabor> {
        Gabor(Value tree) {
            super(tree, Gabor::new);
        }

        /** The direction of the ripples, in radians; without it they run every way. */
        public Gabor orientation(double orientation) {
            return orientation(Noise.constant(orientation));
        }

        /** The direction of the ripples, as a param in radians; without it they run every way. */
        public Gabor orientation(Field orientation) {
            return with("orientation", orientation.tree());
        }

        /** Higher gives shorter, less regular ripples. */
        public Gabor bandwidth(double bandwidth) {
            return bandwidth(Noise.constant(bandwidth));
        }

        /** The bandwidth, as a param; higher gives shorter, less regular ripples. */
        public Gabor bandwidth(Field bandwidth) {
            return with("bandwidth", bandwidth.tree());
        }
    }

    /** See {@link Noise#sparse}. */
    public static final class Sparse extends Source<Sparse> {
        Sparse(Value tree) {
            super(tree, Sparse::new);
        }

        /** How many blobs; higher looks more like other noise. */
        public Sparse density(double density) {
            return density(Noise.constant(density));
        }

        /** How many blobs, as a param; higher looks more like other noise. */
        public Sparse density(Field density) {
            return with("density", density.tree());
        }
    }

    /** See {@link Noise#wavelet}. */
    public static final class Wavelet extends Source<Wavelet> {
        Wavelet(Value tree) {
            super(tree, Wavelet::new);
        }
    }

    /** See {@link Noise#blue}. */
    public static final class Blue extends Source<Blue> {
        Blue(Value tree) {
            super(tree, Blue::new);
        }
    }
}
