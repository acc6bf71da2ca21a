package dev.knoll.internal.scatter;

import java.util.function.Consumer;
import java.util.function.Predicate;

/** A rectangle of a lattice's cells, up to but without column {@code right} and row {@code bottom}. */
record Cells(long left, long top, long right, long bottom) {
    long columns() {
        return right - left;
    }

    long rows() {
        return bottom - top;
    }

    Cells grown(int margin) {
        return new Cells(left - margin, top - margin, right + margin, bottom + margin);
    }

    /** Cuts the rectangle into like tiles with no side over {@code most}, and leaves out the parts that are not wanted. */
    void split(int most, Predicate<Cells> wanted, Consumer<Cells> action) {
        if (!wanted.test(this)) {
            return;
        }
        if (columns() <= most && rows() <= most) {
            action.accept(this);
        } else if (columns() > rows()) {
            long middle = left + firstPart(columns(), most);
            new Cells(left, top, middle, bottom).split(most, wanted, action);
            new Cells(middle, top, right, bottom).split(most, wanted, action);
        } else {
            long middle = top + firstPart(rows(), most);
            new Cells(left, top, right, middle).split(most, wanted, action);
            new Cells(left, middle, right, bottom).split(most, wanted, action);
        }
    }

    /** The length of half of the tiles that a side needs. */
    private static long firstPart(long length, int most) {
        long tiles = (length + most - 1) / most;
        return (length + tiles - 1) / tiles * (tiles / 2);
    }
}
