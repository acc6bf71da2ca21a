package dev.knoll.internal.scatter;

import java.util.Arrays;

/** Sorts sites into squares, to find those near a place. */
final class Buckets {
    private static final int NONE = -1;

    private Sites sites = new Sites();
    private Area box = new Area(0, 0, 0, 0);
    private double side;
    private int columns;
    private int rows;
    private int[] firsts = {};
    private int[] nexts = {};
    private int[] found = new int[16];

    /** Takes at least one site; their places must then stay as they are. */
    void sort(Sites newSites) {
        sites = newSites;
        box = extent(sites);
        // About one site to a square, and no more squares than that along a side even if the sites are in a line.
        double longest = Math.max(box.width(), box.height());
        side = Math.max(Math.sqrt(box.width() * box.height() / sites.size), longest / sites.size) + Double.MIN_NORMAL;
        columns = (int) (box.width() / side) + 1;
        rows = (int) (box.height() / side) + 1;
        if (firsts.length < columns * rows) {
            firsts = new int[2 * columns * rows];
        }
        if (nexts.length < sites.size) {
            nexts = new int[2 * sites.size];
        }
        Arrays.fill(firsts, 0, columns * rows, NONE);
        for (int i = 0; i < sites.size; i++) {
            int square = row(sites.ys[i]) * columns + column(sites.xs[i]);
            nexts[i] = firsts[square];
            firsts[square] = i;
        }
    }

    /** The smallest rectangle with all the sites inside or on its edge. */
    Area box() {
        return box;
    }

    /** Counts the sites closer to a place than a distance, and lists them for {@link #found}. */
    int search(double x, double y, double distance) {
        int count = 0;
        int firstColumn = column(x - distance);
        int lastColumn = column(x + distance);
        int lastRow = row(y + distance);
        for (int row = row(y - distance); row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                for (int i = firsts[row * columns + column]; i != NONE; i = nexts[i]) {
                    double dx = sites.xs[i] - x;
                    double dy = sites.ys[i] - y;
                    if (dx * dx + dy * dy < distance * distance) {
                        found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
                        found[count++] = i;
                    }
                }
            }
        }
        return count;
    }

    /** The index among the sites of one that the last search found. */
    int found(int nth) {
        return found[nth];
    }

    private int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) ((x - box.minX()) / side)));
    }

    private int row(double y) {
        return Math.max(0, Math.min(rows - 1, (int) ((y - box.minY()) / side)));
    }

    private static Area extent(Sites sites) {
        double minX = sites.xs[0];
        double minY = sites.ys[0];
        double maxX = minX;
        double maxY = minY;
        for (int i = 1; i < sites.size; i++) {
            minX = Math.min(minX, sites.xs[i]);
            minY = Math.min(minY, sites.ys[i]);
            maxX = Math.max(maxX, sites.xs[i]);
            maxY = Math.max(maxY, sites.ys[i]);
        }
        return new Area(minX, minY, maxX, maxY);
    }
}
