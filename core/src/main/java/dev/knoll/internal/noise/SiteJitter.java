package dev.knoll.internal.noise;

/** How a cell's hash places the site of {@link Cellular} noise. */
public final class SiteJitter {
    /** Sites lie on whole multiples of 1 / GRAIN, so that their offsets from any nearby cell are exact floats. */
    public static final int GRAIN = 1 << 16;

    private SiteJitter() {}

    /** How far left a hash is rotated to bring an axis's bits to the top. */
    public static int rotation(int dimensions, int axis) {
        return axis * (dimensions == 2 ? 16 : dimensions == 3 ? 11 : 8);
    }

    /** The site's place along an axis, in [0, 1), for a jitter of {@code spread} grains. */
    public static float site(int cellHash, int rotation, int spread) {
        int draw = Integer.rotateLeft(cellHash, rotation) >>> 16;
        return ((draw * spread + (GRAIN - spread) * (GRAIN / 2)) >>> 16) * (1f / GRAIN);
    }
}
