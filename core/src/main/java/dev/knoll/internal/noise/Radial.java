package dev.knoll.internal.noise;

/**
 * Partial derivatives, to any order, of a function of the squared distance from a point.
 *
 * <p>Along one axis, the nth derivative of f(d²) is the sum over k of n! / (k! (n - 2k)!) (2d)^(n - 2k) times the
 * (n - k)th derivative of f. The squared distance is a sum over the axes, so their sums nest.
 */
public final class Radial {
    /** A function of the squared distance. */
    public interface Profile {
        /** Its derivative of some order with respect to the squared distance; order zero is the function. */
        double derivative(int order, double squaredDistance);
    }

    /** The distance itself. Where it is zero, so are its derivatives. */
    public static final Profile DISTANCE = (order, squared) -> {
        double value = Math.sqrt(squared);
        for (int i = 0; i < order && squared > 0; i++) {
            value *= (0.5 - i) / squared;
        }
        return value;
    };

    /** {@code (squaredRadius - d²)^power} inside the radius, and zero beyond. */
    public record Falloff(double squaredRadius, int power) implements Profile {
        @Override
        public double derivative(int order, double squaredDistance) {
            double room = squaredRadius - squaredDistance;
            if (room <= 0 || order > power) {
                return 0;
            }
            double value = 1;
            for (int i = 0; i < power; i++) {
                value *= i < order ? i - power : room;
            }
            return value;
        }

        /** An upper limit on the size of {@link Radial#partial} anywhere. */
        public double limit(Orders orders) {
            return limit(orders, false);
        }

        /** An upper limit on the size of {@link Radial#ramp} anywhere, for a gradient no longer than 1. */
        public double rampLimit(Orders orders) {
            return limit(orders, true);
        }

        /**
         * In each thin shell, every term is at most its size with the outer radius for all offsets and the inner one
         * for the falloff, whose derivatives all shrink outward.
         */
        private double limit(Orders orders, boolean ramp) {
            int shells = 64;
            double largest = 0;
            for (int shell = 0; shell < shells; shell++) {
                double inner = squaredRadius * shell * shell / (shells * shells);
                double d = Math.sqrt(squaredRadius) * (shell + 1) / shells;
                Profile sizes = (order, ignored) -> Math.abs(derivative(order, inner));
                double size = partial(sizes, orders, d, d, d, d);
                largest = Math.max(largest, ramp ? d * size + lowered(sizes, orders, 1, 1, 1, 1, d, d, d, d) : size);
            }
            return largest;
        }
    }

    private Radial() {}

    /** A partial derivative of the profile, at an offset from its centre. */
    public static double partial(Profile profile, Orders orders, double dx, double dy, double dz, double dw) {
        return partial(profile, orders.x(), orders.y(), orders.z(), orders.w(), dx, dy, dz, dw);
    }

    /** A partial derivative of the profile times the ramp {@code g · d}: one lattice point's share of gradient noise. */
    public static double ramp(
            Profile profile,
            Orders orders,
            double gx,
            double gy,
            double gz,
            double gw,
            double dx,
            double dy,
            double dz,
            double dw) {
        return (gx * dx + gy * dy + gz * dz + gw * dw) * partial(profile, orders, dx, dy, dz, dw)
                + lowered(profile, orders, gx, gy, gz, gw, dx, dy, dz, dw);
    }

    /** The terms of Leibniz's rule in which one differentiation falls on the ramp. */
    private static double lowered(
            Profile profile,
            Orders orders,
            double gx,
            double gy,
            double gz,
            double gw,
            double dx,
            double dy,
            double dz,
            double dw) {
        int x = orders.x();
        int y = orders.y();
        int z = orders.z();
        int w = orders.w();
        return (x == 0 ? 0 : x * gx * partial(profile, x - 1, y, z, w, dx, dy, dz, dw))
                + (y == 0 ? 0 : y * gy * partial(profile, x, y - 1, z, w, dx, dy, dz, dw))
                + (z == 0 ? 0 : z * gz * partial(profile, x, y, z - 1, w, dx, dy, dz, dw))
                + (w == 0 ? 0 : w * gw * partial(profile, x, y, z, w - 1, dx, dy, dz, dw));
    }

    private static double partial(
            Profile profile, int x, int y, int z, int w, double dx, double dy, double dz, double dw) {
        double squared = dx * dx + dy * dy + dz * dz + dw * dw;
        double sum = 0;
        for (int a = 0; 2 * a <= x; a++) {
            for (int b = 0; 2 * b <= y; b++) {
                for (int c = 0; 2 * c <= z; c++) {
                    for (int d = 0; 2 * d <= w; d++) {
                        double factors = factor(x, a, dx) * factor(y, b, dy) * factor(z, c, dz) * factor(w, d, dw);
                        sum += factors * profile.derivative(x + y + z + w - a - b - c - d, squared);
                    }
                }
            }
        }
        return sum;
    }

    /** n! / (k! (n - 2k)!) times (2d)^(n - 2k). */
    private static double factor(int n, int k, double d) {
        double factor = 1;
        for (int i = 0; i < k; i++) {
            factor = factor * (n - 2 * i) * (n - 2 * i - 1) / (i + 1);
        }
        for (int i = 2 * k; i < n; i++) {
            factor *= 2 * d;
        }
        return factor;
    }
}
