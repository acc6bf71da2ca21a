package dev.knoll.internal.scatter;

import dev.knoll.eval.Evaluator;
import java.util.Arrays;

/** A reusable list of places with their ids. */
final class Sites {
    double[] xs = new double[64];
    double[] ys = new double[64];
    long[] ids = new long[64];

    /** What {@link #read} last found at each site. */
    float[] values = new float[64];

    int size;

    void add(double x, double y, long id) {
        reserve(size + 1);
        xs[size] = x;
        ys[size] = y;
        ids[size++] = id;
    }

    void reserve(int count) {
        if (count > xs.length) {
            int capacity = Math.max(count, 2 * xs.length);
            xs = Arrays.copyOf(xs, capacity);
            ys = Arrays.copyOf(ys, capacity);
            ids = Arrays.copyOf(ids, capacity);
            values = new float[capacity];
        }
    }

    /** Overwrites one site with another, as a step in closing the gaps that dropped sites leave. */
    void move(int from, int to) {
        xs[to] = xs[from];
        ys[to] = ys[from];
        ids[to] = ids[from];
    }

    void keepInside(Area area) {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (area.contains(xs[i], ys[i])) {
                move(i, kept++);
            }
        }
        size = kept;
    }

    void read(Evaluator field) {
        read(field, values);
    }

    void read(Evaluator field, float[] out) {
        field.fill(xs, ys, null, 0, size, out);
    }
}
