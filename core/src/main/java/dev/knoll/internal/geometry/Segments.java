package dev.knoll.internal.geometry;

import static dev.knoll.internal.geometry.BlendedNearest.WEIGHT;
import static dev.knoll.internal.geometry.Nodes.X;
import static dev.knoll.internal.geometry.Nodes.Y;
import static dev.knoll.internal.geometry.Nodes.Z;

/** The segments of one cell with their lengths and directions, which all the samples in it share. */
final class Segments {
    // A segment's numbers: its start at X, Y and Z, its unit direction after that, and its length.
    private static final int DIRECTION = 3;
    private static final int LENGTH = 6;
    private static final int STRIDE = 7;

    private Cell cell = Cell.NOWHERE;
    private double[] numbers = {};

    Segments take(Cell next) {
        if (!next.equals(cell)) {
            cell = next;
            measure();
        }
        return this;
    }

    private void measure() {
        if (numbers.length < STRIDE * cell.size()) {
            numbers = new double[2 * STRIDE * cell.size()];
        }
        for (int i = 0; i < cell.size(); i++) {
            int node = cell.member(i);
            double length = Math.sqrt(cell.squaredLength(node));
            // A node with no next has no length, and the NaN of its direction gives it no weight.
            double perLength = 1 / length;
            for (int axis = X; axis <= Z; axis++) {
                boolean counts = axis != Z || cell.isDeep();
                numbers[STRIDE * i + axis] = counts ? cell.nodes().get(node, axis) : 0;
                numbers[STRIDE * i + DIRECTION + axis] = counts ? cell.change(node, axis) * perLength : 0;
            }
            numbers[STRIDE * i + LENGTH] = length;
        }
    }

    /**
     * Sums the weighted places of {@link BlendedNearest}, and returns the first node that has weight, from which they are
     * taken, or -1. The weight is integrated along each segment, so it does not matter how a line is cut. On the plane z
     * must be 0, and its sum has no meaning.
     */
    int sum(double x, double y, double z, double squaredCutoff, double[] sums) {
        double[] all = numbers;
        sums[X] = sums[Y] = sums[Z] = sums[WEIGHT] = 0;
        int first = -1;
        for (int at = 0; at < STRIDE * cell.size(); at += STRIDE) {
            double ux = all[at + DIRECTION + X];
            double uy = all[at + DIRECTION + Y];
            double uz = all[at + DIRECTION + Z];
            double dx = x - all[at + X];
            double dy = y - all[at + Y];
            double dz = z - all[at + Z];
            double along = dx * ux + dy * uy + dz * uz;
            double ahead = all[at + LENGTH] - along;
            dx -= along * ux;
            dy -= along * uy;
            dz -= along * uz;
            // At a distance u along the line from the foot of the perpendicular, the weight is (k - u²)².
            double k = squaredCutoff - (dx * dx + dy * dy + dz * dz);
            double gap = along < 0 ? along : ahead < 0 ? ahead : 0;
            if (k > gap * gap) {
                double root = Math.sqrt(k);
                double from = along < root ? -along : -root;
                double to = ahead < root ? ahead : root;
                double weight = integral(k, to) - integral(k, from);
                double moment = weight * along + (cube(k - from * from) - cube(k - to * to)) * (1 / 6.0);
                first = first < 0 ? at : first;
                sums[X] += weight * (all[at + X] - all[first + X]) + moment * ux;
                sums[Y] += weight * (all[at + Y] - all[first + Y]) + moment * uy;
                sums[Z] += weight * (all[at + Z] - all[first + Z]) + moment * uz;
                sums[WEIGHT] += weight;
            }
        }
        return first < 0 ? -1 : cell.member(first / STRIDE);
    }

    private static double integral(double k, double u) {
        return u * (k * k + u * u * (u * u * 0.2 - k * (2 / 3.0)));
    }

    private static double cube(double number) {
        return number * number * number;
    }
}
