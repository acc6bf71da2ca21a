package dev.knoll.internal.noise;

/**
 * Simplex noise outside the plane. A skew turns space into cubes, each a bundle of simplices, and the order of a point's
 * fractions tells which simplex holds it.
 */
public final class Simplices {
    public static final double SKEW_3 = Simplex.skew(3);
    public static final float UNSKEW_3 = (float) Simplex.unskew(3);

    private Simplices() {}

    /** Three dimensions, up to the first derivative. */
    static float sumInSpace(Simplex kernel, double x, double y, double z) {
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
            int bits = kernel.hash().rough(Fixed.cell(u) + di, Fixed.cell(v) + dj, Fixed.cell(w) + dk, 0);
            float back = corner * UNSKEW_3;
            float ring = Gradients.ring(bits);
            sum += Shares.inSpace(
                    kernel.orders().slopeAxis(),
                    ring * Gradients.arcX(bits),
                    ring * Gradients.arcY(bits),
                    Gradients.height(bits),
                    dx + (back - di),
                    dy + (back - dj),
                    dz + (back - dk));
        }
        return sum;
    }

    /** Any dimension and any derivative. */
    static float sum(Simplex kernel, double x, double y, double z, double w) {
        int n = kernel.dimensions();
        LatticeHash hash = kernel.hash();
        double skew = (x + ((n > 1 ? y : 0) + ((n > 2 ? z : 0) + (n > 3 ? w : 0)))) * Simplex.skew(n);
        long pu = Fixed.of(x + skew);
        long pv = n > 1 ? Fixed.of(y + skew) : 0;
        long pw = n > 2 ? Fixed.of(z + skew) : 0;
        long pq = n > 3 ? Fixed.of(w + skew) : 0;
        // Ranked among four axes, those past the dimension come last, and no corner steps along them.
        int rankU = notBefore(pu, pv) + notBefore(pu, pw) + notBefore(pu, pq);
        int rankV = 1 - notBefore(pu, pv) + notBefore(pv, pw) + notBefore(pv, pq);
        int rankW = 2 - notBefore(pu, pw) - notBefore(pv, pw) + notBefore(pw, pq);
        int rankQ = 6 - rankU - rankV - rankW;
        float unskew = (float) Simplex.unskew(n);
        float total = Fixed.fraction(pu) + Fixed.fraction(pv) + Fixed.fraction(pw) + Fixed.fraction(pq);
        float sum = 0;
        for (int corner = 0; corner <= n; corner++) {
            int di = steps(rankU + corner, 4);
            int dj = steps(rankV + corner, 4);
            int dk = steps(rankW + corner, 4);
            int dl = steps(rankQ + corner, 4);
            float back = (corner - total) * unskew;
            sum += Shares.of(
                    kernel,
                    hash.rough(Fixed.cell(pu) + di, Fixed.cell(pv) + dj, Fixed.cell(pw) + dk, Fixed.cell(pq) + dl),
                    Fixed.fraction(pu) - di + back,
                    n > 1 ? Fixed.fraction(pv) - dj + back : 0,
                    n > 2 ? Fixed.fraction(pw) - dk + back : 0,
                    n > 3 ? Fixed.fraction(pq) - dl + back : 0);
        }
        return sum;
    }

    /** 1 if the first fraction is at least the second, else 0. An axis's rank is the number of others that it beats. */
    private static int notBefore(long a, long b) {
        return ~(((int) a & Fixed.FRACTION_MASK) - ((int) b & Fixed.FRACTION_MASK)) >>> 31;
    }

    /** Each corner takes one more step than the last, along the axes in falling rank: 1 once this axis has had its turn. */
    public static int steps(int rankPlusCorner, int axes) {
        return (axes - 1 - rankPlusCorner) >>> 31;
    }
}
