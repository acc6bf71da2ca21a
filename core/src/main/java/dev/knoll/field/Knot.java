package dev.knoll.field;

import dev.knoll.internal.tree.Value;

/** One point of a {@link Field#curve} or a {@link Field#spline}. */
public final class Knot {
    private final Value pair;

    private Knot(Field... parts) {
        this.pair = Words.list(parts);
    }

    /** The value {@code in} becomes {@code out}. */
    public static Knot at(double in, double out) {
        return at(Noise.constant(in), Noise.constant(out));
    }

    /** The value {@code in} becomes {@code out}, with fields or params for the numbers. */
    public static Knot at(Field in, Field out) {
        return new Knot(in, out);
    }

    /**
     * For a spline: the value {@code in} becomes {@code out}, and the curve has a given slope there.
     *
     * @since 0.2.0
     */
    public static Knot at(double in, double out, double slope) {
        return new Knot(Words.constants(in, out, slope));
    }

    /**
     * For a spline: a knot with a slope, of which {@code in} may be a param, and the other two fields.
     *
     * @since 0.2.0
     */
    public static Knot at(Field in, Field out, Field slope) {
        return new Knot(in, out, slope);
    }

    Value pair() {
        return pair;
    }
}
