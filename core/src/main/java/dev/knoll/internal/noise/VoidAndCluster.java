package dev.knoll.internal.noise;

/**
 * Robert Ulichney's void-and-cluster method (1993): it ranks the cells of a square that wraps round, so that the cells
 * below any rank are evenly spread. All of it is integer arithmetic, and so the same on every platform.
 */
final class VoidAndCluster {
    /** The blur that measures crowding is a Gaussian of Ulichney's width, cut off where it is down to 2e-5. */
    private static final double SIGMA = 1.5;

    private static final int REACH = 7;
    private static final int SPAN = 2 * REACH + 1;

    /** The blur's height. Its sum, 2πσ² times this, stays well under {@link #TAKEN}. */
    private static final int PEAK = 1 << 24;

    /** Added to the crowding of a cell that holds a point, which sorts all such cells above all empty ones. */
    private static final int TAKEN = 1 << 29;

    /** Searches go by runs of this many cells, each of which remembers its least crowded cell. */
    private static final int RUN = 32;

    private final int side;
    private final int[] blur = new int[SPAN * SPAN];
    private final int[] crowding;
    private final int[] leastOfRun;

    private VoidAndCluster(int side, long seed) {
        this.side = side;
        this.crowding = new int[side * side];
        this.leastOfRun = new int[crowding.length / RUN];
        for (int i = 0; i < blur.length; i++) {
            int dx = i % SPAN - REACH;
            int dy = i / SPAN - REACH;
            blur[i] = (int) (PEAK * Maths.exp(-(dx * dx + dy * dy) / (2 * SIGMA * SIGMA)));
        }
        // A trace of noise breaks ties, which would otherwise be settled in reading order.
        for (int cell = 0; cell < crowding.length; cell++) {
            crowding[cell] = (int) (Seeds.combine(seed, cell) & 63);
        }
        for (int run = 0; run < leastOfRun.length; run++) {
            survey(run);
        }
    }

    /** The rank of each cell, row after row. The side is a power of two from 32 to 128. */
    static short[] ranks(int side, long seed) {
        VoidAndCluster pattern = new VoidAndCluster(side, seed);
        int[] points = pattern.scatter(side * side / 10, Seeds.mix(seed));
        pattern.relax(points);
        short[] ranks = new short[side * side];
        for (int count = points.length; count > 0; count--) {
            int tightest = pattern.tightestCluster(points, count);
            int cell = points[tightest];
            points[tightest] = points[count - 1];
            points[count - 1] = cell;
            pattern.change(cell, -1);
            ranks[cell] = (short) (count - 1);
        }
        for (int cell : points) {
            pattern.change(cell, 1);
        }
        // Past half full Ulichney seeks the tightest cluster of empty cells, which on a torus is the largest void.
        for (int rank = points.length; rank < ranks.length; rank++) {
            int cell = pattern.largestVoid();
            pattern.change(cell, 1);
            ranks[cell] = (short) rank;
        }
        return ranks;
    }

    private int[] scatter(int count, long seed) {
        int[] points = new int[count];
        int placed = 0;
        for (int draw = 0; placed < count; draw++) {
            int cell = (int) (Seeds.unit(seed, draw) * crowding.length);
            if (crowding[cell] < TAKEN) {
                change(cell, 1);
                points[placed++] = cell;
            }
        }
        return points;
    }

    /** Moves the most crowded point to the largest void, until that is where it came from. */
    private void relax(int[] points) {
        boolean moved = true;
        while (moved) {
            int tightest = tightestCluster(points, points.length);
            int from = points[tightest];
            change(from, -1);
            int to = largestVoid();
            moved = crowding[to] < crowding[from];
            points[tightest] = moved ? to : from;
            change(points[tightest], 1);
        }
    }

    private int tightestCluster(int[] points, int count) {
        int tightest = 0;
        for (int i = 1; i < count; i++) {
            if (crowding[points[i]] > crowding[points[tightest]]) {
                tightest = i;
            }
        }
        return tightest;
    }

    private int largestVoid() {
        int best = 0;
        for (int run = 1; run < leastOfRun.length; run++) {
            if (leastOfRun[run] < leastOfRun[best]) {
                best = run;
            }
        }
        int cell = best * RUN;
        while (crowding[cell] != leastOfRun[best]) {
            cell++;
        }
        return cell;
    }

    /** Adds a point (sign 1) or takes it away (sign -1). */
    private void change(int cell, int sign) {
        crowding[cell] += sign * TAKEN;
        int mask = side - 1;
        int left = cell - REACH;
        for (int dy = 0; dy < SPAN; dy++) {
            int row = ((cell / side + dy - REACH) & mask) * side;
            for (int dx = 0; dx < SPAN; dx++) {
                crowding[row + ((left + dx) & mask)] += sign * blur[dy * SPAN + dx];
            }
            int firstRun = (row + (left & mask)) / RUN;
            int lastRun = (row + ((cell + REACH) & mask)) / RUN;
            survey(firstRun);
            if (lastRun != firstRun) {
                survey(lastRun);
            }
        }
    }

    private void survey(int run) {
        int least = Integer.MAX_VALUE;
        for (int cell = run * RUN; cell < (run + 1) * RUN; cell++) {
            least = Math.min(least, crowding[cell]);
        }
        leastOfRun[run] = least;
    }
}
