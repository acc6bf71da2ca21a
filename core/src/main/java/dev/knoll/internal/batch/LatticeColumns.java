package dev.knoll.internal.batch;

/** The lattice points that the columns of a grid lie between, each listed once while the columns advance. */
final class LatticeColumns {
    /** The x of each point. */
    long[] points = {};

    int pointCount;

    /** For each column, the index of the point on its low side; the next one is on its high side. */
    int[] lowPoints = {};

    int count;

    void start(GridAxis axis) {
        count = axis.count;
        points = Scratch.room(points, 2 * count);
        lowPoints = Scratch.room(lowPoints, count);
        long[] cells = axis.cells;
        int listed = 0;
        for (int i = 0; i < count; i++) {
            if (i == 0 || cells[i] != cells[i - 1]) {
                if (i == 0 || cells[i] != points[listed - 1]) {
                    points[listed++] = cells[i];
                }
                points[listed++] = cells[i] + 1;
            }
            lowPoints[i] = listed - 2;
        }
        pointCount = listed;
    }
}
