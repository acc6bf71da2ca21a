package dev.knoll.internal.batch;

import dev.knoll.internal.noise.Cellular;
import dev.knoll.internal.noise.Cellular.Metric;
import dev.knoll.internal.noise.Cellular.Result;
import dev.knoll.internal.noise.Layer;
import dev.knoll.internal.noise.Neighbour;
import dev.knoll.internal.platform.Portable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Cellular noise over a grid, in two or three dimensions. Rows that cross the same cells share their sites, and
 * short ones are joined end to end, so that each pass is long enough to pay for its start. */
final class CellSweep implements Sweep, CellWindow.Samples {
    /** A window is at most 5 by 5 cells in the plane, and 3 deep in space. */
    private static final int WINDOW = 5 * 5 * 3;

    /** The most samples in rows that are joined. */
    private static final int JOINED = 128;

    private final GridAxis[] grid = {new GridAxis(), new GridAxis(), new GridAxis()};

    private final float[][] fractions = new float[3][0];
    private final float[][][] sites = new float[WINDOW][3][0];
    private final boolean[] known = new boolean[WINDOW];
    private final CellWindow window = new CellWindow();

    /** The first few are the runs of columns that share a cell. There are none where the window serves better. */
    private final List<CellRun> runs = new ArrayList<>();

    private int runCount;
    private boolean runsAreDrawn;
    private int[] bits = {};
    private float[] values = {};

    /** The first current row's sample along y and z, at those axes. */
    private final int[] row = new int[3];

    private Cellular kernel = Cellular.of(2, 0, Metric.EUCLIDEAN, 1, Result.F1);
    private Passes passes = Passes.PLAIN;
    private Layer layer = Layer.of(kernel);
    private double[][] axes = {};

    /** How many joined rows the known sites cover. */
    private int copies;

    private long cellY;
    private long cellZ;

    @Override
    public void start(Passes chosen, Layer next, double[][] coordinates, int[] counts) {
        layer = next;
        axes = coordinates;
        passes = chosen;
        kernel = (Cellular) layer.kernel();

        for (int axis = 0; axis < kernel.dimensions(); axis++) {
            grid[axis].place(layer, axis, axes[axis], counts[axis]);
        }
        PaddedArrays.widen(fractions, Math.max(JOINED, counts[0]));
        System.arraycopy(grid[0].fractions, 0, fractions[0], 0, counts[0]);
        repeat(fractions[0], Math.min(counts[1], JOINED / counts[0]));
        values = PaddedArrays.room(values, counts[0]);
        copies = 0;
        findRuns(CellRun.serves(kernel) ? counts[0] / CellRun.SHORTEST : 0);
    }

    private void findRuns(int most) {
        runCount = 0;
        for (int start = 0; start < lineLength(); start = runs.get(runCount++).place(grid[0], start)) {
            if (runCount == most) {
                runCount = 0;
                return;
            }
            if (runCount == runs.size()) {
                runs.add(new CellRun());
            }
        }
        bits = PaddedArrays.room(bits, lineLength());
    }

    @Override
    public int lineLength() {
        return grid[0].count;
    }

    @Override
    public void add(int first, int count, float[][] sums) {
        int most = runCount > 0 ? 1 : Math.max(1, JOINED / lineLength());
        for (int done = 0, rows; done < count; done += rows) {
            row[1] = (first + done) % grid[1].count;
            row[2] = (first + done) / grid[1].count;
            rows = grid[1].endOfRun(row[1], Math.min(grid[1].count, row[1] + Math.min(most, count - done))) - row[1];
            long y = grid[1].cells[row[1]];
            long z = kernel.dimensions() == 3 ? grid[2].cells[row[2]] : 0;
            if (y != cellY || z != cellZ || rows > copies) {
                Arrays.fill(known, false);
                runsAreDrawn = false;
                cellY = y;
                cellZ = z;
                copies = rows;
            }
            if (runCount > 0) {
                addRuns(sums[done]);
            } else {
                addJoined(rows, sums, done);
            }
        }
    }

    private void addJoined(int rows, float[][] sums, int first) {
        int length = lineLength();
        for (int i = 0; i < rows; i++) {
            passes.blend().fill(fractions[1], grid[1].fractions[row[1] + i], i * length, (i + 1) * length);
        }
        if (kernel.dimensions() == 3) {
            passes.blend().fill(fractions[2], grid[2].fractions[row[2]], 0, rows * length);
        }
        float[] joined = window.compute(passes, kernel, this, rows * length);
        for (int i = 0; i < rows; i++) {
            if (i > 0) {
                System.arraycopy(joined, i * length, values, 0, length);
            }
            passes.blend().add(i == 0 ? joined : values, 1, layer.weight(), sums[first + i], length);
        }
    }

    /** Repeats the first row of an array, until it holds some number of rows. */
    private void repeat(float[] array, int rows) {
        int total = rows * lineLength();
        for (int filled = lineLength(); filled < total; filled *= 2) {
            System.arraycopy(array, 0, array, filled, Math.min(filled, total - filled));
        }
    }

    private void addRuns(float[] sum) {
        for (int i = 0; i < runCount; i++) {
            if (!runsAreDrawn) {
                runs.get(i).draw(kernel, grid[0], cellY, cellZ);
            }
            runs.get(i).nearest(grid[0].fractions, grid[1].fractions[row[1]], grid[2].fractions[row[2]], bits);
        }
        runsAreDrawn = true;
        for (int i = 0; i < lineLength(); i++) {
            // A site outside the window is at least a cell away.
            float measure = Portable.floatOfBits(bits[i]);
            values[i] = measure < 1 ? (float) Math.sqrt(measure) : search(kernel, i);
        }
        passes.blend().add(values, 1, layer.weight(), sum, lineLength());
    }

    @Override
    public float[][] fractions() {
        return fractions;
    }

    @Override
    public float[][] sites(Cellular of, int neighbour) {
        int slot = (Neighbour.step(neighbour, 0) + 2)
                + 5 * (Neighbour.step(neighbour, 1) + 2)
                + 25 * (Neighbour.step(neighbour, 2) + 1);
        if (!known[slot]) {
            known[slot] = true;
            broadcast(neighbour, sites[slot]);
        }
        return sites[slot];
    }

    private void broadcast(int neighbour, float[][] into) {
        int di = Neighbour.step(neighbour, 0);
        long j = cellY + Neighbour.step(neighbour, 1);
        long k = cellZ + Neighbour.step(neighbour, 2);
        GridAxis columns = grid[0];
        PaddedArrays.widen(into, copies * columns.count);
        for (int start = 0, end; start < columns.count; start = end) {
            end = columns.endOfRun(start, columns.count);
            int hash = kernel.hash().at(columns.cells[start] + di, j, k, 0);
            for (int axis = 0; axis < kernel.dimensions(); axis++) {
                passes.blend().fill(into[axis], Neighbour.step(neighbour, axis) + kernel.site(hash, axis), start, end);
            }
        }
        for (int axis = 0; axis < kernel.dimensions(); axis++) {
            repeat(into[axis], copies);
        }
    }

    @Override
    public double coordinate(int axis, int sample) {
        int index = axis == 0 ? sample % lineLength() : axis == 1 ? row[1] + sample / lineLength() : row[2];
        return layer.toCells(axis, axes[axis][index]);
    }
}
