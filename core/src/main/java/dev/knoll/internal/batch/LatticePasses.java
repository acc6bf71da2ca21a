package dev.knoll.internal.batch;

import dev.knoll.internal.noise.Fixed;

/** The passes from coordinates to cells. */
public class LatticePasses {
    /** A number no smaller than the size of any coordinate, and NaN or infinite if one is. */
    public double reach(double[] coordinates, int count) {
        int largest = 0;
        for (int i = 0; i < count; i++) {
            largest = Math.max(largest, (int) (Double.doubleToRawLongBits(coordinates[i]) >>> 32) & Integer.MAX_VALUE);
        }
        return aboveHighWord(largest);
    }

    /** The largest double whose top 32 bits are given. */
    protected static double aboveHighWord(int bits) {
        return Double.longBitsToDouble((long) bits << 32 | 0xFFFFFFFFL);
    }

    /**
     * Splits {@code (coordinate * frequency + offset) * stretch} as {@link Fixed} does. It must be smaller than {@link
     * Fixed#NEAR}.
     */
    public void split(
            double[] coordinates,
            double frequency,
            double offset,
            double stretch,
            int[] cells,
            float[] fractions,
            int count) {
        for (int i = 0; i < count; i++) {
            long fixed = Fixed.near((coordinates[i] * frequency + offset) * stretch);
            cells[i] = (int) Fixed.cell(fixed);
            fractions[i] = Fixed.fraction(fixed);
        }
    }

    /** The index after the run of points that share the cell of point {@code start}; at most {@code count}. */
    public int endOfRun(int[] xs, int[] ys, int[] zs, int start, int count) {
        int end = start + 1;
        while (end < count && xs[end] == xs[start] && ys[end] == ys[start] && zs[end] == zs[start]) {
            end++;
        }
        return end;
    }
}
