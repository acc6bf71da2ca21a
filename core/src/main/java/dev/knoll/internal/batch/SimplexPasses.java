package dev.knoll.internal.batch;

import dev.knoll.internal.noise.Layer;
import dev.knoll.internal.noise.Simplex;

/** The passes of {@link Simplex} in two and three dimensions. Arrays of arrays hold one for each axis. */
public class SimplexPasses {
    /** From world coordinates to a layer's skewed ones. */
    public void skewPlane(Layer layer, double[][] world, double[][] skewed, int count) {
        for (int i = 0; i < count; i++) {
            double x = layer.toCells(0, world[0][i]);
            double y = layer.toCells(1, world[1][i]);
            double skew = (x + y) * Simplex.SKEW_2;
            skewed[0][i] = x + skew;
            skewed[1][i] = y + skew;
        }
    }

    public void skewSpace(Layer layer, double[][] world, double[][] skewed, int count) {
        for (int i = 0; i < count; i++) {
            double x = layer.toCells(0, world[0][i]);
            double y = layer.toCells(1, world[1][i]);
            double z = layer.toCells(2, world[2][i]);
            double skew = (x + (y + z)) * Simplex.SKEW_3;
            skewed[0][i] = x + skew;
            skewed[1][i] = y + skew;
            skewed[2][i] = z + skew;
        }
    }

    /** Ranks the axes by their fractions, and turns the fractions into offsets from the first corner. */
    public void unskewPlane(float[][] fractions, int[][] ranks, int count) {
        float[] us = fractions[0];
        float[] vs = fractions[1];
        for (int i = 0; i < count; i++) {
            float unskew = (us[i] + vs[i]) * Simplex.UNSKEW_2;
            int rankU = notBefore(us[i], vs[i]);
            ranks[0][i] = rankU;
            ranks[1][i] = 1 - rankU;
            us[i] -= unskew;
            vs[i] -= unskew;
        }
    }

    public void unskewSpace(float[][] fractions, int[][] ranks, int count) {
        float[] us = fractions[0];
        float[] vs = fractions[1];
        float[] ws = fractions[2];
        for (int i = 0; i < count; i++) {
            float unskew = (us[i] + vs[i] + ws[i]) * Simplex.UNSKEW_3;
            int rankU = notBefore(us[i], vs[i]) + notBefore(us[i], ws[i]);
            int rankV = 1 - notBefore(us[i], vs[i]) + notBefore(vs[i], ws[i]);
            ranks[0][i] = rankU;
            ranks[1][i] = rankV;
            ranks[2][i] = 3 - rankU - rankV;
            us[i] -= unskew;
            vs[i] -= unskew;
            ws[i] -= unskew;
        }
    }

    private static int notBefore(float a, float b) {
        return ~Float.floatToRawIntBits(a - b) >>> 31;
    }

    /**
     * One axis of a corner between the first and the last. It steps to the next cell where the axis's rank is above
     * {@code threshold}.
     */
    public void corner(
            int[] ranks,
            int threshold,
            float back,
            int[] cells,
            float[] offsets,
            int[] cornerCells,
            float[] cornerOffsets,
            int count) {
        for (int i = 0; i < count; i++) {
            int step = (threshold - ranks[i]) >>> 31;
            cornerCells[i] = cells[i] + step;
            cornerOffsets[i] = offsets[i] + (back - Float.intBitsToFloat(-step & Float.floatToRawIntBits(1)));
        }
    }

    /** Adds a corner's share, at offsets that are each {@code shift} more than those given. */
    public void addPlane(float[][] gradients, float[][] offsets, float shift, float[] sum, int count) {
        float[] gx = gradients[0];
        float[] gy = gradients[1];
        float[] xs = offsets[0];
        float[] ys = offsets[1];
        for (int i = 0; i < count; i++) {
            float dx = xs[i] + shift;
            float dy = ys[i] + shift;
            sum[i] += Simplex.share(Simplex.SQUARED_RADIUS - dx * dx - dy * dy, gx[i] * dx + gy[i] * dy);
        }
    }

    public void addSpace(float[][] gradients, float[][] offsets, float shift, float[] sum, int count) {
        float[] gx = gradients[0];
        float[] gy = gradients[1];
        float[] gz = gradients[2];
        float[] xs = offsets[0];
        float[] ys = offsets[1];
        float[] zs = offsets[2];
        for (int i = 0; i < count; i++) {
            float dx = xs[i] + shift;
            float dy = ys[i] + shift;
            float dz = zs[i] + shift;
            sum[i] += Simplex.share(
                    Simplex.SQUARED_RADIUS - dx * dx - dy * dy - dz * dz, gx[i] * dx + gy[i] * dy + gz[i] * dz);
        }
    }

    /** Adds a corner's share of the slope along an axis. */
    public void addPlaneSlope(float[][] gradients, float[][] offsets, float shift, int axis, float[] sum, int count) {
        for (int i = 0; i < count; i++) {
            float dx = offsets[0][i] + shift;
            float dy = offsets[1][i] + shift;
            sum[i] += Simplex.slopeShare(
                    Simplex.SQUARED_RADIUS - dx * dx - dy * dy,
                    gradients[0][i] * dx + gradients[1][i] * dy,
                    gradients[axis][i],
                    offsets[axis][i] + shift);
        }
    }

    public void addSpaceSlope(float[][] gradients, float[][] offsets, float shift, int axis, float[] sum, int count) {
        for (int i = 0; i < count; i++) {
            float dx = offsets[0][i] + shift;
            float dy = offsets[1][i] + shift;
            float dz = offsets[2][i] + shift;
            sum[i] += Simplex.slopeShare(
                    Simplex.SQUARED_RADIUS - dx * dx - dy * dy - dz * dz,
                    gradients[0][i] * dx + gradients[1][i] * dy + gradients[2][i] * dz,
                    gradients[axis][i],
                    offsets[axis][i] + shift);
        }
    }
}
