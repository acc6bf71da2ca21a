package dev.knoll.eval;

import dev.knoll.internal.run.GridRegion;
import org.jspecify.annotations.Nullable;

/**
 * Evenly spaced sample points. Sample (column, row, layer) lies at {@code (x0 + column * step, y0 + row * step, z0 +
 * layer * step)}, and a fill stores it at index {@code (layer * rows + row) * width + column}.
 *
 * <p>Cut chunks from one grid with {@link #window}: they then agree exactly where they meet, at any step. A grid is
 * immutable.
 */
public final class Grid {
    private final GridRegion region;

    private Grid(GridRegion region) {
        if (region.width() < 1 || region.rows() < 1 || region.layers() < 1) {
            throw new IllegalArgumentException("a grid needs at least one sample each way, not " + region.width()
                    + " x " + region.rows() + " x " + region.layers());
        }
        if (!(region.step() > 0 && Double.isFinite(region.step()))) {
            throw new IllegalArgumentException("a grid's step must be a finite number above 0, not " + region.step());
        }
        for (int axis = 0; axis < 4; axis++) {
            if (!Double.isFinite(region.coordinate(axis, 0))) {
                throw new IllegalArgumentException(
                        "a grid's origin and time must be finite, not " + region.coordinate(axis, 0));
            }
        }
        this.region = region;
    }

    /** A flat grid at z = 0, whose first sample is at (x0, y0). */
    public static Grid of(double x0, double y0, double step, int width, int rows) {
        return of(x0, y0, 0, step, width, rows, 1);
    }

    /** A stack of flat grids, whose first sample is at (x0, y0, z0). */
    public static Grid of(double x0, double y0, double z0, double step, int width, int rows, int layers) {
        return new Grid(new GridRegion(x0, y0, z0, 0, step, 0, 0, 0, width, rows, layers));
    }

    /** The samples from (column, row) on, in all the layers. A window may reach outside this grid, in any direction. */
    public Grid window(long column, long row, int width, int rows) {
        return window(column, row, 0, width, rows, layers());
    }

    /** The samples from (column, row, layer) on. A window may reach outside this grid, in any direction. */
    public Grid window(long column, long row, long layer, int width, int rows, int layers) {
        return new Grid(region.window(column, row, layer, width, rows, layers));
    }

    /** A copy of this grid whose samples are taken at time t. */
    public Grid atTime(double t) {
        return new Grid(region.atTime(t));
    }

    /** The x of a column, which may lie outside the grid. */
    public double x(long column) {
        return region.coordinate(0, column);
    }

    /** The y of a row, which may lie outside the grid. */
    public double y(long row) {
        return region.coordinate(1, row);
    }

    /** The z of a layer, which may lie outside the grid. */
    public double z(long layer) {
        return region.coordinate(2, layer);
    }

    /** The t of every sample. */
    public double time() {
        return region.time();
    }

    /** The distance between neighbouring samples. */
    public double step() {
        return region.step();
    }

    /** Samples along x. */
    public int width() {
        return region.width();
    }

    /** Samples along y. */
    public int rows() {
        return region.rows();
    }

    /** Samples along z. */
    public int layers() {
        return region.layers();
    }

    /**
     * The number of samples: the length of the array to fill.
     *
     * @throws IllegalArgumentException if no array is that long
     */
    public int size() {
        if ((double) width() * rows() * layers() > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(this + " has more samples than an array holds; fill it in windows");
        }
        return width() * rows() * layers();
    }

    /** The region, after checking that an array has room for it. */
    GridRegion fitting(int length, int channels) {
        ArrayChecks.check("the output", length, (long) size() * channels);
        return region;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Grid grid && region.equals(grid.region);
    }

    @Override
    public int hashCode() {
        return region.hashCode();
    }

    @Override
    public String toString() {
        return "Grid " + width() + " x " + rows() + " x " + layers() + " from (" + x(0) + ", " + y(0) + ", " + z(0)
                + ") at step " + step();
    }
}
