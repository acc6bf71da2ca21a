package dev.knoll.desktop.export;

import dev.knoll.eval.Grid;
import dev.knoll.internal.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Counts the samples that a file cannot hold as they are. Any thread may add to it, in any order. */
final class Census {
    private long samples;
    private long nans;
    private double firstNan = Double.POSITIVE_INFINITY;
    private String placeOfFirstNan = "";
    private long clipped;

    /** Counts the NaNs of a strip, with {@code channels} floats to a sample. */
    void count(Job.Strip strip, float[] values, int channels) {
        Grid grid = strip.grid();
        count(
                strip.first(),
                values,
                channels,
                i -> place(grid.x(i % grid.width()), grid.y(i / grid.width()), grid.z(0), grid.time()));
    }

    /**
     * Counts the NaNs of any run of samples.
     *
     * @param first puts this run in order among the others
     * @param place says where a sample of this run lies
     */
    void count(long first, float[] values, int channels, IntFunction<String> place) {
        int found = 0;
        int earliest = -1;
        int latest = -1;
        for (int i = 0; i < values.length; i++) {
            if (Float.isNaN(values[i]) && i / channels != latest) {
                latest = i / channels;
                earliest = found++ == 0 ? latest : earliest;
            }
        }
        add(values.length / channels, found, (double) first + earliest, found == 0 ? "" : place.apply(earliest));
    }

    /** Counts one point of a scatter. The first is the one with the least y, as in a picture. */
    synchronized void countPoint(double x, double y, boolean nan) {
        add(1, nan ? 1 : 0, y, nan && y < firstNan ? place(x, y, 0, 0) : "");
    }

    private synchronized void add(long seen, long found, double order, String place) {
        samples += seen;
        nans += found;
        if (found > 0 && order < firstNan) {
            firstNan = order;
            placeOfFirstNan = place;
        }
    }

    synchronized void addClipped(int count) {
        clipped += count;
    }

    synchronized List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (nans > 0) {
            warnings.add(share(nans) + " NaN, the first at (" + placeOfFirstNan
                    + "); look for a sqrt, log or pow of a negative value, or 0 / 0");
        }
        if (clipped > 0) {
            warnings.add(share(clipped) + " outside the range, and clipped");
        }
        return warnings;
    }

    private String share(long count) {
        return count + " of " + samples + " samples " + (count == 1 ? "is" : "are");
    }

    /** A place, with z and t only where they matter. */
    static String place(double x, double y, double z, double t) {
        int axes = t != 0 ? 4 : z != 0 ? 3 : 2;
        return DoubleStream.of(x, y, z, t)
                .limit(axes)
                .mapToObj(coordinate -> Math.abs(coordinate) < 1e6 ? Phrases.number(coordinate) : Digits.of(coordinate))
                .collect(Collectors.joining(", "));
    }
}
