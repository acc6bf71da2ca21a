package dev.knoll.internal.noise;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The whole-number moves that leave a repeating lattice unchanged. They need not lie along the lattice's axes: a square
 * tile of simplex noise, or of rotated noise, runs across them.
 *
 * <p>The moves are kept as a triangular matrix (the Hermite form). Row i is zero before column i, and is zero throughout
 * when nothing repeats along axis i. {@link #wrap} then picks one point out of each family of equivalent ones.
 */
public final class Periods {
    /** Nothing repeats. */
    public static final Periods NONE = new Periods(new long[4][4]);

    private final long[][] rows;

    private Periods(long[][] rows) {
        this.rows = rows;
    }

    /** The repeats that follow from some moves, each given in lattice steps along up to four axes. */
    public static Periods of(long[]... moves) {
        long[][] rows = new long[4][4];
        for (long[] given : moves) {
            long[] move = Arrays.copyOf(given, 4);
            for (int axis = 0; axis < 4; axis++) {
                // Euclid's algorithm on whole rows leaves the common divisor in rows[axis] and zero in the move.
                while (move[axis] != 0) {
                    long[] rest = rows[axis];
                    subtract(rest, rest[axis] / move[axis], move);
                    rows[axis] = move;
                    move = rest;
                }
                if (rows[axis][axis] < 0) {
                    subtract(rows[axis], 2, rows[axis]);
                }
            }
        }
        for (int row = 0; row < 4; row++) {
            for (int later = row + 1; later < 4; later++) {
                if (rows[later][later] != 0) {
                    subtract(rows[row], Math.floorDiv(rows[row][later], rows[later][later]), rows[later]);
                }
            }
        }
        return new Periods(rows);
    }

    private static void subtract(long[] from, long times, long[] row) {
        for (int axis = 0; axis < 4; axis++) {
            from[axis] -= times * row[axis];
        }
    }

    public boolean isNone() {
        return (rows[0][0] | rows[1][1] | rows[2][2] | rows[3][3]) == 0;
    }

    /** One entry of the triangular matrix. */
    public long entry(int row, int axis) {
        return rows[row][axis];
    }

    /** The same repeats on a lattice that is {@code factor} times finer. */
    public Periods times(long factor) {
        long[][] finer = new long[4][4];
        for (int row = 0; row < 4; row++) {
            subtract(finer[row], -factor, rows[row]);
        }
        return new Periods(finer);
    }

    /**
     * Wraps a lattice point, and returns the sum of its coordinates times the four multipliers, modulo 2^32: the first
     * step of a hash, or an index into a table.
     */
    public int wrap(long i, long j, long k, long l, int timesI, int timesJ, int timesK, int timesL) {
        long n0 = laps(i, 0);
        long wj = j - n0 * rows[0][1];
        long n1 = laps(wj, 1);
        long wk = k - n0 * rows[0][2] - n1 * rows[1][2];
        long n2 = laps(wk, 2);
        long wl = l - n0 * rows[0][3] - n1 * rows[1][3] - n2 * rows[2][3];
        return (int) (i - n0 * rows[0][0]) * timesI
                + (int) (wj - n1 * rows[1][1]) * timesJ
                + (int) (wk - n2 * rows[2][2]) * timesK
                + (int) (wl - laps(wl, 3) * rows[3][3]) * timesL;
    }

    private long laps(long coordinate, int axis) {
        long period = rows[axis][axis];
        return period == 0 || (coordinate >= 0 && coordinate < period) ? 0 : Math.floorDiv(coordinate, period);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Periods periods && Arrays.deepEquals(rows, periods.rows);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(rows);
    }

    @Override
    public String toString() {
        return Arrays.deepToString(rows);
    }
}
