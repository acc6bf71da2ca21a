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

    /** Halves the rectangle until no side passes {@code most}, and leaves out the parts that are not wanted. */
    void split(int most, Predicate<Cells> wanted, Consumer<Cells> action) {
        if (!wanted.test(this)) {
            return;
        }
        if (columns() <= most && rows() <= most) {
            action.accept(this);
        } else if (columns() > rows()) {
            long middle = left + columns() / 2;
            new Cells(left, top, middle, bottom).split(most, wanted, action);
            new Cells(middle, top, right, bottom).split(most, wanted, action);
        } else {
            long middle = top + rows() / 2;
            new Cells(left, top, right, middle).split(most, wanted, action);
            new Cells(left, middle, right, bottom).split(most, wanted, action);
        }
    }
}
