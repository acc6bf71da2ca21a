package dev.knoll.internal.noise;

/**
 * Sparse convolution, after J. P. Lewis (1989): a pulse is added at each of many random points. No pulse reaches
 * further than one cell, so a sample needs only the points of the cells next to its own.
 */
public final class Impulses {
    /** Every pulse fades by (1 - d²)⁴: within 5% of the Gaussian e^(-4.6 d²), but ending smoothly at distance 1. */
    static final Radial.Falloff BELL = new Radial.Falloff(1, 4);

    /** A kernel that is a sum of pulses. */
    interface Pulse extends Kernel {
        LatticeHash hash();

        /** The points in the average cell. */
        double density();

        /** The width of a cell of points, in the kernel's own cells. */
        double radius();

        /** What the sum of the pulses is multiplied by. */
        double gain();

        /** What one point adds at an offset from itself that is shorter than 1. */
        double pulse(int hash, double dx, double dy, double dz);

        /** Adds one point to the sums of the columns that it reaches, each at the offset {@code us[i] - a - along}. */
        void addPulses(int hash, PulseRow row, double a, double along, double dy, double dz, int from, int to);
    }

    private Impulses() {}

    /** The sum of all pulses at a place, with {@code density} points in the average cell. */
    static double sum(Pulse shape, int dimensions, LatticeHash hash, double density, double x, double y, double z) {
        double usedZ = dimensions == 3 ? z : 0;
        long i = (long) Math.floor(x);
        long j = (long) Math.floor(y);
        long k = (long) Math.floor(usedZ);
        double u = x - Math.floor(x);
        double v = y - Math.floor(y);
        double w = usedZ - Math.floor(usedZ);
        if (Double.isNaN(u + v + w)) {
            return Double.NaN;
        }
        int depth = dimensions - 2;

        double sum = 0;
        for (int c = -depth; c <= depth; c++) {
            for (int b = -1; b <= 1; b++) {
                for (int a = -1; a <= 1; a++) {
                    if (squaredGap(a, u) + squaredGap(b, v) + squaredGap(c, w) >= 1) {
                        continue;
                    }
                    int cell = hash.at(i + a, j + b, k + c, 0);
                    int count = count(cell, density);
                    for (int n = 0; n < count; n++) {
                        int point = LatticeHash.draw(cell, n);
                        double dx = u - a - place(point);
                        double dy = v - b - place(point >>> 10);
                        double dz = depth * (w - c - place(point >>> 20));
                        if (dx * dx + dy * dy + dz * dz < 1) {
                            sum += shape.pulse(LatticeHash.draw(point, 0), dx, dy, dz);
                        }
                    }
                }
            }
        }
        return sum;
    }

    /** The points in the cell with some hash. */
    static int count(int cell, double density) {
        return (int) density + (LatticeHash.unit(cell) < extra(density) ? 1 : 0);
    }

    /** The chance that a cell holds one point more than the whole part of the density. */
    public static float extra(double density) {
        return (float) (density - Math.floor(density));
    }

    private static double squaredGap(int neighbour, double fraction) {
        double gap = neighbour == 0 ? 0 : neighbour < 0 ? fraction : 1 - fraction;
        return gap * gap;
    }

    static double place(int bits) {
        return ((bits & 1023) + 0.5) / 1024;
    }

    static double bell(double dx, double dy, double dz) {
        double room = 1 - (dx * dx + dy * dy + dz * dz);
        return room * room * (room * room);
    }

    /** Campbell's theorem: the variance is the density times the integral of the squared bell, π/9 or 2π B(3/2, 9). */
    static double deviation(int dimensions, double density) {
        return Math.sqrt(density * (dimensions == 2 ? Math.PI / 9 : 0.19811));
    }

    /**
     * An upper limit on the sum of one derivative of all the bells at a place. Along each axis, one of the two
     * neighbouring cells is at least half a cell away, which for the bell itself leaves (3/4)⁴ of its height.
     */
    static double limit(int dimensions, double density, Orders orders) {
        double alongAxis = orders.total() == 0 ? 2 + 81 / 256.0 : 3;
        double cells = alongAxis * alongAxis * (dimensions == 3 ? alongAxis : 1);
        return Math.ceil(density) * cells * BELL.limit(orders);
    }
}
