package dev.knoll.internal.geometry;

import dev.knoll.internal.platform.Portable;
import dev.knoll.internal.run.BlockCopier;
import dev.knoll.internal.run.Routine;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the places at which a lookup reads a routine, so that it runs on many at once and only where it is needed.
 * Each thread keeps one for each lookup within a lookup.
 */
final class Samples implements AutoCloseable {
    private static final int CAPACITY = 1024;
    private static final ThreadLocal<Samples> OF_THREAD = ThreadLocal.withInitial(Samples::new);

    /** Four numbers for the borrower's own use. */
    final double[] sum = new double[4];

    final Segments segments = new Segments();

    private final double[] xs = new double[CAPACITY];
    private final double[] ys = new double[CAPACITY];
    private final double[] zs = new double[CAPACITY];
    private final double[] values = new double[CAPACITY];
    private int places;
    private double time;

    /** For each term of a sum: the place that it reads, its factor, and the result that it is added to. */
    private final int[] sources = new int[CAPACITY];

    private final double[] factors = new double[CAPACITY];
    private final int[] targets = new int[CAPACITY];
    private int terms;

    private boolean borrowed;
    private @Nullable Samples nested;

    private Samples() {}

    static Samples borrow() {
        Samples samples = OF_THREAD.get();
        while (samples.borrowed) {
            if (samples.nested == null) {
                samples.nested = new Samples();
            }
            samples = samples.nested;
        }
        samples.borrowed = true;
        samples.places = 0;
        samples.terms = 0;
        return samples;
    }

    /** Adds a factor times the routine's value at a place to {@code out[target]}, by the next {@link #flush} at the latest. */
    void add(Routine routine, double x, double y, double z, double t, double factor, double[] out, int target) {
        if (terms == CAPACITY || !isSame(t, time)) {
            flush(routine, out);
            time = t;
        }
        int last = places - 1;
        if (last < 0 || !isSame(x, xs[last]) || !isSame(y, ys[last]) || !isSame(z, zs[last])) {
            xs[places] = x;
            ys[places] = y;
            zs[places++] = z;
        }
        sources[terms] = places - 1;
        factors[terms] = factor;
        targets[terms++] = target;
    }

    private static boolean isSame(double a, double b) {
        return Portable.doubleBits(a) == Portable.doubleBits(b);
    }

    void flush(Routine routine, double[] out) {
        if (terms > 0) {
            routine.fill(xs, ys, zs, time, places, BlockCopier.DOUBLES, values);
        }
        for (int i = 0; i < terms; i++) {
            out[targets[i]] += factors[i] * values[sources[i]];
        }
        places = 0;
        terms = 0;
    }

    @Override
    public void close() {
        segments.take(Cell.NOWHERE);
        borrowed = false;
    }
}
