package dev.knoll.internal.batch;

import dev.knoll.internal.noise.LatticeHash;
import dev.knoll.internal.noise.Layer;
import java.util.Arrays;

/** A run of points short enough for its working arrays to stay in the processor's first cache. */
final class Strip {
    static final int LENGTH = 256;

    private static final LatticePasses PASSES = Passes.BEST.lattice();

    /** World coordinates, by axis. */
    final double[][] world = new double[4][LENGTH + Scratch.PADDING];

    final int[][] cells = new int[3][LENGTH + Scratch.PADDING];
    final float[][] fractions = new float[3][LENGTH + Scratch.PADDING];

    private final int[] joined = new int[LENGTH + Scratch.PADDING];
    private final double[] reaches = new double[4];
    private int count;

    int count() {
        return count;
    }

    /** Declares how many points {@link #world} now holds. */
    void loaded(int dimensions, int points) {
        count = points;
        for (int axis = 0; axis < dimensions; axis++) {
            if (points < LENGTH) {
                // A last, partial vector must not bring in the reach of an earlier strip.
                Arrays.fill(world[axis], points, points + Scratch.PADDING, 0);
            }
            reaches[axis] = PASSES.reach(world[axis], points);
        }
    }

    /** An upper limit on the size of the points' coordinates in a layer's cells; not finite if one of them is not. */
    double reach(Layer layer) {
        double sum = 0;
        for (int axis = 0; axis < layer.kernel().dimensions(); axis++) {
            sum += reaches[axis] * Math.abs(layer.frequency().get(axis))
                    + Math.abs(layer.offset().get(axis));
        }
        return sum;
    }

    /** Fills {@link #cells} and {@link #fractions} for a layer. */
    void split(Layer layer) {
        for (int axis = 0; axis < layer.kernel().dimensions(); axis++) {
            double frequency = layer.frequency().get(axis);
            PASSES.split(world[axis], frequency, layer.offset().get(axis), cells[axis], fractions[axis], count);
        }
    }

    /** {@link LatticeHash#join} of the cells some steps from those given, in an array that the next call reuses. */
    int[] join(LatticeHash hash, int dimensions, int[][] from, int di, int dj, int dk) {
        if (hash.repeats()) {
            joinWrapped(hash, dimensions, from, di, dj, dk);
            return joined;
        }
        int startX = hash.start(0) + di * LatticeHash.STEP_X;
        int startY = hash.start(1) + dj * LatticeHash.STEP_Y;
        PASSES.join(from[0], startX, from[1], startY, hash.key(dimensions), joined, count);
        if (dimensions == 3) {
            PASSES.joinZ(from[2], hash.start(2) + dk * LatticeHash.STEP_Z, joined, count);
        }
        return joined;
    }

    /** Wrapping divides, so it is done once for each run of points in one cell. */
    private void joinWrapped(LatticeHash hash, int dimensions, int[][] from, int di, int dj, int dk) {
        int[] xs = from[0];
        int[] ys = from[1];
        int[] zs = from[dimensions - 1];
        for (int start = 0, end; start < count; start = end) {
            end = PASSES.endOfRun(xs, ys, zs, start, count);
            long k = dimensions == 3 ? zs[start] + dk : 0;
            Arrays.fill(joined, start, end, hash.join(xs[start] + di, ys[start] + dj, k, 0));
        }
    }
}
