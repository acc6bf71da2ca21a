package dev.knoll.internal.batch;

import dev.knoll.internal.noise.FadedKernel;
import dev.knoll.internal.noise.Gradients;
import dev.knoll.internal.noise.ValueNoise;

/** Blends one row of lattice points along x, for every column of a grid. */
final class FadedEdge {
    /** The x of each lattice point that some column needs. */
    private long[] points = {};

    /** For each column, the index of the point on its low side; the next one is on its high side. */
    private int[] lowPoints = {};

    private int[] hashes = {};
    private float[] draws = {};
    private int pointCount;
    private int columns;

    void start(GridAxis axis) {
        columns = axis.count;
        points = Scratch.room(points, 2 * columns);
        hashes = Scratch.room(hashes, 2 * columns);
        draws = Scratch.room(draws, 2 * columns);
        lowPoints = Scratch.room(lowPoints, columns);
        int count = 0;
        for (int i = 0; i < columns; i++) {
            long cell = axis.cells[i];
            if (i == 0 || cell != axis.cells[i - 1]) {
                if (i == 0 || cell != points[count - 1]) {
                    points[count++] = cell;
                }
                points[count++] = cell + 1;
            }
            lowPoints[i] = count - 2;
        }
        pointCount = count;
    }

    /** Fills {@code slab[0]} with the value, and for Perlin noise each later array with the slope along that axis. */
    void blend(FadedKernel kernel, long j, long k, long l, Weights weights, float[][] slab) {
        if (kernel instanceof ValueNoise noise) {
            for (int p = 0; p < pointCount; p++) {
                draws[p] = noise.corner(points[p], j, k, l);
            }
            spread(weights.low(), weights.high(), slab[0]);
            return;
        }
        for (int p = 0; p < pointCount; p++) {
            hashes[p] = kernel.hash().rough(points[p], j, k, l);
        }
        for (int axis = 0; axis < kernel.dimensions(); axis++) {
            for (int p = 0; p < pointCount; p++) {
                draws[p] = Gradients.component(kernel.dimensions(), hashes[p], axis);
            }
            if (axis == 0) {
                spread(weights.lowSlope(), weights.highSlope(), slab[0]);
            } else {
                spread(weights.low(), weights.high(), slab[axis]);
            }
        }
    }

    private void spread(float[] low, float[] high, float[] into) {
        for (int i = 0; i < columns; i++) {
            int p = lowPoints[i];
            into[i] = draws[p] * low[i] + draws[p + 1] * high[i];
        }
    }
}
