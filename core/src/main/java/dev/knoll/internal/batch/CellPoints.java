package dev.knoll.internal.batch;

import dev.knoll.internal.noise.Cellular;
import dev.knoll.internal.noise.Layer;
import dev.knoll.internal.noise.Neighbour;

/** Cellular noise at a strip of points, in two or three dimensions. */
final class CellPoints implements CellWindow.Samples {
    /** With runs of points in one cell this long, hashing once a run beats hashing every point. */
    private static final int LONG_RUN = 24;

    /** The runs are counted only when the sites are asked for. */
    private static final int UNCOUNTED = -1;

    private final Strip strip;
    private final CellWindow window = new CellWindow();
    private final float[][][] sites = new float[3][3][Strip.LENGTH + PaddedArrays.PADDING];
    private final double[] frequencies = new double[3];
    private final double[] offsets = new double[3];

    /** Where each run ends; there are none when each point is hashed. */
    private final int[] ends = new int[Strip.LENGTH];

    private int runs;

    CellPoints(Strip strip) {
        this.strip = strip;
    }

    void add(Layer layer, Cellular kernel, float[] sum) {
        for (int axis = 0; axis < kernel.dimensions(); axis++) {
            frequencies[axis] = layer.frequency().get(axis);
            offsets[axis] = layer.offset().get(axis);
        }
        strip.split(layer);
        runs = UNCOUNTED;
        float[] values = window.compute(strip.passes(), kernel, this, strip.count());
        strip.passes().blend().add(values, 1, layer.weight(), sum, strip.count());
    }

    private void findRuns(Cellular kernel) {
        int most = kernel.hash().repeats() ? strip.count() : strip.count() / LONG_RUN;
        runs = 0;
        for (int start = 0; start < strip.count(); start = ends[runs++]) {
            if (runs == most) {
                runs = 0;
                return;
            }
            ends[runs] = strip.endOfRun(kernel.dimensions(), start);
        }
    }

    @Override
    public float[][] fractions() {
        return strip.fractions();
    }

    @Override
    public boolean keepNearest(Cellular kernel, float[] measures) {
        CellPasses passes = strip.passes().cell();
        int deep = kernel.dimensions() - 2;
        boolean served = !kernel.repeats();
        for (int dk = -deep; dk <= deep; dk++) {
            for (int dj = -1; dj <= 1 && served; dj++) {
                served = passes.keepNearestOfRow(kernel, strip, dj, dk, measures, strip.work(), strip.count());
            }
        }
        return served;
    }

    @Override
    public float[][] sites(Cellular kernel, int neighbour) {
        if (runs == UNCOUNTED) {
            findRuns(kernel);
        }
        int di = Neighbour.step(neighbour, 0);
        int dj = Neighbour.step(neighbour, 1);
        int dk = Neighbour.step(neighbour, 2);
        float[][] into = sites[Math.floorMod(di, 3)];
        if (runs == 0) {
            int[] hashes = strip.work().ints(0, strip.count());
            if (kernel.dimensions() == 2) {
                strip.passes().cell().hashes2(kernel, strip, di, dj, dk, hashes, strip.count());
            } else {
                strip.passes().cell().hashes3(kernel, strip, di, dj, dk, hashes, strip.count());
            }
            for (int axis = 0; axis < kernel.dimensions(); axis++) {
                strip.passes()
                        .cell()
                        .sites(kernel, hashes, axis, Neighbour.step(neighbour, axis), into[axis], strip.count());
            }
        }
        for (int run = 0, start = 0; run < runs; start = ends[run++]) {
            long k = kernel.dimensions() == 3 ? strip.cells(2)[start] + dk : 0;
            int hash = kernel.hash().at((long) strip.cells(0)[start] + di, (long) strip.cells(1)[start] + dj, k, 0);
            for (int axis = 0; axis < kernel.dimensions(); axis++) {
                float site = Neighbour.step(neighbour, axis) + kernel.site(hash, axis);
                strip.passes().blend().fill(into[axis], site, start, ends[run]);
            }
        }
        return into;
    }

    @Override
    public double coordinate(int axis, int sample) {
        return strip.world(axis)[sample] * frequencies[axis] + offsets[axis];
    }
}
