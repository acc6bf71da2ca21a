package dev.knoll.internal.noise;

import org.jspecify.annotations.Nullable;

/**
 * J. P. Lewis's sparse convolution noise: round bumps and dents of random height, at random points.
 *
 * @param density the mean number of points in a cell
 */
public record Sparse(int dimensions, LatticeHash hash, double density, Orders orders)
        implements LatticeKernel, Impulses.Pulse {
    /** Where bumps stand alone, the tallest is this high. */
    private static final double LONE_HEIGHT = 0.8;

    public static Sparse of(int dimensions, long seed, double density) {
        return new Sparse(dimensions, LatticeHash.of(seed), density, Orders.NONE);
    }

    /** The height of the tallest bump. Heights are uniform, with a third of the variance of the tallest. */
    @Override
    public double gain() {
        return Math.min(LONE_HEIGHT, Contrast.DEVIATION / Impulses.deviation(dimensions, density / 3));
    }

    @Override
    public float at(double x, double y, double z, double w) {
        return (float) (gain() * Impulses.sum(this, dimensions, hash, density, x, y, z));
    }

    @Override
    public double radius() {
        return 1;
    }

    @Override
    public double pulse(int point, double dx, double dy, double dz) {
        return LatticeHash.signed(point) * bell(dx, dy, dz);
    }

    @Override
    public void addPulses(int point, PulseRow row, double a, double along, double dy, double dz, int from, int to) {
        double[] us = row.us;
        double[] sums = row.sums;
        double height = LatticeHash.signed(point);
        for (int i = from; i < to; i++) {
            double dx = us[i] - a - along;
            if (dx * dx + dy * dy + dz * dz < 1) {
                sums[i] += height * bell(dx, dy, dz);
            }
        }
    }

    private double bell(double dx, double dy, double dz) {
        return orders.total() == 0 ? Impulses.bell(dx, dy, dz) : Radial.partial(Impulses.BELL, orders, dx, dy, dz, 0);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public Interval range() {
        return Contrast.within(gain() * Impulses.limit(dimensions, density, orders));
    }

    @Override
    public double steepness() {
        // The bell's fourth derivative jumps at its rim.
        return orders.total() < 4 ? Contrast.steepness(this) : Double.POSITIVE_INFINITY;
    }

    @Override
    public @Nullable Kernel derivative(int axis) {
        return axis < dimensions ? new Sparse(dimensions, hash, density, orders.plus(axis)) : null;
    }

    @Override
    public boolean repeats() {
        return hash.repeats();
    }

    @Override
    public Kernel repeating(Periods periods) {
        return new Sparse(dimensions, hash.repeating(periods), density, orders);
    }
}
