package dev.knoll.internal.batch;

import dev.knoll.internal.noise.Layers;
import java.util.Arrays;

/** One thread's means of computing sources in bulk. It owns its working arrays, and allocates nothing once warm. */
public final class Batch {
    private final Points points = new Points();
    private final Sweeps sweeps = new Sweeps();
    private final Rows rows = new Rows();
    private float[] line = {};

    /** Sets {@code out[i]} to the value at {@code coordinates[axis][i]}, for each i below {@code count}. */
    public void points(Layers layers, double[][] coordinates, int count, float[] out) {
        for (int from = 0; from < count; from += Strip.LENGTH) {
            int length = Math.min(Strip.LENGTH, count - from);
            for (int axis = 0; axis < layers.dimensions(); axis++) {
                System.arraycopy(coordinates[axis], from, points.coordinates()[axis], 0, length);
            }
            System.arraycopy(points.values(layers, length), 0, out, from, length);
        }
    }

    /**
     * Fills {@code out} from index 0 with the value at every combination of the coordinates {@code axes[axis][0 until
     * counts[axis]]}, the first axis varying fastest. Coordinates may be in any order and unevenly spaced. Past the
     * source's dimension, each count is 1 and each axis is unread.
     */
    public void grid(Layers layers, double[][] axes, int[] counts, float[] out) {
        grid(layers, axes, counts, out, 0, counts[0], counts[0] * counts[1]);
    }

    /** The same into part of a larger array: from {@code start}, with rows and planes some strides apart. */
    public void grid(
            Layers layers, double[][] axes, int[] counts, float[] out, int start, int rowStride, int planeStride) {
        int total = counts[0] * counts[1] * counts[2] * counts[3];
        if (total == 0) {
            return;
        }
        rows.begin(counts, start, rowStride, planeStride);
        Sweep[] started = sweeps.start(layers, axes, counts);
        if (started == null) {
            asPoints(layers, axes, counts, total, out);
            return;
        }
        int length = started[0].lineLength();
        line = Scratch.room(line, length);
        for (int index = 0; index < total / length; index++) {
            Arrays.fill(line, 0, length, 0);
            for (int layer = 0; layer < layers.size(); layer++) {
                started[layer].add(index, line);
            }
            rows.append(line, length, out);
        }
    }

    private void asPoints(Layers layers, double[][] axes, int[] counts, int total, float[] out) {
        double[][] strip = points.coordinates();
        int column = 0;
        int row = 0;
        for (int done = 0; done < total; done += Strip.LENGTH) {
            int length = Math.min(Strip.LENGTH, total - done);
            for (int filled = 0; filled < length; ) {
                int run = Math.min(length - filled, counts[0] - column);
                System.arraycopy(axes[0], column, strip[0], filled, run);
                for (int axis = 1, digits = row; axis < layers.dimensions(); digits /= counts[axis++]) {
                    Arrays.fill(strip[axis], filled, filled + run, axes[axis][digits % counts[axis]]);
                }
                filled += run;
                column += run;
                if (column == counts[0]) {
                    column = 0;
                    row++;
                }
            }
            rows.append(points.values(layers, length), length, out);
        }
    }
}
