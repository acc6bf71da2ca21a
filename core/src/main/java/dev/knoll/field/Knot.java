package dev.knoll.field;

import dev.knoll.internal.tree.Value;

/** One point of a {@link Field#curve}. */
public final class Knot {
    private final Value pair;

    private Knot(Spatial<?> position, Spatial<?> result) {
        this.pair = Value.list(position.tree(), result.tree());
    }

    /** The value {@code in} becomes {@code out}. */
    public static Knot at(double in, double out) {
        return at(Noise.constant(in), Noise.constant(out));
    }

    /** The same, with fields or params. */
    public static Knot at(Field in, Field out) {
        return new Knot(in, out);
    }

    Value pair() {
        return pair;
    }
}
