package dev.knoll.internal.batch;

import dev.knoll.internal.noise.Layers;

/** One thread's means of computing sources in bulk. It owns its working arrays, and allocates nothing once warm. */
public final class Batch {
    /** Sets {@code out[i]} to the value at {@code coordinates[axis][i]}, for each i below {@code count}. */
    public void points(Layers layers, double[][] coordinates, int count, float[] out) {
        int dimensions = layers.dimensions();
        for (int i = 0; i < count; i++) {
            out[i] = layers.at(
                    coordinates[0][i],
                    dimensions > 1 ? coordinates[1][i] : 0,
                    dimensions > 2 ? coordinates[2][i] : 0,
                    dimensions > 3 ? coordinates[3][i] : 0);
        }
    }

    /**
     * Fills {@code out} from index 0 with the value at every combination of the coordinates {@code axes[axis][0 until
     * counts[axis]]}, the first axis varying fastest. Coordinates may be in any order and unevenly spaced. Past the
     * source's dimension, each count is 1 and each axis is unread.
     */
    public void grid(Layers layers, double[][] axes, int[] counts, float[] out) {
        int dimensions = layers.dimensions();
        int next = 0;
        for (int l = 0; l < counts[3]; l++) {
            for (int k = 0; k < counts[2]; k++) {
                for (int j = 0; j < counts[1]; j++) {
                    for (int i = 0; i < counts[0]; i++) {
                        out[next++] = layers.at(
                                axes[0][i],
                                dimensions > 1 ? axes[1][j] : 0,
                                dimensions > 2 ? axes[2][k] : 0,
                                dimensions > 3 ? axes[3][l] : 0);
                    }
                }
            }
        }
    }
}
