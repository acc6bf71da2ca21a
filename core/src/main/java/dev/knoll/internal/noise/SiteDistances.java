package dev.knoll.internal.noise;

import dev.knoll.internal.noise.Cellular.Metric;

/** Distances from a point to sites, differentiated as the kernel's orders say. */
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
}
