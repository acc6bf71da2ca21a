package dev.knoll.internal.noise;

import java.util.Arrays;

/** {@link Impulses#sum} along rows: each point is drawn once for a run of columns, and added to those that it reaches. */
public final class ImpulseRows implements Rows {
    private final Columns columns = new Columns();
    private Impulses.Pulse shape = Sparse.of(2, 0, 1);
    private double[][] axes = {};
    private double gain;
    private final PulseRow pulses = new PulseRow();

    @Override
    public void start(Kernel kernel, double[][] newAxes, int[] counts) {
        shape = (Impulses.Pulse) kernel;
        axes = newAxes;
        gain = shape.gain();
        columns.place(axes[0], counts[0], shape.radius(), 0);
        pulses.start(columns);
    }

    @Override
    public void row(int row, int layer, float[] values) {
        int depth = shape.dimensions() - 2;
        double y = axes[1][row] / shape.radius();
        double z = depth == 0 ? 0 : axes[2][layer] / shape.radius();
        double[] sums = pulses.sums;
        Arrays.fill(sums, 0, columns.count, 0);
        for (int from = 0; from < columns.count; from = columns.ends[from]) {
            for (int c = -depth; c <= depth; c++) {
                for (int b = -1; b <= 1; b++) {
                    for (int a = -1; a <= 1; a++) {
                        int cell = shape.hash()
                                .at(columns.cells[from] + a, (long) Math.floor(y) + b, (long) Math.floor(z) + c, 0);
                        addCell(cell, from, a, y - Math.floor(y) - b, z - Math.floor(z) - c, depth);
                    }
                }
            }
        }
        for (int i = 0; i < columns.count; i++) {
            values[i] = (float) (gain * sums[i]);
        }
    }

    /** Adds the points of a cell that lies {@code a} cells along from a run, and whose corner the row is v and w past. */
    private void addCell(int cell, int from, double a, double v, double w, int depth) {

        for (int n = 0, points = Impulses.count(cell, shape.density()); n < points; n++) {
            int point = LatticeHash.draw(cell, n);
            double dy = v - Impulses.place(point >>> 10);
            double dz = depth * (w - Impulses.place(point >>> 20));
            double room = 1 - (dy * dy + dz * dz);
            if (room > 0) {
                double along = Impulses.place(point);
                // The slack covers the rounding of the exact test, which each column still makes.
                double reach = Math.sqrt(room + 1e-12);
                int first = columns.before(from, a + along - reach);
                int end = columns.after(from, a + along + reach);
                if (first < end) {
                    shape.addPulses(LatticeHash.draw(point, 0), pulses, a, along, dy, dz, first, end);
                }
            }
        }
    }
}
