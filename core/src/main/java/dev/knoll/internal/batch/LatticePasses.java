package dev.knoll.internal.batch;

import dev.knoll.internal.noise.Fixed;
import dev.knoll.internal.noise.Gradients;
import dev.knoll.internal.noise.LatticeHash;

/** The passes from coordinates to cells, from cells to hashes, and from hashes to what they choose. */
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

    /** Splits {@code coordinate * frequency + offset} as {@link Fixed} does. It must be below {@link Fixed#NEAR}. */
    public void split(
            double[] coordinates, double frequency, double offset, int[] cells, float[] fractions, int count) {
        for (int i = 0; i < count; i++) {
            long fixed = Fixed.near(coordinates[i] * frequency + offset);
            cells[i] = (int) Fixed.cell(fixed);
            fractions[i] = Fixed.fraction(fixed);
        }
    }

    /** {@link LatticeHash#join} for a plane that does not repeat, with the step to a corner folded into the starts. */
    public void join(int[] xs, int startX, int[] ys, int startY, int key, int[] joined, int count) {
        for (int i = 0; i < count; i++) {
            joined[i] = (xs[i] * LatticeHash.STEP_X + startX) ^ (ys[i] * LatticeHash.STEP_Y + startY) ^ key;
        }
    }

    /** Joins in the third axis. */
    public void joinZ(int[] zs, int startZ, int[] joined, int count) {
        for (int i = 0; i < count; i++) {
            joined[i] ^= zs[i] * LatticeHash.STEP_Z + startZ;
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

    /** The lattice values of value noise. */
    public void values(int[] joined, float[] values, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = LatticeHash.signed(LatticeHash.polish(LatticeHash.scramble(joined[i])));
        }
    }

    /** Gradients in the plane. */
    public void gradients(int[] joined, float[] gx, float[] gy, int count) {
        for (int i = 0; i < count; i++) {
            int hash = LatticeHash.scramble(joined[i]);
            gx[i] = Gradients.arcX(hash);
            gy[i] = Gradients.arcY(hash);
        }
    }

    /** Gradients in space. */
    public void gradients(int[] joined, float[] gx, float[] gy, float[] gz, int count) {
        for (int i = 0; i < count; i++) {
            int hash = LatticeHash.scramble(joined[i]);
            float ring = Gradients.ring(hash);
            gx[i] = ring * Gradients.arcX(hash);
            gy[i] = ring * Gradients.arcY(hash);
            gz[i] = Gradients.height(hash);
        }
    }
}
