package dev.knoll.internal.geometry;

import dev.knoll.internal.geometry.ProximityIndex.Keep;
import dev.knoll.internal.platform.Portable;
import dev.knoll.internal.region.TileSource;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Builds the tiles of a {@link ProximityIndex}, by halving each cell until few segments are left in it. */
record IndexTiles(Geometry geometry, double reach, Keep keep) implements TileSource<Cell> {
    /** The least side of a tile, in spacings: enough nodes to pay for a query of the geometry. */
    private static final int POINTS_ACROSS = 8;

    private static final int NODES_ACROSS = 64;

    /** Searching this many segments is faster than finding a smaller cell. */
    private static final int FEW = 4;

    private static final int[] NONE = {};

    /** A power of two, so that the corners of all cells are exact. */
    double side() {
        double least = Math.max(
                reach,
                geometry.spacing()
                        * (geometry instanceof PointGeometry
                                ? POINTS_ACROSS
                                : geometry.space() == Space.VOLUME ? NODES_ACROSS / 4 : NODES_ACROSS));
        return Math.scalb(1.0, Math.getExponent(Math.nextDown(least)) + 1);
    }

    @Override
    public Cell compute(long column, long row, long layer) {
        double side = side();
        double x = (double) column * side;
        double y = (double) row * side;
        double z = (double) layer * side;
        Box tile = isDeep() ? new Box(x, y, z, x + side, y + side, z + side) : Box.flat(x, y, x + side, y + side);
        Nodes nodes = sorted(tile.grown(reach).intersection(geometry.extent()));
        int[] all = IntStream.range(0, nodes.size()).toArray();
        return cell(new Cell(nodes, isDeep(), x, y, z, side, all, null), x, y, z, side);
    }

    private boolean isDeep() {
        return geometry.space() != Space.PLANE;
    }

    /** The segments that may touch a box, by id. Ids recur where a scatter repeats, so places break ties. */
    private Nodes sorted(Box box) {
        Nodes found = new Nodes();
        if (!box.isEmpty()) {
            geometry.collect(box, found);
        }
        Integer[] order = IntStream.range(0, found.size())
                .filter(node -> found.meets(node, box))
                .boxed()
                .toArray(Integer[]::new);
        Arrays.sort(
                order,
                Comparator.comparingLong(found::id)
                        .thenComparingDouble(found::x)
                        .thenComparingDouble(found::y));
        Nodes nodes = new Nodes(order.length);
        for (int node : order) {
            nodes.add(found, node);
        }
        return nodes;
    }

    private Cell cell(Cell parent, double x, double y, double z, double side) {
        double half = side / 2;
        double[] centre = {x + half, y + half, z + half};
        double[] distances = new double[parent.size()];
        int nearest = 0;
        for (int i = 0; i < distances.length; i++) {
            distances[i] = Math.sqrt(parent.squaredDistance(parent.member(i), centre[0], centre[1], centre[2]));
            nearest = distances[i] < distances[nearest] ? i : nearest;
        }
        int[] members = distances.length == 0 ? NONE : members(parent, distances, nearest, centre, half);
        Cell leaf = new Cell(parent.nodes(), isDeep(), x, y, z, side, members, null);
        if (members.length == 0 || side <= finest(members.length, distances[nearest])) {
            return leaf;
        }
        Cell[] children = new Cell[isDeep() ? 8 : 4];
        Arrays.setAll(
                children, i -> cell(leaf, x + (i & 1) * half, y + (i >> 1 & 1) * half, z + (i >> 2) * half, half));
        return new Cell(parent.nodes(), isDeep(), x, y, z, side, NONE, children);
    }

    /** The side below which halving gains little. A cell with few segments is halved only to free its empty parts. */
    private double finest(int members, double nearest) {
        if (members > FEW && geometry.space() == Space.VOLUME && !(geometry instanceof PointGeometry)) {
            // Cubes as small as a segment along every line would make one tile larger than the whole cache.
            return Math.max(2 * geometry.spacing(), reach / 2);
        }
        // A blend takes in most segments of a small cell anyway, and its samples share the work of measuring them.
        double least =
                geometry.spacing() * (keep == Keep.TWICE_NEAREST && !(geometry instanceof PointGeometry) ? 2 : 0.5);
        return members <= FEW
                ? Math.max(geometry.spacing() / 8, isDeep() ? 2 * reach : reach)
                : Math.max(least, keep == Keep.ALL ? reach / 2 : nearest / 2);
    }

    /** A distance changes by no more than the way from the centre to a corner, which decides most segments. */
    private int[] members(Cell parent, double[] distances, int nearest, double[] centre, double half) {
        double magnitude = Math.abs(centre[0]) + Math.abs(centre[1]) + Math.abs(centre[2]);
        double rounding = 1e-6 * (half + reach) + 8 * Portable.ulp(magnitude);
        double corner = half * Math.sqrt(geometry.space().dimensions()) + rounding;
        double farthest = Math.min(reach, keep.factor * (distances[nearest] + corner)) + corner;
        boolean bisect = keep == Keep.NEAREST && geometry instanceof PointGeometry;
        int[] members = new int[distances.length];
        int count = 0;
        for (int i = 0; i < distances.length; i++) {
            boolean beyondBisector = bisect
                    && (distances[i] - distances[nearest] - rounding) * (distances[i] + distances[nearest])
                            > 2 * half * blocks(parent.nodes(), parent.member(i), parent.member(nearest));
            if (distances[i] <= farthest && !beyondBisector) {
                members[count++] = parent.member(i);
            }
        }
        return count == 0 ? NONE : Arrays.copyOf(members, count);
    }

    /**
     * The Manhattan distance between two points. The difference of their squared distances is linear in the place, and
     * from a cell's centre to a corner it changes by at most this times the side.
     */
    private double blocks(Nodes nodes, int one, int other) {
        double flat = Math.abs(nodes.x(one) - nodes.x(other)) + Math.abs(nodes.y(one) - nodes.y(other));
        return isDeep() ? flat + Math.abs(nodes.z(one) - nodes.z(other)) : flat;
    }

    @Override
    public long bytes(Cell tile) {
        return tile.bytes() + tile.nodes().bytes();
    }
}
