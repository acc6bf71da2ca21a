package dev.knoll.internal.geometry;

import static dev.knoll.internal.geometry.Nodes.X;
import static dev.knoll.internal.geometry.Nodes.Y;
import static dev.knoll.internal.geometry.Nodes.Z;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A square or a cube of a {@link ProximityIndex}, with the segments that can matter at any place inside it. On the plane
 * its methods ignore z.
 */
public final class Cell {
    /** Holds no place and no segment. */
    public static final Cell NOWHERE = new Cell(new Nodes(0), false, 0, 0, 0, 0, new int[0], null);

    private final Nodes nodes;
    private final boolean deep;
    private final double minX;
    private final double minY;
    private final double minZ;
    private final double side;
    private final int[] members;

    /** In the order of x, then y, then z; null for a leaf. */
    private final Cell @Nullable [] children;

    /** Set as the tile is built. Through it a lookup keeps the whole tile in hand, even if the cache has dropped that. */
    private @Nullable Cell parent;

    Cell(
            Nodes nodes,
            boolean deep,
            double minX,
            double minY,
            double minZ,
            double side,
            int[] members,
            Cell @Nullable [] children) {
        this.nodes = nodes;
        this.deep = deep;
        this.minX = minX;
        this.minY = minY;
        this.minZ = minZ;
        this.side = side;
        this.members = members;
        this.children = children;
        for (int i = 0; children != null && i < children.length; i++) {
            children[i].parent = this;
        }
    }

    public boolean contains(double x, double y, double z) {
        return x >= minX && x < minX + side && y >= minY && y < minY + side && (!deep || z >= minZ && z < minZ + side);
    }

    /** The first index after {@code from}, up to {@code limit}, whose x or y lies outside this cell. */
    int endOfRun(int axis, double[] coordinates, int from, int limit) {
        double min = axis == X ? minX : minY;
        int end = from + 1;
        while (end < limit && coordinates[end] >= min && coordinates[end] < min + side) {
            end++;
        }
        return end;
    }

    /** The first index after {@code from}, up to {@code limit}, whose place on the plane lies outside this cell. */
    int endOfRun(double[] xs, double[] ys, int from, int limit) {
        double maxX = minX + side;
        double maxY = minY + side;
        int end = from + 1;
        while (end < limit && xs[end] >= minX && xs[end] < maxX && ys[end] >= minY && ys[end] < maxY) {
            end++;
        }
        return end;
    }

    /** The smallest cell around this one that holds a place; null if the place is outside the tile. */
    @Nullable
    Cell around(double x, double y, double z) {
        Cell cell = parent;
        while (cell != null && !cell.contains(x, y, z)) {
            cell = cell.parent;
        }
        return cell;
    }

    /** The leaf that holds a place inside this cell. */
    Cell leaf(double x, double y, double z) {
        Cell cell = this;
        for (Cell[] parts = children; parts != null; parts = cell.children) {
            double half = cell.side / 2;
            int across = x >= cell.minX + half ? 1 : 0;
            int down = y >= cell.minY + half ? 2 : 0;
            cell = parts[across + down + (deep && z >= cell.minZ + half ? 4 : 0)];
        }
        return cell;
    }

    long bytes() {
        long bytes = 88 + (long) Integer.BYTES * members.length;
        for (int i = 0; children != null && i < children.length; i++) {
            bytes += 8 + children[i].bytes();
        }
        return bytes;
    }

    /** The list that {@link #member} numbers. It must not be changed. */
    public Nodes nodes() {
        return nodes;
    }

    public int size() {
        return members.length;
    }

    boolean isLonePoint() {
        return members.length == 1 && !nodes.hasNext(members[0]);
    }

    /** The node at which a segment starts. Members come in the order of their ids. */
    public int member(int nth) {
        return members[nth];
    }

    /** The member nearest to a place, and the first of several; -1 if there is none. */
    public int nearest(double x, double y, double z) {
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int node : members) {
            double squared = squaredDistance(node, x, y, z);
            if (squared < least) {
                least = squared;
                nearest = node;
            }
        }
        return nearest;
    }

    /** The least {@link #squaredDistance} of any member; infinite if there is none. */
    double leastSquaredDistance(double x, double y, double z) {
        double least = Double.POSITIVE_INFINITY;
        for (int node : members) {
            double squared = squaredDistance(node, x, y, z);
            least = squared < least ? squared : least;
        }
        return least;
    }

    /** Sets {@code out[offset + i]} to the {@link #leastSquaredDistance} at each {@code xs[i]} of a run. */
    void leastSquaredDistances(double[] xs, int from, int to, double y, double z, double[] out, int offset) {
        Arrays.fill(out, offset + from, offset + to, Double.POSITIVE_INFINITY);
        for (int node : members) {
            if (nodes.hasNext(node)) {
                for (int i = from; i < to; i++) {
                    out[offset + i] = Math.min(out[offset + i], squaredDistance(node, xs[i], y, z));
                }
            } else {
                double x = nodes.x(node);
                double dy = y - nodes.y(node);
                double dz = deep ? z - nodes.z(node) : 0;
                for (int i = from; i < to; i++) {
                    out[offset + i] = Math.min(out[offset + i], (xs[i] - x) * (xs[i] - x) + dy * dy + dz * dz);
                }
            }
        }
    }

    /** How far from a node toward its next, from 0 to 1, the segment comes nearest to a place. */
    public double fraction(int node, double x, double y, double z) {
        double dx = nodes.change(node, X);
        double dy = nodes.change(node, Y);
        double dz = deep ? nodes.change(node, Z) : 0;
        double along = (x - nodes.x(node)) * dx + (y - nodes.y(node)) * dy + (deep ? (z - nodes.z(node)) * dz : 0);
        double squaredLength = dx * dx + dy * dy + dz * dz;
        return along <= 0 ? 0 : along >= squaredLength ? 1 : along / squaredLength;
    }

    /** From a place to the segment that starts at a node. */
    public double squaredDistance(int node, double x, double y, double z) {
        double dx = x - nodes.x(node);
        double dy = y - nodes.y(node);
        double dz = deep ? z - nodes.z(node) : 0;
        if (nodes.hasNext(node)) {
            double fraction = fraction(node, x, y, z);
            dx -= fraction * nodes.change(node, X);
            dy -= fraction * nodes.change(node, Y);
            dz -= deep ? fraction * nodes.change(node, Z) : 0;
        }
        return dx * dx + dy * dy + dz * dz;
    }

    boolean isDeep() {
        return deep;
    }

    /** How much a part of a segment grows along x, y or z. */
    double change(int node, int axis) {
        return axis == Z && !deep ? 0 : nodes.change(node, axis);
    }

    double squaredLength(int node) {
        double dx = change(node, X);
        double dy = change(node, Y);
        double dz = change(node, Z);
        return dx * dx + dy * dy + dz * dz;
    }
}
