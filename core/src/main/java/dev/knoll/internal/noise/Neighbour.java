package dev.knoll.internal.noise;

/**
 * A cell named by its steps from a point's own cell, packed in an int: a byte for each axis, with x lowest. Of two sites
 * equally far from the point, the one in the lower neighbour counts as nearer.
 */
public final class Neighbour {
    private static final int BIAS = 64;

    private Neighbour() {}

    public static int of(int di, int dj, int dk, int dl) {
        return (di + BIAS) | (dj + BIAS) << 8 | (dk + BIAS) << 16 | (dl + BIAS) << 24;
    }

    public static int step(int neighbour, int axis) {
        return ((neighbour >>> (8 * axis)) & 255) - BIAS;
    }
}
