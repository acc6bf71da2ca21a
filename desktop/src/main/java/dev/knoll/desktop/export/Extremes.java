package dev.knoll.desktop.export;

import dev.knoll.eval.Bounds;
import java.util.Optional;

/** The least and greatest of the finite values seen so far. */
final class Extremes {
    private float min = Float.POSITIVE_INFINITY;
    private float max = Float.NEGATIVE_INFINITY;

    static Extremes of(float[] values) {
        Extremes extremes = new Extremes();
        for (float value : values) {
            if (Float.isFinite(value)) {
                extremes.min = Math.min(extremes.min, value);
                extremes.max = Math.max(extremes.max, value);
            }
        }
        return extremes;
    }

    void add(Extremes other) {
        min = Math.min(min, other.min);
        max = Math.max(max, other.max);
    }

    /** Empty if no value was finite. */
    Optional<Bounds> bounds() {
        return min <= max ? Optional.of(new Bounds(min, max)) : Optional.empty();
    }
}
