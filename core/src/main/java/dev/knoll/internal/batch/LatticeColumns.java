package dev.knoll.internal.batch;

/**
 * The lattice points that the columns of a grid lie between, each listed once while the columns advance. A <i>run</i> is
 * the columns in a row that lie between the same two.
 */
public final class LatticeColumns {
    /** The x of each point. */
    long[] points = {};

    int pointCount;

    private int[] lowPoints = {};
    private int[] ends = {};
    private int runs;

    LatticeColumns() {}

    void start(GridAxis axis) {
        int count = axis.count;
        if (ends.length < count) {
            points = new long[2 * count];
            lowPoints = new int[count];
            ends = new int[count];
        }
        int listed = 0;
        runs = 0;
        for (int start = 0; start < count; start = ends[runs++]) {
            long cell = axis.cells[start];
            if (start == 0 || cell != points[listed - 1]) {
                points[listed++] = cell;
            }
            points[listed++] = cell + 1;
            lowPoints[runs] = listed - 2;
            ends[runs] = axis.endOfRun(start, count);
        }
        pointCount = listed;
    }

    public int runs() {
        return runs;
    }

    /** The column after a run's last. */
    public int end(int run) {
        return ends[run];
    }

    /** The index of the point on a run's low side; the next one is on its high side. */
    public int lowPoint(int run) {
        return lowPoints[run];
    }
}
