package dev.knoll.internal.batch;

/**
 * Lines of a sweep that follow one another inside one cell, and the sums that they add to. Fields, not methods: the JIT
 * stops inlining ordinary calls part of the way through a long vector loop.
 */
public final class Lines {
    /** The most lines in a band. */
    static final int MOST = 32;

    /** The lines' indices along the axis that they cross: from the start, up to but not including the end. */
    public int start;

    public int end;

    /** The samples in each line. */
    public int length;

    /** Line i adds to {@code sums[i - firstOfBand]}. */
    public float[][] sums = {};

    public int firstOfBand;

    Lines() {}

    /** Begins a band, before its first cell. */
    void begin(int first, float[][] band, int samplesInEach) {
        firstOfBand = first;
        end = first;
        sums = band;
        length = samplesInEach;
    }

    /** Moves on to the lines in the next cell, if any come before {@code limit}. */
    boolean advance(GridAxis axis, int limit) {
        start = end;
        end = axis.endOfRun(start, limit);
        return start < limit;
    }
}
