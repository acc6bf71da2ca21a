package dev.knoll.internal.scatter;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Works out which darts stay, in a window on one lattice of a {@link Poisson} pattern. It throws all the darts of a
 * tile, and outside the tile only those on which their fate turns out to hang.
 */
final class Board {
    /** The state of a cell that holds a point. Any other state is the number of its darts known to have missed. */
    private static final byte TAKEN = Byte.MAX_VALUE;

    private final Lattice lattice;
    private final Spacing spacing;
    private final @Nullable Board coarser;

    /** The darts of one row that land outside the shadows, each with its column for an id. */
    private final Sites hopefuls = new Sites();

    private long left;
    private long top;
    private int width;
    private int height;
    private boolean tooSmall;

    private byte[] states = {};
    private long[] shadows = {};

    /** Infinite in a cell with no point, which is then near to nothing without a test of its state. */
    private double[] xs = {};

    private double[] ys = {};
    private double[] radii = {};

    Board(Lattice lattice, Spacing spacing, @Nullable Board coarser) {
        this.lattice = lattice;
        this.spacing = spacing;
        this.coarser = coarser;
    }

    /** Throws the first rounds at a tile. False if that took a dart beyond the margin, and so came to nothing. */
    boolean play(Cells tile, int margin, int rounds) {
        open(tile, margin);
        for (int round = 0; round < rounds; round++) {
            for (int row = margin; row < height - margin; row++) {
                findHopefuls(row, margin, width - margin, round);
                throwHopefuls(row, round);
            }
        }
        return fits();
    }

    /** Adds the points of the tile just played. */
    void collect(Cells tile, Sites out) {
        for (long row = tile.top(); row < tile.bottom(); row++) {
            int cell = (int) (row - top) * width + (int) (tile.left() - left);
            for (long column = tile.left(); column < tile.right(); column++, cell++) {
                if (states[cell] == TAKEN) {
                    out.add(xs[cell], ys[cell], lattice.hash(column, row));
                }
            }
        }
    }

    private void open(Cells tile, int margin) {
        Cells window = tile.grown(margin);
        left = window.left();
        top = window.top();
        width = (int) window.columns();
        height = (int) window.rows();
        tooSmall = false;
        int size = width * height;
        if (size > states.length) {
            // Tiles differ by a row or a column, which should not cost new arrays.
            int capacity = size + size / 8;
            states = new byte[capacity];
            shadows = new long[capacity];
            xs = new double[capacity];
            ys = new double[capacity];
            radii = new double[capacity];
        }
        Arrays.fill(states, 0, size, (byte) 0);
        Arrays.fill(xs, 0, size, Double.POSITIVE_INFINITY);
        Arrays.fill(shadows, 0, size, 0);
        if (coarser != null) {
            coarser.open(coarser.lattice.cover(lattice.area(window)), margin);
        }
    }

    private boolean fits() {
        return !tooSmall && (coarser == null || coarser.fits());
    }

    /** Free of branches, which on random darts the processor would mostly guess wrong. */
    private void findHopefuls(int row, int from, int to, int round) {
        hopefuls.reserve(to - from);
        long[] columns = hopefuls.ids;
        int count = 0;
        for (int column = from; column < to; column++) {
            int cell = row * width + column;
            int due = ((states[cell] ^ round) - 1) >>> 31;
            int hidden = Shadows.hides(shadows[cell], dart(column, row, round));
            states[cell] += (byte) (due & hidden);
            columns[count] = column;
            count += due & ~hidden;
        }
        hopefuls.size = count;
    }

    private void throwHopefuls(int row, int round) {
        if (spacing.varies()) {
            for (int i = 0; i < hopefuls.size; i++) {
                int column = (int) hopefuls.ids[i];
                long dart = dart(column, row, round);
                hopefuls.xs[i] = x(column, dart);
                hopefuls.ys[i] = y(row, dart);
            }
            spacing.read(hopefuls);
        }
        for (int i = 0; i < hopefuls.size; i++) {
            int column = (int) hopefuls.ids[i];
            // An earlier hopeful may have had to know about this one already.
            if (states[row * width + column] == round) {
                settle(column, row, dart(column, row, round), spacing.at(hopefuls, i));
            }
        }
    }

    /** Throws a cell's darts up to and including a round, or until one stays. */
    private void throwUpTo(int column, int row, int round) {
        int cell = row * width + column;
        while (states[cell] <= round) {
            long dart = dart(column, row, states[cell]);
            if (Shadows.hides(shadows[cell], dart) == 1) {
                states[cell]++;
            } else {
                settle(column, row, dart, spacing.at(x(column, dart), y(row, dart)));
            }
        }
    }

    /** Decides a cell's next dart. */
    private void settle(int column, int row, long dart, double radius) {
        int cell = row * width + column;
        double x = x(column, dart);
        double y = y(row, dart);
        if ((spacing.varies() && !Poisson.counts(dart, radius / lattice.unit())) || isBlocked(x, y, radius, dart)) {
            states[cell]++;
            return;
        }
        states[cell] = TAKEN;
        xs[cell] = x;
        ys[cell] = y;
        radii[cell] = radius;
        Shadows.cast(dart, shadows, cell, width);
    }

    /** Whether a dart thrown before the given one, here or on a coarser lattice, stays and is too close to a place. */
    private boolean isBlocked(double x, double y, double radius, long before) {
        double perUnit = 1 / lattice.side();
        double reach = radius * perUnit + Lattice.SLACK;
        double across = x * perUnit - (double) left;
        double down = y * perUnit - (double) top;
        double room = reach + Shadows.REACH;
        if (across < room || down < room || across + room >= width || down + room >= height) {
            tooSmall = true;
            return true;
        }
        int firstColumn = (int) (across - reach);
        int lastColumn = (int) (across + reach);
        int firstRow = (int) (down - reach);
        int lastRow = (int) (down + reach);
        // Known points first: they mostly end the matter with no further dart thrown.
        for (int row = firstRow; row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                if (holdsPointNear(row * width + column, x, y, radius)) {
                    return true;
                }
            }
        }
        for (int row = firstRow; row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                throwRivals(column, row, x, y, radius, before);
                if (holdsPointNear(row * width + column, x, y, radius)) {
                    return true;
                }
            }
        }
        return coarser != null && coarser.isBlocked(x, y, radius, Dart.END);
    }

    /** Decides those of a cell's darts that come before a given one and land near a place. */
    private void throwRivals(int column, int row, double x, double y, double radius, long before) {
        int cell = row * width + column;
        int lastRound = Math.min(Dart.round(before), Dart.ROUNDS - 1);
        for (int round = states[cell]; round <= lastRound; round = Math.max(round + 1, states[cell])) {
            long rival = dart(column, row, round);
            boolean live = ((rival - before) >>> 63) > Shadows.hides(shadows[cell], rival);
            if (live && isNear(x(column, rival) - x, y(row, rival) - y, radius)) {
                throwUpTo(column, row, round);
            }
        }
    }

    private boolean holdsPointNear(int cell, double x, double y, double radius) {
        double dx = xs[cell] - x;
        double dy = ys[cell] - y;
        return isNear(dx, dy, radius) && isNear(dx, dy, radii[cell]);
    }

    private static boolean isNear(double dx, double dy, double radius) {
        return dx * dx + dy * dy < radius * radius;
    }

    private long dart(int column, int row, int round) {
        return Dart.of(lattice.hash(left + column, top + row), round);
    }

    private double x(int column, long dart) {
        return lattice.place(left + column, Dart.x(dart));
    }

    private double y(int row, long dart) {
        return lattice.place(top + row, Dart.y(dart));
    }
}
