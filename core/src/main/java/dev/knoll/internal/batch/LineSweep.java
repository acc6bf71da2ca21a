package dev.knoll.internal.batch;

/** A sweep that gains nothing from taking several lines at once. */
interface LineSweep extends Sweep {
    /** Adds the layer's values along a line to a padded array. */
    void add(int line, float[] sum);

    @Override
    default void add(int first, int count, float[][] sums) {
        for (int i = 0; i < count; i++) {
            add(first + i, sums[i]);
        }
    }
}
