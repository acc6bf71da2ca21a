package dev.knoll.internal.noise;

import dev.knoll.internal.noise.Cellular.Metric;

/** Distances from a point to sites and to the borders between them, differentiated as the kernel's orders say. */
final class SiteDistances {
    private SiteDistances() {}

    static float toSite(Cellular kernel, int neighbour, long px, long py, long pz, long pw) {
        return kernel.orders().total() == 0
                ? kernel.metric().distance(SiteSearch.measure(kernel, neighbour, px, py, pz, pw))
                : derivative(kernel, neighbour, px, py, pz, pw);
    }

    private static float derivative(Cellular kernel, int neighbour, long px, long py, long pz, long pw) {
        int cellHash = SiteSearch.hash(kernel, neighbour, px, py, pz, pw);
        float dx = -SiteSearch.offset(kernel, neighbour, cellHash, 0, px);
        float dy = -SiteSearch.offset(kernel, neighbour, cellHash, 1, py);
        float dz = -SiteSearch.offset(kernel, neighbour, cellHash, 2, pz);
        float dw = -SiteSearch.offset(kernel, neighbour, cellHash, 3, pw);
        Orders orders = kernel.orders();
        if (kernel.metric() == Metric.EUCLIDEAN) {
            return (float) Radial.partial(Radial.DISTANCE, orders, dx, dy, dz, dw);
        }
        float along = orders.x() * dx + orders.y() * dy + orders.z() * dz + orders.w() * dw;
        boolean counts = kernel.metric() == Metric.MANHATTAN
                || Math.abs(along) == SiteSearch.measure(kernel, neighbour, px, py, pz, pw);
        return counts ? Math.signum(along) : 0;
    }

    /**
     * The distance to the plane halfway between two sites, or its slope along an axis if that is not -1. With offsets a
     * and b to the sites, it is (a + b) · (b - a) / (2 |b - a|).
     */
    static float toBisector(
            Cellular kernel, int nearest, int other, int slopeAxis, long px, long py, long pz, long pw) {
        int nearestHash = SiteSearch.hash(kernel, nearest, px, py, pz, pw);
        int otherHash = SiteSearch.hash(kernel, other, px, py, pz, pw);
        float dot = 0;
        float squared = 0;
        float slope = 0;
        for (int axis = kernel.dimensions() - 1; axis >= 0; axis--) {
            float a = Neighbour.step(nearest, axis) + kernel.site(nearestHash, axis);
            float b = Neighbour.step(other, axis) + kernel.site(otherHash, axis);
            float fraction = Fixed.fraction(axis == 0 ? px : axis == 1 ? py : axis == 2 ? pz : pw);
            dot += ((a + b) * 0.5f - fraction) * (b - a);
            squared += (b - a) * (b - a);
            slope = axis == slopeAxis ? a - b : slope;
        }
        float length = (float) Math.sqrt(squared);
        return slopeAxis < 0 ? Math.max(0, dot / length) : slope / length;
    }
}
