package dev.knoll.eval;

import dev.knoll.internal.noise.Interval;
import dev.knoll.internal.run.BlockCopier;
import dev.knoll.internal.run.Routine;
import dev.knoll.internal.term.TermBounds;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Computes one field. For a given point every method gives the same bits, on every machine; filling is many times
 * faster than sampling point by point, and a grid is fastest.
 *
 * <p>An evaluator is immutable and safe to share between threads. Once a thread has used it, sampling and filling on
 * that thread allocate nothing.
 */
public final class Evaluator {
    private final Routine routine;
    private volatile @Nullable Routine withGradient;

    /**
     * Not API: ask a {@code NoiseProgram} for an evaluator.
     *
     * @hidden
     */
    public Evaluator(Routine routine) {
        this.routine = routine;
    }

    /** The value at (x, 0, 0) at time 0. */
    public float sample(double x) {
        return sample(x, 0, 0, 0);
    }

    /** The value at (x, y, 0) at time 0. */
    public float sample(double x, double y) {
        return sample(x, y, 0, 0);
    }

    /** The value at (x, y, z) at time 0. */
    public float sample(double x, double y, double z) {
        return sample(x, y, z, 0);
    }

    /** The value at (x, y, z) at time t. */
    public float sample(double x, double y, double z, double t) {
        return routine.sample(x, y, z, t);
    }

    /**
     * The value at a point, together with its exact gradient. A jump, as in {@code floor}, counts as flat.
     *
     * @param gradient receives the rates of change along x, y and z; an array of two receives the first two
     */
    public float sampleWithGradient(double x, double y, double z, double t, float[] gradient) {
        ArrayChecks.check("the gradient", gradient.length, 2);
        Routine both = withGradient;
        if (both == null) {
            both = routine.withGradient();
            withGradient = both;
        }
        return both.sample(x, y, z, t, gradient);
    }

    /** Fills the start of {@code out} with the grid's samples, row after row, on the calling thread. */
    public void fill(Grid grid, float[] out) {
        routine.fill(grid.fitting(out.length, 1), BlockCopier.FLOATS, out);
    }

    /** As {@link #fill(Grid, float[])}, but shares the work with an executor. Returns when all is filled. */
    public void fill(Grid grid, float[] out, Executor executor) {
        routine.fill(grid.fitting(out.length, 1), BlockCopier.FLOATS, out, executor);
    }

    /**
     * Fills the start of {@code ids} with the floor of each of the grid's samples, row after row, on the calling thread.
     *
     * @throws IllegalArgumentException if a sample is NaN, or its floor is no int
     * @since 0.2.0
     */
    public void fill(Grid grid, int[] ids) {
        routine.fill(grid.fitting(ids.length, 1), BlockCopier.INT_IDS, ids);
    }

    /**
     * Fills the start of {@code ids} with the floor of each of the grid's samples, row after row, on the calling thread. Read
     * an id above 127 as {@code ids[i] & 0xFF}.
     *
     * @throws IllegalArgumentException if a floor is not from 0 to 255
     * @since 0.2.0
     */
    public void fill(Grid grid, byte[] ids) {
        routine.fill(grid.fitting(ids.length, 1), BlockCopier.BYTE_IDS, ids);
    }

    /** Sets each {@code out[i]} to the value at {@code (xs[i], ys[i])}. */
    public void fill(double[] xs, double[] ys, float[] out) {
        fill(xs, ys, null, 0, ArrayChecks.count(xs, ys), out);
    }

    /**
     * Sets each {@code out[i]} to the value at {@code (xs[i], ys[i], zs[i])} at time t, for i below {@code count}.
     *
     * @param zs null for z = 0
     */
    public void fill(double[] xs, double[] ys, double @Nullable [] zs, double t, int count, float[] out) {
        ArrayChecks.checkPoints(xs, ys, zs, count, out.length);
        routine.fill(xs, ys, zs, t, count, BlockCopier.FLOATS, out);
    }

    /** Holds every value anywhere, NaN aside. The field need not reach the ends, and a later release may narrow them. */
    public Bounds bounds() {
        return bounds(TermBounds.everywhere());
    }

    /**
     * Holds every value, NaN aside, in the box between a grid's first and last samples, at the grid's time. It takes no
     * filling, so a voxel game can skip a chunk whose bounds lie all below 0 (air) or all above (rock).
     */
    public Bounds bounds(Grid box) {
        return bounds(new TermBounds(List.of(
                new Interval(box.x(0), box.x(box.width() - 1L)),
                new Interval(box.y(0), box.y(box.rows() - 1L)),
                new Interval(box.z(0), box.z(box.layers() - 1L)),
                Interval.of(box.time()))));
    }

    private Bounds bounds(TermBounds box) {
        Interval values = box.of(routine.channels().get(0));
        return new Bounds((float) values.min(), (float) values.max());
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
