package dev.knoll.internal.noise;

import dev.knoll.internal.platform.Fdlibm;
import dev.knoll.internal.platform.Portable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gabor noise, after Lagae, Lefebvre, Drettakis and Dutré (2009): sparse convolution with a ripple under a bell. Each
 * ripple is one cell long and has a random phase. A wider bell makes a narrower band of frequencies.
 */
public final class Gabor implements LatticeKernel, Impulses.Pulse {
    /** Ripples in each square or cube of the bell's radius. With fewer, single ripples stand out. */
    public static final int DENSITY = 10;

    /** The spectrum of a bell of radius 1 falls to half at this frequency: 0.63 in a plane and 0.66 in space. */
    private static final double HALF_WIDTH = 0.64;

    /** From this many columns on, a ripple is computed in stages, most of which the JIT vectorises. */
    private static final int SHORTEST_STAGED = 16;

    private final int dimensions;
    private final LatticeHash hash;
    private final double radius;
    private final @Nullable Vector4 direction;
    private final Orders orders;
    private final Share[] shares;
    private final double gain;

    /** One term of Leibniz's rule: how the differentiations are shared out, and in how many ways. */
    public record Share(Orders bell, Orders ripple, double ways) {}

    private Gabor(int dimensions, LatticeHash hash, double radius, @Nullable Vector4 direction, Orders orders) {
        this.dimensions = dimensions;
        this.hash = hash;
        this.radius = radius;
        this.direction = direction;
        this.orders = orders;
        this.shares = shares(orders).toArray(new Share[0]);
        // A ripple keeps half the bell's variance. Each derivative brings a factor for the change from radii to cells.
        this.gain =
                Contrast.DEVIATION / Impulses.deviation(dimensions, DENSITY / 2.0) / Fdlibm.pow(radius, orders.total());
    }

    /** Ripples in all directions. The bandwidth is in octaves, between the frequencies of half amplitude. */
    public static Gabor isotropic(int dimensions, long seed, double bandwidth) {
        return new Gabor(dimensions, LatticeHash.of(seed), radius(bandwidth), null, Orders.NONE);
    }

    /** Ripples that all travel at one angle from x towards y, in radians. Their crests lie across it. */
    public static Gabor oriented(int dimensions, long seed, double bandwidth, double angle) {
        Vector4 direction = Vector4.of(Maths.cos(angle), Maths.sin(angle));
        return new Gabor(dimensions, LatticeHash.of(seed), radius(bandwidth), direction, Orders.NONE);
    }

    /** A band from 1 - h to 1 + h spans b octaves when h = (2^b - 1) / (2^b + 1). */
    private static double radius(double bandwidth) {
        double ratio = Fdlibm.pow(2, bandwidth);
        return HALF_WIDTH * (ratio + 1) / (ratio - 1);
    }

    /** The terms of a derivative of the bell times the ripple. */
    public static List<Share> shares(Orders orders) {
        List<Share> shares = new ArrayList<>();
        for (int x = 0; x <= orders.x(); x++) {
            for (int y = 0; y <= orders.y(); y++) {
                for (int z = 0; z <= orders.z(); z++) {
                    shares.add(new Share(
                            new Orders(x, y, z, 0),
                            new Orders(orders.x() - x, orders.y() - y, orders.z() - z, 0),
                            choose(orders.x(), x) * choose(orders.y(), y) * choose(orders.z(), z)));
                }
            }
        }
        return shares;
    }

    private static double choose(int n, int k) {
        return k == 0 ? 1 : choose(n - 1, k - 1) * n / k;
    }

    @Override
    public LatticeHash hash() {
        return hash;
    }

    /** The bell's radius, in cells. */
    @Override
    public double radius() {
        return radius;
    }

    /** The unit vector along which every ripple travels, or null when each has its own. */
    public @Nullable Vector4 direction() {
        return direction;
    }

    public Orders orders() {
        return orders;
    }

    /** What the sum of the pulses is multiplied by. */
    @Override
    public double gain() {
        return gain;
    }

    @Override
    public int dimensions() {
        return dimensions;
    }

    @Override
    public float at(double x, double y, double z, double w) {
        return (float) (gain * Impulses.sum(this, dimensions, hash, DENSITY, x / radius, y / radius, z / radius));
    }

    @Override
    public double density() {
        return DENSITY;
    }

    @Override
    public double pulse(int point, double dx, double dy, double dz) {
        return ripple(heading(point, 0), heading(point, 1), heading(point, 2), phase(point), dx, dy, dz);
    }

    @Override
    public void addPulses(int point, PulseRow row, double a, double along, double dy, double dz, int from, int to) {
        double[] us = row.us;
        double[] sums = row.sums;
        double ux = heading(point, 0);
        double uy = heading(point, 1);
        double uz = heading(point, 2);
        double phase = phase(point);
        if (orders.total() == 0 && to - from >= SHORTEST_STAGED) {
            angles(us, a, along, ux, uy * dy, uz * dz, phase, from, to, row.spareDoubles);
            narrow(row.spareDoubles, from, to, row.spareFloats);
            cosines(row.spareFloats, from, to);
            addBells(us, a, along, dy, dz, row.spareFloats, from, to, sums);
            return;
        }
        for (int i = from; i < to; i++) {
            double dx = us[i] - a - along;
            if (dx * dx + dy * dy + dz * dz < 1) {
                sums[i] += ripple(ux, uy, uz, phase, dx, dy, dz);
            }
        }
    }

    private void angles(
            double[] us,
            double a,
            double along,
            double ux,
            double y,
            double z,
            double phase,
            int from,
            int to,
            double[] into) {
        for (int i = from; i < to; i++) {
            double turns = phase + radius * (ux * (us[i] - a - along) + y + z);
            into[i] = turns - Portable.rint(turns);
        }
    }

    private static void narrow(double[] angles, int from, int to, float[] into) {
        for (int i = from; i < to; i++) {
            into[i] = (float) angles[i];
        }
    }

    private static void cosines(float[] angles, int from, int to) {
        for (int i = from; i < to; i++) {
            angles[i] = Turns.cosNearZero(angles[i]);
        }
    }

    private static void addBells(
            double[] us,
            double a,
            double along,
            double dy,
            double dz,
            float[] ripples,
            int from,
            int to,
            double[] sums) {
        for (int i = from; i < to; i++) {
            double dx = us[i] - a - along;
            if (dx * dx + dy * dy + dz * dz < 1) {
                sums[i] += Impulses.bell(dx, dy, dz) * ripples[i];
            }
        }
    }

    private static double phase(int point) {
        return (point & 1023) / 1024.0;
    }

    /** One part of the unit vector along which a point's ripple travels. */
    private double heading(int point, int axis) {
        if (direction != null) {
            return direction.get(axis);
        }
        // Even heights cover a sphere evenly.
        double up = dimensions == 2 ? 0 : ((point >>> 20 & 1023) - 511.5) / 512;
        double turns = (point >>> 10 & 1023) / 1024.0;
        return axis == 2
                ? up
                : (dimensions == 2 ? 1 : Math.sqrt(1 - up * up)) * (axis == 0 ? Turns.cos(turns) : Turns.sin(turns));
    }

    private double ripple(double ux, double uy, double uz, double phase, double dx, double dy, double dz) {
        double turns = phase + radius * (ux * dx + uy * dy + uz * dz);
        return orders.total() == 0
                ? Impulses.bell(dx, dy, dz) * Turns.cos(turns)
                : rippleSlope(ux, uy, uz, turns, dx, dy, dz);
    }

    private double rippleSlope(double ux, double uy, double uz, double turns, double dx, double dy, double dz) {
        double rate = Maths.TAU * radius;
        double sum = 0;
        for (Share share : shares) {
            Orders ripple = share.ripple();
            double factor = power(rate * ux, ripple.x()) * power(rate * uy, ripple.y()) * power(rate * uz, ripple.z());
            double bell = Radial.partial(Impulses.BELL, share.bell(), dx, dy, dz, 0);
            sum += share.ways() * bell * factor * Turns.cos(turns + ripple.total() / 4.0);
        }
        return sum;
    }

    private static double power(double base, int exponent) {
        return exponent == 0 ? 1 : base * power(base, exponent - 1);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public Interval range() {
        double limit = 0;
        for (Share share : shares) {
            double ripple = power(Maths.TAU * radius, share.ripple().total());
            limit += share.ways() * ripple * Impulses.limit(dimensions, DENSITY, share.bell());
        }
        return Contrast.within(gain * limit);
    }

    @Override
    public double steepness() {
        // The bell's fourth derivative jumps at its rim.
        return orders.total() < 4 ? Contrast.steepness(this) : Double.POSITIVE_INFINITY;
    }

    @Override
    public @Nullable Kernel derivative(int axis) {
        return axis < dimensions ? new Gabor(dimensions, hash, radius, direction, orders.plus(axis)) : null;
    }

    @Override
    public double[][] basis() {
        double[][] basis = new double[dimensions][dimensions];
        for (int axis = 0; axis < dimensions; axis++) {
            basis[axis][axis] = radius;
        }
        return basis;
    }

    @Override
    public boolean repeats() {
        return hash.repeats();
    }

    @Override
    public Kernel repeating(Periods periods) {
        return new Gabor(dimensions, hash.repeating(periods), radius, direction, orders);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Gabor that
                && dimensions == that.dimensions
                && hash.equals(that.hash)
                && Double.compare(radius, that.radius) == 0
                && Objects.equals(direction, that.direction)
                && orders.equals(that.orders);
    }

    @Override
    public int hashCode() {
        return Objects.hash(dimensions, hash, radius, direction, orders);
    }
}
