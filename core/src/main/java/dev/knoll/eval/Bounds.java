package dev.knoll.eval;

/**
 * The values from {@code min} to {@code max}, both included. An end with no limit is infinite.
 *
 * @param min the lower end
 * @param max the upper end
 */
public record Bounds(float min, float max) {
    /** Whether the value lies within; false for NaN. */
    public boolean contains(float value) {
        return min <= value && value <= max;
    }

    /** Whether both ends are finite. */
    public boolean isFinite() {
        return Float.isFinite(min) && Float.isFinite(max);
    }
}
