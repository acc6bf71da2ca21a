package dev.knoll.internal.noise;

/**
 * The distance from a point to the nearest place where another site is as close as its own, measured in the kernel's
 * metric; or that distance's slope along an axis, if that is not -1.
 */
final class Bisectors {
    /** From the point to its own site, and to the other. */
    private static final ThreadLocal<float[][]> OFFSETS = ThreadLocal.withInitial(() -> new float[2][4]);

    private Bisectors() {}

    static float distance(Cellular kernel, int nearest, int other, int slopeAxis, long px, long py, long pz, long pw) {
        if (kernel.metric() == Cellular.Metric.EUCLIDEAN) {
            return euclidean(kernel, nearest, other, slopeAxis, px, py, pz, pw);
        }
        float[][] offsets = OFFSETS.get();
        offsets(kernel, nearest, px, py, pz, pw, offsets[0]);
        offsets(kernel, other, px, py, pz, pw, offsets[1]);
        return kernel.metric() == Cellular.Metric.MANHATTAN
                ? manhattan(offsets[0], offsets[1], kernel.dimensions(), slopeAxis)
                : chebyshev(offsets[0], offsets[1], kernel.dimensions(), slopeAxis);
    }

    private static void offsets(Cellular kernel, int neighbour, long px, long py, long pz, long pw, float[] into) {
        int cellHash = SiteSearch.hash(kernel, neighbour, px, py, pz, pw);
        for (int axis = 0; axis < kernel.dimensions(); axis++) {
            into[axis] = SiteSearch.offset(kernel, neighbour, cellHash, axis, pick(axis, px, py, pz, pw));
        }
    }

    private static long pick(int axis, long px, long py, long pz, long pw) {
        return axis == 0 ? px : axis == 1 ? py : axis == 2 ? pz : pw;
    }

    /** With offsets a and b to the sites, the plane halfway between them is (a + b) · (b - a) / (2 |b - a|) away. */
    private static float euclidean(
            Cellular kernel, int nearest, int other, int slopeAxis, long px, long py, long pz, long pw) {
        int nearestHash = SiteSearch.hash(kernel, nearest, px, py, pz, pw);
        int otherHash = SiteSearch.hash(kernel, other, px, py, pz, pw);
        float dot = 0;
        float squared = 0;
        float slope = 0;
        for (int axis = kernel.dimensions() - 1; axis >= 0; axis--) {
            float a = Neighbour.step(nearest, axis) + kernel.site(nearestHash, axis);
            float b = Neighbour.step(other, axis) + kernel.site(otherHash, axis);
            dot += ((a + b) * 0.5f - Fixed.fraction(pick(axis, px, py, pz, pw))) * (b - a);
            squared += (b - a) * (b - a);
            slope = axis == slopeAxis ? a - b : slope;
        }
        float length = (float) Math.sqrt(squared);
        return slopeAxis < 0 ? Math.max(0, dot / length) : slope / length;
    }

    /**
     * A step closes the gap between the two distances by twice its length, but only along an axis where the point lies
     * between the sites. So the way is half that gap, plus the walk up to its own site along enough of the other axes.
     * Each set of axes is tried.
     */
    private static float manhattan(float[] a, float[] b, int dimensions, int slopeAxis) {
        float best = Float.POSITIVE_INFINITY;
        float slope = 0;
        for (int set = 1; set < 1 << dimensions; set++) {
            float way = 0;
            float toSpare = 0;
            float along = 0;
            for (int axis = 0; axis < dimensions; axis++) {
                boolean used = (set >> axis & 1) != 0;
                float direction = Math.signum(b[axis] - a[axis]);
                float apart = Math.abs(b[axis] - a[axis]);
                float past = -direction * a[axis];
                float halfGap = apart / 2 - Math.max(0, Math.min(apart, past));
                way += used ? halfGap + Math.max(0, -past) : halfGap;
                toSpare += used ? apart / 2 : -halfGap;
                along = axis == slopeAxis && past < apart && (used || past > 0) ? -direction : along;
            }
            if (toSpare >= 0 && way < best) {
                best = way;
                slope = along;
            }
        }
        return slopeAxis < 0 ? Math.max(0, best) : slope;
    }

    /**
     * The point can move equally far along every axis at once. Along some axis it must get halfway to the other site,
     * and as far from its own as the other still is along each of the rest.
     */
    private static float chebyshev(float[] a, float[] b, int dimensions, int slopeAxis) {
        float best = Float.POSITIVE_INFINITY;
        float slope = 0;
        for (int axis = 0; axis < dimensions; axis++) {
            float direction = Math.signum(b[axis] == a[axis] ? -a[axis] : b[axis] - a[axis]);
            float way = direction * (a[axis] + b[axis]) / 2;
            float along = axis == slopeAxis ? -direction : 0;
            for (int rest = 0; rest < dimensions; rest++) {
                float meeting = (Math.abs(b[rest]) + direction * a[axis]) / 2;
                if (rest != axis && meeting > way) {
                    way = meeting;
                    along = axis == slopeAxis ? -direction / 2 : rest == slopeAxis ? -Math.signum(b[rest]) / 2 : 0;
                }
            }
            if (way < best) {
                best = way;
                slope = along;
            }
        }
        return slopeAxis < 0 ? Math.max(0, best) : slope;
    }
}
