package dev.knoll.internal.batch;

import dev.knoll.internal.noise.Cellular;
import dev.knoll.internal.noise.Layer;
import dev.knoll.internal.noise.Neighbour;

/** Cellular noise at a strip of points, in two or three dimensions. */
final class CellPoints implements CellWindow.Samples {
    private final Strip strip;
    private final CellWindow window = new CellWindow();
    private final float[][] sites = new float[3][Strip.LENGTH + Scratch.PADDING];
    private final double[] frequencies = new double[3];
    private final double[] offsets = new double[3];

    CellPoints(Strip strip) {
        this.strip = strip;
    }

    void add(Layer layer, Cellular kernel, float[] sum) {
        for (int axis = 0; axis < kernel.dimensions(); axis++) {
            frequencies[axis] = layer.frequency().get(axis);
            offsets[axis] = layer.offset().get(axis);
        }
        strip.split(layer);
        window.add(kernel, layer.weight(), this, strip.count(), sum);
    }

    @Override
    public float[][] fractions() {
        return strip.fractions;
    }

    @Override
    public float[][] sites(Cellular kernel, int neighbour) {
        int di = Neighbour.step(neighbour, 0);
        int dj = Neighbour.step(neighbour, 1);
        int dk = Neighbour.step(neighbour, 2);
        int[] joined = strip.join(kernel.hash(), kernel.dimensions(), strip.cells, di, dj, dk);
        Passes.BEST.cell().hashes(joined, strip.count());
        for (int axis = 0; axis < kernel.dimensions(); axis++) {
            Passes.BEST.cell().sites(kernel, joined, axis, Neighbour.step(neighbour, axis), sites[axis], strip.count());
        }
        return sites;
    }

    @Override
    public double coordinate(int axis, int sample) {
        return strip.world[axis][sample] * frequencies[axis] + offsets[axis];
    }
}
