package dev.knoll.internal.scatter;

/** A rectangle that holds its lower edges and not its upper ones, so that neighbours share no point. */
public record Area(double minX, double minY, double maxX, double maxY) {
    public Area {
        if (!(Double.isFinite(maxX - minX) && Double.isFinite(maxY - minY) && minX <= maxX && minY <= maxY)) {
            throw new IllegalArgumentException("a rectangle is minX, minY, maxX, maxY, all finite, with no max below"
                    + " its min; got " + minX + ", " + minY + ", " + maxX + ", " + maxY);
        }
    }

    double width() {
        return maxX - minX;
    }

    double height() {
        return maxY - minY;
    }

    boolean contains(double x, double y) {
        return x >= minX && x < maxX && y >= minY && y < maxY;
    }

    /** Wider on every side by at least the margin, however the sums round. */
    Area grown(double margin) {
        return new Area(
                Math.nextDown(minX - margin),
                Math.nextDown(minY - margin),
                Math.nextUp(maxX + margin),
                Math.nextUp(maxY + margin));
    }

    /** The largest distance from the origin along either axis. */
    double reach() {
        return Math.max(Math.max(-minX, maxX), Math.max(-minY, maxY));
    }
}
