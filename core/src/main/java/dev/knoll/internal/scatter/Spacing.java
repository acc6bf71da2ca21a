package dev.knoll.internal.scatter;

import dev.knoll.eval.Bounds;
import dev.knoll.eval.Evaluator;
import dev.knoll.eval.Grid;
import org.jspecify.annotations.Nullable;

/**
 * The distance between points at each place: a factor times a field, or the factor alone.
 *
 * @param min no value is smaller
 * @param max no value is larger
 */
record Spacing(@Nullable Evaluator field, double factor, double min, double max) {
    static Spacing of(double constant) {
        return new Spacing(null, constant, constant, constant);
    }

    static Spacing of(Evaluator field) {
        return of(field, 1, field.bounds());
    }

    private static Spacing of(Evaluator field, double factor, Bounds bounds) {
        return new Spacing(field, factor, factor * bounds.min(), factor * bounds.max());
    }

    boolean varies() {
        return field != null;
    }

    Spacing times(double scale) {
        return field == null ? of(factor * scale) : of(field, factor * scale, field.bounds());
    }

    /** The same spacing, with bounds that hold inside an area only. */
    Spacing within(Area area) {
        if (field == null) {
            return this;
        }
        // Bounds are taken over a grid, whose one step has to span both sides.
        Area box = area.grown(Math.ulp(area.reach()) * 4);
        Grid corners = Grid.of(box.minX(), box.minY(), Math.max(box.width(), box.height()), 2, 2);
        Bounds local = field.bounds(corners);
        double least = Math.max(min, factor * local.min());
        double most = Math.min(max, factor * local.max());
        return new Spacing(field, factor, least, most);
    }

    double at(double x, double y) {
        return field == null ? factor : factor * field.sample(x, y);
    }

    /** Readies {@link #at(Sites, int)} for all the sites at once, which is faster than one by one. */
    void read(Sites sites) {
        if (field != null) {
            sites.read(field);
        }
    }

    double at(Sites sites, int index) {
        return field == null ? factor : factor * sites.values[index];
    }
}
