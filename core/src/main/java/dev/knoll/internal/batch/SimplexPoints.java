package dev.knoll.internal.batch;

import dev.knoll.internal.noise.Layer;
import dev.knoll.internal.noise.Simplex;
import java.util.Arrays;

/** Simplex noise or its slope at a strip of points, in two or three dimensions. */
final class SimplexPoints {
    private static final LatticePasses LATTICE = Passes.BEST.lattice();
    private static final SimplexPasses PASSES = Passes.BEST.simplex();
    private static final int ROOM = Strip.LENGTH + Scratch.PADDING;

    private final Strip strip;
    private final double[][] skewed = new double[3][ROOM];
    private final int[][] ranks = new int[3][ROOM];
    private final int[][] cornerCells = new int[3][ROOM];
    private final float[][] cornerOffsets = new float[3][ROOM];
    private final float[][] gradients = new float[3][ROOM];
    private final float[] shares = new float[ROOM];

    SimplexPoints(Strip strip) {
        this.strip = strip;
    }

    void add(Layer layer, Simplex kernel, float[] sum) {
        int n = kernel.dimensions();
        int count = strip.count();
        int[][] cells = strip.cells;
        float[][] offsets = strip.fractions;
        float unskew = n == 2 ? Simplex.UNSKEW_2 : Simplex.UNSKEW_3;
        locate(layer, n, count);
        Arrays.fill(shares, 0, count, 0);
        addCorner(kernel, cells, 0, offsets, 0);
        for (int corner = 1; corner < n; corner++) {
            for (int axis = 0; axis < n; axis++) {
                PASSES.corner(
                        ranks[axis],
                        n - 1 - corner,
                        corner * unskew,
                        cells[axis],
                        offsets[axis],
                        cornerCells[axis],
                        cornerOffsets[axis],
                        count);
            }
            addCorner(kernel, cornerCells, 0, cornerOffsets, 0);
        }
        addCorner(kernel, cells, 1, offsets, n * unskew - 1);
        Passes.BEST.blend().add(shares, kernel.scale(), layer.weight(), sum, count);
    }

    /** Finds each point's first corner, its offset from there, and the order in which the other corners step. */
    private void locate(Layer layer, int dimensions, int count) {
        if (dimensions == 2) {
            PASSES.skewPlane(layer, strip.world, skewed, count);
        } else {
            PASSES.skewSpace(layer, strip.world, skewed, count);
        }
        for (int axis = 0; axis < dimensions; axis++) {
            LATTICE.split(skewed[axis], 1, 0, strip.cells[axis], strip.fractions[axis], count);
        }
        if (dimensions == 2) {
            PASSES.unskewPlane(strip.fractions, ranks, count);
        } else {
            PASSES.unskewSpace(strip.fractions, ranks, count);
        }
    }

    private void addCorner(Simplex kernel, int[][] cells, int step, float[][] offsets, float shift) {
        int count = strip.count();
        int axis = kernel.orders().slopeAxis();
        int[] joined = strip.join(kernel.hash(), kernel.dimensions(), cells, step, step, step);
        if (kernel.dimensions() == 2) {
            LATTICE.gradients(joined, gradients[0], gradients[1], count);
            if (axis < 0) {
                PASSES.addPlane(gradients, offsets, shift, shares, count);
            } else {
                PASSES.addPlaneSlope(gradients, offsets, shift, axis, shares, count);
            }
        } else {
            LATTICE.gradients(joined, gradients[0], gradients[1], gradients[2], count);
            if (axis < 0) {
                PASSES.addSpace(gradients, offsets, shift, shares, count);
            } else {
                PASSES.addSpaceSlope(gradients, offsets, shift, axis, shares, count);
            }
        }
    }
}
