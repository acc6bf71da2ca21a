package dev.knoll.internal.geometry;

import dev.knoll.internal.term.Lookup;

/**
 * A lookup that computes a run of samples along x in one cell at a time. A grid is cut into the rectangles that its cells
 * cover, so the wide empty cells between points and roads cost next to nothing. A lone sample is a run of one.
 */
interface RunLookup extends ProximityLookup, Lookup.OnGrid {
    /** The rows taken together, which bounds the depth of the recursion. */
    int BAND = 32;

    /** How many of x, y, z and t are its inputs. */
    int inputs();

    /** Sets {@code out[offset + i]} for each i from {@code from} up to {@code to}, or has the samples set it later. */
    void run(
            Cell cell,
            double[] xs,
            int from,
            int to,
            double y,
            double z,
            double t,
            Samples samples,
            double[] out,
            int offset);

    /** Whether a run in some cell would change nothing. */
    default boolean skips(Cell cell) {
        return false;
    }

    /** Sets the results that were left to the samples. */
    void finish(Samples samples, double[] out);

    @Override
    default void compute(double[][] places, int count, double[] out) {
        int first = wholeInputs();
        double[] xs = places[first];
        double[] ys = places[first + 1];
        try (Samples samples = Samples.borrow()) {
            Cell cell = Cell.NOWHERE;
            for (int from = 0, to; from < count; from = to) {
                cell = index().at(cell, xs[from], ys[from], inputs() > 2 ? places[first + 2][from] : 0);
                to = index().isDeep() ? from + 1 : cell.endOfRun(xs, ys, from, count);
                for (int i = from; i < to && !skips(cell); i++) {
                    double z = inputs() > 2 ? places[first + 2][i] : 0;
                    run(cell, xs, i, i + 1, ys[i], z, inputs() > 3 ? places[first + 3][i] : 0, samples, out, 0);
                }
            }
            finish(samples, out);
        }
    }

    @Override
    default void computeGrid(double[][] axes, int[] counts, double[] out) {
        int first = wholeInputs();
        int width = counts[first];
        int rows = counts[first + 1];
        int layers = inputs() > 2 ? counts[first + 2] : 1;
        try (Samples samples = Samples.borrow()) {
            Cell cell = Cell.NOWHERE;
            for (int slice = 0; slice < layers * (inputs() > 3 ? counts[first + 3] : 1); slice++) {
                double z = inputs() > 2 ? axes[first + 2][slice % layers] : 0;
                double t = inputs() > 3 ? axes[first + 3][slice / layers] : 0;
                for (int row = 0; row < rows; row += BAND) {
                    int bottom = Math.min(rows, row + BAND);
                    cell = rectangle(
                            cell, axes, width, 0, width, row, bottom, z, t, samples, out, slice * width * rows);
                }
            }
            finish(samples, out);
        }
    }

    /** Takes the cells along the top of a rectangle, and then what lies below each. Returns the last. */
    private Cell rectangle(
            Cell last,
            double[][] axes,
            int width,
            int left,
            int right,
            int top,
            int bottom,
            double z,
            double t,
            Samples samples,
            double[] out,
            int offset) {
        double[] xs = axes[wholeInputs()];
        double[] ys = axes[wholeInputs() + 1];
        Cell cell = last;
        for (int from = left, to; from < right; from = to) {
            cell = index().at(cell, xs[from], ys[top], z);
            to = cell.endOfRun(Nodes.X, xs, from, right);
            int below = cell.endOfRun(Nodes.Y, ys, top, bottom);
            for (int row = top; row < below && !skips(cell); row++) {
                run(cell, xs, from, to, ys[row], z, t, samples, out, offset + row * width);
            }
            if (below < bottom) {
                cell = rectangle(cell, axes, width, from, to, below, bottom, z, t, samples, out, offset);
            }
        }
        return cell;
    }
}
