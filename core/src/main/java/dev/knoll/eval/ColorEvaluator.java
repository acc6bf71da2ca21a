package dev.knoll.eval;

import dev.knoll.internal.run.BlockCopier;
import dev.knoll.internal.run.Routine;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Computes one colour, as an {@link Evaluator} does a field and with the same promises. Colours are packed as libGDX's
 * RGBA8888, {@code 0xRRGGBBAA}, with straight alpha; a channel outside 0 to 1 is clamped, and NaN becomes 0.
 */
public final class ColorEvaluator {
    private static final int CHANNELS = 4;

    private final Routine routine;

    /**
     * Not API: ask a {@code NoiseProgram} for an evaluator.
     *
     * @hidden
     */
    public ColorEvaluator(Routine routine) {
        this.routine = routine;
    }

    /** The colour at (x, y, 0) at time 0. */
    public int sample(double x, double y) {
        return sample(x, y, 0, 0);
    }

    /** The colour at (x, y, z) at time 0. */
    public int sample(double x, double y, double z) {
        return sample(x, y, z, 0);
    }

    /** The colour at (x, y, z) at time t. */
    public int sample(double x, double y, double z, double t) {
        return routine.samplePacked(x, y, z, t);
    }

    /** Fills the start of {@code out} with the grid's colours, row after row, on the calling thread. */
    public void fill(Grid grid, int[] out) {
        routine.fill(grid.fitting(out.length, 1), BlockCopier.RGBA8888, out);
    }

    /** As {@link #fill(Grid, int[])}, but shares the work with an executor. Returns when all is filled. */
    public void fill(Grid grid, int[] out, Executor executor) {
        routine.fill(grid.fitting(out.length, 1), BlockCopier.RGBA8888, out, executor);
    }

    /** Fills four floats for each sample: red, green, blue and alpha, neither rounded nor clamped. */
    public void fill(Grid grid, float[] out) {
        routine.fill(grid.fitting(out.length, CHANNELS), BlockCopier.FLOATS, out);
    }

    /** Sets each {@code out[i]} to the colour at {@code (xs[i], ys[i])}. */
    public void fill(double[] xs, double[] ys, int[] out) {
        fill(xs, ys, null, 0, ArrayChecks.count(xs, ys), out);
    }

    /**
     * Sets each {@code out[i]} to the colour at {@code (xs[i], ys[i], zs[i])} at time t, for i below {@code count}.
     *
     * @param zs null for z = 0
     */
    public void fill(double[] xs, double[] ys, double @Nullable [] zs, double t, int count, int[] out) {
        ArrayChecks.checkPoints(xs, ys, zs, count, out.length);
        routine.fill(xs, ys, zs, t, count, BlockCopier.RGBA8888, out);
    }

    /**
     * Not API.
     *
     * @hidden
     */
    public Routine routine() {
        return routine;
    }
}
