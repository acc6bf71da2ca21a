package dev.knoll.internal.scatter;

/** The places nearer to the origin than to some other points, within an octagon: a convex polygon, cut down by each. */
final class VoronoiCell {
    /** The octagon's corners, at a distance of 1. */
    private static final double[] OCTAGON = {
        1, Math.sqrt(0.5), 0, -Math.sqrt(0.5), -1, -Math.sqrt(0.5), 0, Math.sqrt(0.5)
    };

    private Sites corners = new Sites();
    private Sites spare = new Sites();

    double centreX;
    double centreY;

    void reset(double radius) {
        corners.size = 0;
        for (int i = 0; i < OCTAGON.length; i++) {
            corners.add(radius * OCTAGON[i], radius * OCTAGON[(i + 6) % OCTAGON.length], 0);
        }
    }

    /** Cuts away all that is nearer to (x, y) than to the origin. */
    void cut(double x, double y) {
        double half = (x * x + y * y) / 2;
        if (!reachesPast(x, y, half)) {
            return;
        }
        double lastX = corners.xs[corners.size - 1];
        double lastY = corners.ys[corners.size - 1];
        double lastOver = lastX * x + lastY * y - half;
        spare.size = 0;
        for (int i = 0; i < corners.size; i++) {
            double nextX = corners.xs[i];
            double nextY = corners.ys[i];
            double over = nextX * x + nextY * y - half;
            if ((over > 0) != (lastOver > 0)) {
                double share = lastOver / (lastOver - over);
                spare.add(lastX + share * (nextX - lastX), lastY + share * (nextY - lastY), 0);
            }
            if (over <= 0) {
                spare.add(nextX, nextY, 0);
            }
            lastX = nextX;
            lastY = nextY;
            lastOver = over;
        }
        Sites cut = spare;
        spare = corners;
        corners = cut;
    }

    private boolean reachesPast(double x, double y, double half) {
        for (int i = 0; i < corners.size; i++) {
            if (corners.xs[i] * x + corners.ys[i] * y > half) {
                return true;
            }
        }
        return false;
    }

    /** Sets the centre of area, as the weighted mean of the triangles between the origin and each edge. */
    void findCentre() {
        double weights = 0;
        double sumX = 0;
        double sumY = 0;
        for (int i = 0, last = corners.size - 1; i < corners.size; last = i++) {
            double weight = corners.xs[last] * corners.ys[i] - corners.xs[i] * corners.ys[last];
            weights += weight;
            sumX += weight * (corners.xs[last] + corners.xs[i]);
            sumY += weight * (corners.ys[last] + corners.ys[i]);
        }
        centreX = sumX / (3 * weights);
        centreY = sumY / (3 * weights);
    }
}
