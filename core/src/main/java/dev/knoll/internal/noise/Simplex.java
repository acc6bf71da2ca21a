package dev.knoll.internal.noise;

import org.jspecify.annotations.Nullable;

/**
 * Ken Perlin's simplex noise, or a partial derivative of it. A skew turns cubes into bundles of simplices, and each of
 * the n + 1 corners of a point's simplex adds (1/2 - d²)⁴ (g · d). A simplex is √(1/2) high in every dimension, so a
 * corner's share ends exactly at the opposite face and nothing jumps.
 */
public record Simplex(int dimensions, LatticeHash hash, Orders orders) implements LatticeKernel {
    public static final float SQUARED_RADIUS = 0.5f;

    public static final double SKEW_2 = skew(2);
    public static final double SKEW_3 = skew(3);
    public static final float UNSKEW_2 = (float) unskew(2);
    public static final float UNSKEW_3 = (float) unskew(3);

    private static final Radial.Falloff FALLOFF = new Radial.Falloff(SQUARED_RADIUS, 4);

    /**
     * For each dimension, the largest size of the sum and of its first and second derivatives in any direction, with
     * unit gradients all at their worst: found by a numerical search over one simplex, and rounded up.
     */
    private static final double[][] PEAKS = {
        {0.013985, 0.06593, 0.59}, {0.010082, 0.07409, 0.563}, {0.009291, 0.07249, 0.503}, {0.009213, 0.07021, 0.457}
    };

    private static final float[] SCALES = {scale(1), scale(2), scale(3), scale(4)};

    public static Simplex of(int dimensions, long seed) {
        return new Simplex(dimensions, LatticeHash.of(seed), Orders.NONE);
    }

    /** A point's lattice coordinates are its own, each plus this times their sum. */
    public static double skew(int dimensions) {
        return (Math.sqrt(dimensions + 1) - 1) / dimensions;
    }

    /** A point's coordinates are its lattice coordinates, each less this times their sum. */
    public static double unskew(int dimensions) {
        return (1 - 1 / Math.sqrt(dimensions + 1)) / dimensions;
    }

    private static float scale(int dimensions) {
        return (float) (1 / (PEAKS[dimensions - 1][0] * Gradients.longest(dimensions)));
    }

    /** What the sum is multiplied by to fill [-1, 1]. */
    public float scale() {
        return SCALES[dimensions - 1];
    }

    @Override
    public float at(double x, double y, double z, double w) {
        if (!Fixed.finite(dimensions, x, y, z, w)) {
            return Float.NaN;
        }
        if (dimensions == 2 && orders.total() < 2) {
            return scale() * triangle(x, y);
        }
        return scale() * (dimensions == 3 && orders.total() < 2 ? tetrahedron(x, y, z) : general(x, y, z, w));
    }

    private float triangle(double x, double y) {
        double skew = (x + y) * SKEW_2;
        long u = Fixed.of(x + skew);
        long v = Fixed.of(y + skew);
        long i = Fixed.cell(u);
        long j = Fixed.cell(v);
        float fu = Fixed.fraction(u);
        float fv = Fixed.fraction(v);
        float unskew = (fu + fv) * UNSKEW_2;
        float dx = fu - unskew;
        float dy = fv - unskew;
        int di = notBefore(u, v);
        int dj = 1 - di;
        return corner(hash.rough(i, j, 0, 0), dx, dy)
                + corner(hash.rough(i + di, j + dj, 0, 0), dx + (UNSKEW_2 - di), dy + (UNSKEW_2 - dj))
                + corner(hash.rough(i + 1, j + 1, 0, 0), dx + (2 * UNSKEW_2 - 1), dy + (2 * UNSKEW_2 - 1));
    }

    private float tetrahedron(double x, double y, double z) {
        double skew = (x + (y + z)) * SKEW_3;
        long u = Fixed.of(x + skew);
        long v = Fixed.of(y + skew);
        long w = Fixed.of(z + skew);
        float unskew = (Fixed.fraction(u) + Fixed.fraction(v) + Fixed.fraction(w)) * UNSKEW_3;
        float dx = Fixed.fraction(u) - unskew;
        float dy = Fixed.fraction(v) - unskew;
        float dz = Fixed.fraction(w) - unskew;
        int rankU = notBefore(u, v) + notBefore(u, w);
        int rankV = 1 - notBefore(u, v) + notBefore(v, w);
        int rankW = 3 - rankU - rankV;
        float sum = 0;
        for (int corner = 0; corner < 4; corner++) {
            int di = steps(rankU + corner, 3);
            int dj = steps(rankV + corner, 3);
            int dk = steps(rankW + corner, 3);
            int bits = hash.rough(Fixed.cell(u) + di, Fixed.cell(v) + dj, Fixed.cell(w) + dk, 0);
            float back = corner * UNSKEW_3;
            sum += corner(bits, dx + (back - di), dy + (back - dj), dz + (back - dk));
        }
        return sum;
    }

    private float corner(int bits, float dx, float dy) {
        float gx = Gradients.arcX(bits);
        float gy = Gradients.arcY(bits);
        float room = SQUARED_RADIUS - dx * dx - dy * dy;
        float ramp = gx * dx + gy * dy;
        if (orders.total() == 0) {
            return share(room, ramp);
        }
        return orders.x() == 1 ? slopeShare(room, ramp, gx, dx) : slopeShare(room, ramp, gy, dy);
    }

    private float corner(int bits, float dx, float dy, float dz) {
        float gx = Gradients.ring(bits) * Gradients.arcX(bits);
        float gy = Gradients.ring(bits) * Gradients.arcY(bits);
        float gz = Gradients.height(bits);
        float room = SQUARED_RADIUS - dx * dx - dy * dy - dz * dz;
        float ramp = gx * dx + gy * dy + gz * dz;
        if (orders.total() == 0) {
            return share(room, ramp);
        }
        if (orders.x() == 1) {
            return slopeShare(room, ramp, gx, dx);
        }
        return orders.y() == 1 ? slopeShare(room, ramp, gy, dy) : slopeShare(room, ramp, gz, dz);
    }

    /** A corner's share, from the squared radius less d², and g · d. */
    public static float share(float room, float ramp) {
        float squared = positive(room) * positive(room);
        return squared * squared * ramp;
    }

    /** A corner's share of the slope along an axis, given also g and d along that axis. */
    public static float slopeShare(float room, float ramp, float gradient, float offset) {
        float inside = positive(room);
        return inside * inside * inside * (inside * gradient - 8 * ramp * offset);
    }

    /** The larger of a number and zero, with no branch to mispredict. */
    private static float positive(float value) {
        return (value + Math.abs(value)) * 0.5f;
    }

    /** Any dimension and any derivative. */
    private float general(double x, double y, double z, double w) {
        int n = dimensions;
        double skew = (x + ((n > 1 ? y : 0) + ((n > 2 ? z : 0) + (n > 3 ? w : 0)))) * skew(n);
        long pu = Fixed.of(x + skew);
        long pv = n > 1 ? Fixed.of(y + skew) : 0;
        long pw = n > 2 ? Fixed.of(z + skew) : 0;
        long pq = n > 3 ? Fixed.of(w + skew) : 0;
        // Ranked among four axes, those past the dimension come last, and no corner steps along them.
        int rankU = notBefore(pu, pv) + notBefore(pu, pw) + notBefore(pu, pq);
        int rankV = 1 - notBefore(pu, pv) + notBefore(pv, pw) + notBefore(pv, pq);
        int rankW = 2 - notBefore(pu, pw) - notBefore(pv, pw) + notBefore(pw, pq);
        int rankQ = 6 - rankU - rankV - rankW;
        float unskew = (float) unskew(n);
        float total = Fixed.fraction(pu) + Fixed.fraction(pv) + Fixed.fraction(pw) + Fixed.fraction(pq);
        float sum = 0;
        for (int corner = 0; corner <= n; corner++) {
            int di = steps(rankU + corner, 4);
            int dj = steps(rankV + corner, 4);
            int dk = steps(rankW + corner, 4);
            int dl = steps(rankQ + corner, 4);
            float back = (corner - total) * unskew;
            sum += corner(
                    hash.rough(Fixed.cell(pu) + di, Fixed.cell(pv) + dj, Fixed.cell(pw) + dk, Fixed.cell(pq) + dl),
                    Fixed.fraction(pu) - di + back,
                    n > 1 ? Fixed.fraction(pv) - dj + back : 0,
                    n > 2 ? Fixed.fraction(pw) - dk + back : 0,
                    n > 3 ? Fixed.fraction(pq) - dl + back : 0);
        }
        return sum;
    }

    private float corner(int bits, float dx, float dy, float dz, float dw) {
        float gx = Gradients.component(dimensions, bits, 0);
        float gy = Gradients.component(dimensions, bits, 1);
        float gz = Gradients.component(dimensions, bits, 2);
        float gw = Gradients.component(dimensions, bits, 3);
        if (orders.total() > 0) {
            return (float) Radial.ramp(FALLOFF, orders, gx, gy, gz, gw, dx, dy, dz, dw);
        }
        float room = SQUARED_RADIUS - dx * dx - dy * dy - dz * dz - dw * dw;
        return share(room, gx * dx + gy * dy + gz * dz + gw * dw);
    }

    /** 1 if the first fraction is at least the second, else 0. An axis's rank is the number of others that it beats. */
    private static int notBefore(long a, long b) {
        return ~(((int) a & Fixed.FRACTION_MASK) - ((int) b & Fixed.FRACTION_MASK)) >>> 31;
    }

    /** Each corner takes one more step than the last, along the axes in falling rank: 1 once this axis has had its turn. */
    private static int steps(int rankPlusCorner, int axes) {
        return (axes - 1 - rankPlusCorner) >>> 31;
    }

    @Override
    public Interval range() {
        double limit = orders.total() == 0 ? 1 : limit(orders.total());
        return new Interval(-limit, limit);
    }

    /** The falloff's third derivative is the last that is continuous. */
    @Override
    public double steepness() {
        return orders.total() < FALLOFF.power() ? limit(orders.total() + 1) : Double.POSITIVE_INFINITY;
    }

    /** Limits every derivative of some order, since a mixed one is no larger than the largest along one direction. */
    private double limit(int order) {
        double[] peaks = PEAKS[dimensions - 1];
        double peak =
                order < peaks.length ? peaks[order] : (dimensions + 1) * FALLOFF.rampLimit(new Orders(order, 0, 0, 0));
        return peak / peaks[0];
    }

    @Override
    public Interval bounds(Interval[] box) {
        return orders.total() == 0 ? CurvedBounds.of(this, box, limit(2)) : LatticeKernel.super.bounds(box);
    }

    /** Inside a simplex, the noise is a polynomial of degree 9. */
    @Override
    public @Nullable Kernel derivative(int axis) {
        return axis >= dimensions || orders.total() == 9 ? null : new Simplex(dimensions, hash, orders.plus(axis));
    }

    @Override
    public double[][] basis() {
        double[][] basis = LatticeKernel.super.basis();
        for (double[] move : basis) {
            for (int axis = 0; axis < dimensions; axis++) {
                move[axis] -= unskew(dimensions);
            }
        }
        return basis;
    }

    @Override
    public Kernel repeating(Periods periods) {
        return new Simplex(dimensions, hash.repeating(periods), orders);
    }
}
