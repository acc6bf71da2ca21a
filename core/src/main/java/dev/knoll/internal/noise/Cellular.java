package dev.knoll.internal.noise;

import org.jspecify.annotations.Nullable;

/**
 * Steven Worley's cellular noise, or a partial derivative of it: each cell holds one site, and a point is described by
 * the sites nearest to it.
 */
public record Cellular(int dimensions, LatticeHash hash, Metric metric, double jitter, Result result, Orders orders)
        implements LatticeKernel {

    /** Covers the grain, and rounding in float. */
    private static final double SLACK = 1e-4;

    /** How distance is measured. A <i>measure</i> orders distances without a square root. */
    public enum Metric {
        EUCLIDEAN,
        MANHATTAN,
        CHEBYSHEV;

        /** A measure with one more axis's offset taken in. Axes are taken from the last to x. */
        public float add(float measure, float offset) {
            if (this == EUCLIDEAN) {
                return measure + offset * offset;
            }
            return this == MANHATTAN ? measure + Math.abs(offset) : Math.max(measure, Math.abs(offset));
        }

        public float distance(float measure) {
            return this == EUCLIDEAN ? (float) Math.sqrt(measure) : measure;
        }
    }

    /** What is told about a point. */
    public enum Result {
        F1,
        F2,
        F2_MINUS_F1,
        /** The distance to the border of the nearest site's region. */
        EDGE,
        /** A random value for each site. */
        ID,
        /** The nearest site's x, less the floor of the point's x. */
        SITE_X,
        SITE_Y,
        SITE_Z;

        /** Whether this is a distance, and so continuous. The others are constant between jumps. */
        public boolean isDistance() {
            return compareTo(EDGE) <= 0;
        }

        public boolean needsSecondSite() {
            return this == F2 || this == F2_MINUS_F1;
        }
    }

    public Cellular {
        if (!(jitter >= 0 && jitter <= 1)) {
            throw new IllegalArgumentException("jitter must be from 0 to 1, not " + jitter);
        }
    }

    /** On a line, all metrics are one. */
    public static Cellular of(int dimensions, long seed, Metric metric, double jitter, Result result) {
        Metric used = dimensions == 1 ? Metric.EUCLIDEAN : metric;
        return new Cellular(dimensions, LatticeHash.of(seed), used, jitter, result, Orders.NONE);
    }

    /** The jitter in grains. */
    public int spread() {
        return (int) (jitter * SiteJitter.GRAIN);
    }

    /**
     * Where the site lies along an axis of the cell with some hash, in [0, 1). The axes share the hash's bits evenly,
     * and each fills up its 16 with the next one's.
     */
    public float site(int cellHash, int axis) {
        return SiteJitter.site(cellHash, SiteJitter.rotation(dimensions, axis), spread());
    }

    /** The {@link Result#ID} of the site in the cell with some hash. */
    public static float id(int cellHash) {
        return LatticeHash.signed(LatticeHash.draw(cellHash, 0));
    }

    @Override
    public float at(double x, double y, double z, double w) {
        if (!Fixed.finite(dimensions, x, y, z, w)) {
            return Float.NaN;
        }
        long px = fixed(0, x);
        long py = fixed(1, y);
        long pz = fixed(2, z);
        long pw = fixed(3, w);
        long pair = SiteSearch.nearestTwo(this, px, py, pz, pw);
        int first = (int) pair;
        int second = result == Result.EDGE ? SiteSearch.acrossBorder(this, first, px, py, pz, pw) : (int) (pair >>> 32);
        return describe(first, second, x, y, z, w);
    }

    /**
     * The value at a point whose search is done. {@code first} is the {@link Neighbour} with the nearest site, and
     * {@code second} that with the next nearest, or for {@link Result#EDGE} the one across the closest border.
     */
    public float describe(int first, int second, double x, double y, double z, double w) {
        long px = fixed(0, x);
        long py = fixed(1, y);
        long pz = fixed(2, z);
        long pw = fixed(3, w);
        return switch (result) {
            case F1 -> SiteDistances.toSite(this, first, px, py, pz, pw);
            case F2 -> SiteDistances.toSite(this, second, px, py, pz, pw);
            case F2_MINUS_F1 ->
                SiteDistances.toSite(this, second, px, py, pz, pw) - SiteDistances.toSite(this, first, px, py, pz, pw);
            case EDGE -> Bisectors.distance(this, first, second, orders.slopeAxis(), px, py, pz, pw);
            case ID -> id(SiteSearch.hash(this, first, px, py, pz, pw));
            case SITE_X -> place(first, SiteSearch.hash(this, first, px, py, pz, pw), 0, x);
            case SITE_Y -> place(first, SiteSearch.hash(this, first, px, py, pz, pw), 1, y);
            case SITE_Z -> place(first, SiteSearch.hash(this, first, px, py, pz, pw), 2, z);
        };
    }

    private long fixed(int axis, double coordinate) {
        return axis < dimensions ? Fixed.of(coordinate) : 0;
    }

    private float place(int neighbour, int cellHash, int axis, double coordinate) {
        if (axis >= dimensions) {
            return 0;
        }
        // A coordinate just short of a whole number is rounded into the next cell.
        int carry = (int) (Fixed.cell(Fixed.of(coordinate)) - (long) Math.floor(coordinate));
        return Neighbour.step(neighbour, axis) + carry + site(cellHash, axis);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public int variant() {
        return 2 * (3 * result.ordinal() + metric.ordinal()) + Math.min(orders.total(), 1);
    }

    /**
     * A cell's own site is at most (1 + jitter) / 2 away along each axis. The site across the nearest face is farthest
     * either from a corner, where the same holds, or from the centre. A border is no farther than the mean of the two.
     */
    @Override
    public Interval range() {
        if (orders.total() > 0) {
            return orders.total() > 1 ? Interval.ALL : slopeRange();
        }
        double first = length(0.5 + jitter / 2, 0.5 + jitter / 2);
        double second = Math.max(first, length(1 + jitter / 2, jitter / 2));
        return switch (result) {
            case F1 -> new Interval(0, first);
            case F2, F2_MINUS_F1 -> new Interval(0, second);
            case EDGE -> new Interval(0, (first + second) / 2);
            case ID -> Interval.SIGNED_UNIT;
            case SITE_X, SITE_Y, SITE_Z -> new Interval(-first, 1 + first);
        };
    }

    private Interval slopeRange() {
        double limit = (result == Result.F2_MINUS_F1 ? 2 : 1) + SLACK;
        return new Interval(-limit, limit);
    }

    private double length(double alongOne, double alongOthers) {
        float measure = metric.add(0, (float) alongOne);
        for (int axis = 1; axis < dimensions; axis++) {
            measure = metric.add(measure, (float) alongOthers);
        }
        return metric.distance(measure) + SLACK;
    }

    @Override
    public double steepness() {
        if (orders.total() > 0 || !result.isDistance()) {
            return Double.POSITIVE_INFINITY;
        }
        return (metric == Metric.MANHATTAN ? Math.sqrt(dimensions) : 1) * (result == Result.F2_MINUS_F1 ? 2 : 1);
    }

    /** Where the two nearest sites are never equally far, the nearest one stays the same. */
    @Override
    public Interval bounds(Interval[] box) {
        if (result == Result.ID) {
            Kernel lead = new Cellular(dimensions, hash, metric, jitter, Result.F2_MINUS_F1, orders);
            if (lead.bounds(box).min() > 0) {
                int last = dimensions - 1;
                return Interval.of(
                        at(box[0].min(), box[Math.min(1, last)].min(), box[Math.min(2, last)].min(), box[last].min()));
            }
        }
        return LatticeKernel.super.bounds(box);
    }

    @Override
    public @Nullable Kernel derivative(int axis) {
        boolean curved = metric == Metric.EUCLIDEAN && result != Result.EDGE && dimensions > 1;
        return axis >= dimensions || !result.isDistance() || (orders.total() > 0 && !curved)
                ? null
                : new Cellular(dimensions, hash, metric, jitter, result, orders.plus(axis));
    }

    @Override
    public boolean repeats() {
        return hash.repeats();
    }

    @Override
    public Kernel repeating(Periods periods) {
        return new Cellular(dimensions, hash.repeating(periods), metric, jitter, result, orders);
    }
}
