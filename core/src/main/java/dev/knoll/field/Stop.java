package dev.knoll.field;

import dev.knoll.internal.tree.Value;

/** One colour of a {@link Field#ramp}. Two at one value make a hard edge. */
public final class Stop {
    private final Value pair;

    private Stop(Spatial<?> position, Spatial<?> result) {
        this.pair = Value.list(position.tree(), result.tree());
    }

    /** A value and its colour, written as for {@link Noise#color}. */
    public static Stop at(double value, String color) {
        return at(Noise.constant(value), Noise.color(color));
    }

    /** A value, which may be a field or a param, and its colour, which may vary from place to place. */
    public static Stop at(Field value, ColorField color) {
        return new Stop(value, color);
    }

    Value pair() {
        return pair;
    }
}
