package dev.knoll.internal.geometry;

import static dev.knoll.internal.geometry.Nodes.X;
import static dev.knoll.internal.geometry.Nodes.Y;
import static dev.knoll.internal.geometry.Nodes.Z;

import dev.knoll.internal.geometry.ProximityIndex.Keep;
import dev.knoll.internal.noise.Interval;
import dev.knoll.internal.region.RegionCache;
import dev.knoll.internal.term.Term;
import java.util.List;

/**
 * One coordinate of the nearest place on a geometry, made continuous. The nearest place jumps halfway between two points
 * and inside a bend, so this is the mean of all the places closer than c, each with the weight (c² - d²)² for its
 * distance d. Here c is twice the least distance, but no more than the radius. Beside a lone point or a straight line
 * that mean is the nearest place itself.
 *
 * <p>Its inputs are x, y and, off the plane, z.
 */
public record BlendedNearest(ProximityIndex index, double radius, int axis) implements ProximityLookup {
    /** The step of its central differences, in radii. A shader's floats need it this large. */
    private static final double STEP = 0x1p-9;

    /** Where the sum of the weights follows those of x, y and z. */
    static final int WEIGHT = 3;

    /** An index for a radius. It reaches a little farther, so that differences at the radius meet no jump. */
    public static ProximityIndex index(RegionCache cache, Geometry geometry, double radius) {
        return ProximityIndex.of(cache, geometry, radius * (1 + 4 * STEP), Keep.TWICE_NEAREST);
    }

    @Override
    public String word() {
        return "flatten";
    }

    @Override
    public void compute(double[][] inputs, int count, double[] out) {
        double[] zs = inputs[index.isDeep() ? 2 : 0];
        try (Samples place = Samples.borrow()) {
            Cell cell = Cell.NOWHERE;
            for (int i = 0; i < count; i++) {
                double x = inputs[0][i];
                double y = inputs[1][i];
                double z = zs[i];
                cell = index.at(cell, x, y, z);
                double distance = Math.sqrt(cell.leastSquaredDistance(x, y, z));
                if (distance < index.reach()) {
                    find(cell, x, y, z, distance, place);
                    out[i] = place.sum[axis];
                } else {
                    out[i] = inputs[axis][i];
                }
            }
        }
    }

    /** Sets the samples' {@code sum} to the x, y and z for a sample that is a known distance from the geometry. */
    void find(Cell cell, double x, double y, double z, double distance, Samples samples) {
        double[] place = samples.sum;
        Nodes nodes = cell.nodes();
        double cutoff = Math.min(2 * distance, radius);
        int first;
        if (!(index.geometry() instanceof PointGeometry)) {
            first = samples.segments.take(cell).sum(x, y, index.isDeep() ? z : 0, cutoff * cutoff, place);
        } else {
            first = cell.size() == 1 ? -1 : sumPoints(nodes, cell, x, y, z, cutoff * cutoff, place);
        }
        if (first >= 0 && place[WEIGHT] > 0) {
            double share = 1 / place[WEIGHT];
            place[X] = nodes.x(first) + place[X] * share;
            place[Y] = nodes.y(first) + place[Y] * share;
            place[Z] = nodes.z(first) + place[Z] * share;
        } else {
            int nearest = cell.size() == 1 ? cell.member(0) : cell.nearest(x, y, z);
            double fraction = nodes.hasNext(nearest) ? cell.fraction(nearest, x, y, z) : 1;
            place[X] = nodes.between(nearest, X, fraction);
            place[Y] = nodes.between(nearest, Y, fraction);
            place[Z] = nodes.between(nearest, Z, fraction);
        }
    }

    /**
     * Sums the weighted places, and returns the first node that has weight, or -1. Places are taken from that node, which
     * keeps a lone point exact and far ones precise.
     */
    private static int sumPoints(
            Nodes nodes, Cell cell, double x, double y, double z, double squaredCutoff, double[] sums) {
        sums[X] = sums[Y] = sums[Z] = sums[WEIGHT] = 0;
        int first = -1;
        for (int i = 0; i < cell.size(); i++) {
            int node = cell.member(i);
            double room = squaredCutoff - cell.squaredDistance(node, x, y, z);
            if (room > 0) {
                first = first < 0 ? node : first;
                sums[X] += room * room * (nodes.x(node) - nodes.x(first));
                sums[Y] += room * room * (nodes.y(node) - nodes.y(first));
                sums[Z] += room * room * (nodes.z(node) - nodes.z(first));
                sums[WEIGHT] += room * room;
            }
        }
        return first;
    }

    @Override
    public Interval bounds(List<Interval> inputs) {
        return Nearest.around(inputs.get(axis), index.reach());
    }

    @Override
    public Term derivative(List<Term> inputs, int input) {
        return difference(inputs, input, STEP * radius);
    }

    @Override
    public long cost() {
        return 4 * SEARCH;
    }

    @Override
    public Term withoutTiles(List<Term> inputs) {
        return inputs.get(axis);
    }
}
