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

/** Cellular noise over a grid, in two or three dimensions. Rows that cross the same cells share their sites. */
final class CellSweep implements LineSweep, CellWindow.Samples {
    /** A window is at most 5 by 5 cells in the plane, and 3 deep in space. */
    private static final int WINDOW = 5 * 5 * 3;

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

    /** The current row's sample along y and z, at those axes. */
    private final int[] row = new int[3];

    private Cellular kernel = Cellular.of(2, 0, Metric.EUCLIDEAN, 1, Result.F1);
    private Passes passes = Passes.PLAIN;
    private Layer layer = Layer.of(kernel);
    private double[][] axes = {};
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
        fractions[0] = grid[0].fractions;
        PaddedArrays.widen(fractions, counts[0]);
        forgetSites();
        findRuns(CellRun.serves(kernel) ? counts[0] / CellRun.SHORTEST : 0);
    }

    private void forgetSites() {
        Arrays.fill(known, false);
        runsAreDrawn = false;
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
        values = PaddedArrays.room(values, lineLength());
    }

    @Override
    public int lineLength() {
        return grid[0].count;
    }

    @Override
    public void add(int line, float[] sum) {
        row[1] = line % grid[1].count;
        row[2] = line / grid[1].count;
        long y = grid[1].cells[row[1]];
        long z = kernel.dimensions() == 3 ? grid[2].cells[row[2]] : 0;
        if (y != cellY || z != cellZ) {
            forgetSites();
            cellY = y;
            cellZ = z;
        }
        if (runCount > 0) {
            addRuns(sum);
            return;
        }
        for (int axis = 1; axis < kernel.dimensions(); axis++) {
            passes.blend().fill(fractions[axis], grid[axis].fractions[row[axis]], lineLength());
        }
        window.add(passes, kernel, layer.weight(), this, lineLength(), sum);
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
        int slot = (Neighbour.step(neighbour, 0) + 2) + 5 * (Neighbour.step(neighbour, 1) + 2) + 25 * (Neighbour.step(neighbour, 2) + 1);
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
        PaddedArrays.widen(into, columns.count);
        for (int start = 0, end; start < columns.count; start = end) {
            end = columns.endOfRun(start, columns.count);
            int hash = kernel.hash().at(columns.cells[start] + di, j, k, 0);
            for (int axis = 0; axis < kernel.dimensions(); axis++) {
                Arrays.fill(into[axis], start, end, Neighbour.step(neighbour, axis) + kernel.site(hash, axis));
            }
        }
    }

    @Override
    public double coordinate(int axis, int sample) {
        return layer.toCells(axis, axes[axis][axis == 0 ? sample : row[axis]]);
    }
}
