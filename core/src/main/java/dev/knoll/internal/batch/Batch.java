package dev.knoll.internal.batch;

import dev.knoll.internal.noise.LayerSum;

/** One thread's means of computing sources in bulk. It owns its working arrays, and allocates nothing once warm. */
public final class Batch {
    /** The room that an array needs past its last sample, for a pass to finish on a whole vector. */
    public static final int PADDING = PaddedArrays.PADDING;

    /** A layer adds to about this many samples before the next layer takes its turn. */
    private static final int BAND_SAMPLES = 2048;

    private final PointBatch points = new PointBatch();
    private final Sweeps sweeps = new Sweeps();
    private final float[][] band = new float[Lines.MOST][0];

    private final PassChooser chooser;
    private Passes passes = Passes.PLAIN;

    /** Runs on the vector passes as they become ready, if the JVM has the module. */
    public Batch() {
        this(Passes.CHOOSER);
    }

    public Batch(PassChooser chooser) {
        this.chooser = chooser;
    }

    /** Passes for what is done with the last source's values. They need arrays with {@link #PADDING}. */
    public MixedPasses mixed() {
        return passes.mixed();
    }

    /** Sets {@code out[i]} to the value at {@code coordinates[axis][i]}, for each i below {@code count}. */
    public void points(LayerSum layers, double[][] coordinates, int count, float[] out) {
        passes = chooser.choose(layers.get(0).kernel(), false, (long) count * layers.size());
        points.addPoints(passes, layers, coordinates, count, out);
    }

    /**
     * Fills {@code out} from index 0 with the value at every combination of the coordinates {@code axes[axis][0 until
     * counts[axis]]}, the first axis varying fastest. Coordinates may be in any order and unevenly spaced. Past the
     * source's dimension, each count is 1 and each axis is unread.
     */
    public void grid(LayerSum layers, double[][] axes, int[] counts, float[] out) {
        int total = counts[0] * counts[1] * counts[2] * counts[3];
        if (total == 0) {
            return;
        }
        passes = chooser.choose(layers.get(0).kernel(), true, (long) total * layers.size());
        int swept = sweeps.start(passes, layers, axes, counts);
        if (swept > 0) {
            sweep(sweeps.started(), swept, total, out);
        }
        if (swept < layers.size()) {
            points.addGrid(passes, layers, swept, axes, counts, total, out);
        }
    }

    private void sweep(Sweep[] started, int swept, int total, float[] out) {
        int length = started[0].lineLength();
        int lines = total / length;
        int most = Math.max(1, Math.min(Lines.MOST, BAND_SAMPLES / length));
        for (int first = 0; first < lines; first += most) {
            int count = Math.min(most, lines - first);
            for (int i = 0; i < count; i++) {
                if (band[i].length < length + PaddedArrays.PADDING) {
                    band[i] = PaddedArrays.floats(length);
                }
                passes.blend().fill(band[i], 0, 0, length);
            }
            for (int layer = 0; layer < swept; layer++) {
                started[layer].add(first, count, band);
            }
            for (int i = 0; i < count; i++) {
                System.arraycopy(band[i], 0, out, (first + i) * length, length);
            }
        }
    }
}
