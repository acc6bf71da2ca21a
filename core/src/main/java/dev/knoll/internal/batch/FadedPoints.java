package dev.knoll.internal.batch;

import dev.knoll.internal.noise.FadedKernel;
import dev.knoll.internal.noise.Layer;
import dev.knoll.internal.noise.ValueNoise;

/** Perlin and value noise at a strip of points, in two or three dimensions. */
final class FadedPoints {
    private static final LatticePasses LATTICE = Passes.BEST.lattice();
    private static final BlendPasses BLEND = Passes.BEST.blend();

    private final Strip strip;
    private final Weights[] weights = {Weights.of(Strip.LENGTH), Weights.of(Strip.LENGTH), Weights.of(Strip.LENGTH)};

    /**
     * By axis and side, what is left once the axes before that one are blended away: the slope along each axis still to
     * come, and at {@link #VALUE} the value.
     */
    private final float[][][][] sides = new float[3][2][4][Strip.LENGTH + Scratch.PADDING];

    private static final int VALUE = 3;

    private final float[][] result = {{}, {}, {}, Scratch.floats(Strip.LENGTH)};

    FadedPoints(Strip strip) {
        this.strip = strip;
    }

    void add(Layer layer, FadedKernel kernel, float[] sum) {
        strip.split(layer);
        for (int axis = 0; axis < kernel.dimensions(); axis++) {
            BLEND.weigh(kernel.fade(), kernel.orders().get(axis), strip.fractions[axis], weights[axis], strip.count());
        }
        blend(kernel, kernel.dimensions() - 1, 0, result);
        BLEND.add(result[VALUE], kernel.scale(), layer.weight(), sum, strip.count());
    }

    /** Blends away the axes up to one. Bit a of {@code corner} is the side taken along each later axis a. */
    private void blend(FadedKernel kernel, int axis, int corner, float[][] into) {
        if (axis < 0) {
            draw(kernel, corner, into);
            return;
        }
        float[][] low = sides[axis][0];
        float[][] high = sides[axis][1];
        blend(kernel, axis - 1, corner, low);
        blend(kernel, axis - 1, corner | 1 << axis, high);
        Weights along = weights[axis];
        int count = strip.count();
        if (kernel instanceof ValueNoise) {
            BLEND.blend(low[VALUE], along.low(), high[VALUE], along.high(), into[VALUE], count);
            return;
        }
        if (axis == 0) {
            BLEND.blend(low[0], along.lowSlope(), high[0], along.highSlope(), into[VALUE], count);
        } else {
            BLEND.ramp(low[VALUE], low[axis], high[VALUE], high[axis], along, into[VALUE], count);
        }
        for (int later = axis + 1; later < kernel.dimensions(); later++) {
            BLEND.blend(low[later], along.low(), high[later], along.high(), into[later], count);
        }
    }

    private void draw(FadedKernel kernel, int corner, float[][] into) {
        int dimensions = kernel.dimensions();
        int[] joined = strip.join(kernel.hash(), dimensions, strip.cells, corner & 1, (corner >> 1) & 1, corner >> 2);
        if (kernel instanceof ValueNoise) {
            LATTICE.values(joined, into[VALUE], strip.count());
        } else if (dimensions == 2) {
            LATTICE.gradients(joined, into[0], into[1], strip.count());
        } else {
            LATTICE.gradients(joined, into[0], into[1], into[2], strip.count());
        }
    }
}
