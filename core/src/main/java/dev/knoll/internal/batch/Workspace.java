package dev.knoll.internal.batch;

import java.util.Arrays;

/** The numbered arrays in which a generated method's passes leave values for each other. They grow, and never shrink. */
public final class Workspace {
    /** The runs among this many samples show whether the rest are worth counting. */
    public static final int PROBE = 32;

    private int[][] ints = {};
    private long[][] longs = {};
    private float[][] floats = {};
    private double[][] doubles = {};
    private int[] ends = {};

    Workspace() {}

    /** A padded array with room for {@code count}. */
    public int[] ints(int index, int count) {
        while (ints.length <= index) {
            ints = Arrays.copyOf(ints, ints.length + 1);
            ints[ints.length - 1] = new int[0];
        }
        if (ints[index].length < count + PaddedArrays.PADDING) {
            ints[index] = new int[Math.max(count, Strip.LENGTH) + PaddedArrays.PADDING];
        }
        return ints[index];
    }

    /** A padded array with room for {@code count}. */
    public long[] longs(int index, int count) {
        while (longs.length <= index) {
            longs = Arrays.copyOf(longs, longs.length + 1);
            longs[longs.length - 1] = new long[0];
        }
        if (longs[index].length < count + PaddedArrays.PADDING) {
            longs[index] = new long[Math.max(count, Strip.LENGTH) + PaddedArrays.PADDING];
        }
        return longs[index];
    }

    /** A padded array with room for {@code count}. */
    public float[] floats(int index, int count) {
        while (floats.length <= index) {
            floats = Arrays.copyOf(floats, floats.length + 1);
            floats[floats.length - 1] = new float[0];
        }
        if (floats[index].length < count + PaddedArrays.PADDING) {
            floats[index] = new float[Math.max(count, Strip.LENGTH) + PaddedArrays.PADDING];
        }
        return floats[index];
    }

    /** A padded array with room for {@code count}. */
    public double[] doubles(int index, int count) {
        while (doubles.length <= index) {
            doubles = Arrays.copyOf(doubles, doubles.length + 1);
            doubles[doubles.length - 1] = new double[0];
        }
        if (doubles[index].length < count + PaddedArrays.PADDING) {
            doubles[index] = new double[Math.max(count, Strip.LENGTH) + PaddedArrays.PADDING];
        }
        return doubles[index];
    }

    /**
     * Finds the runs of samples, unless their mean length is below the shortest.
     *
     * @param changes not zero at each sample that is the last of its run; the very last is not read
     */
    public boolean findRuns(int[] changes, int count, int shortest) {
        ends = PaddedArrays.room(ends, Math.max(count, Strip.LENGTH));
        int[] found = ends;
        int runs = 0;
        for (int i = 0; i < count - 1; i++) {
            if (changes[i] != 0) {
                found[runs++] = i + 1;
            }
        }
        found[runs++] = count;
        return runs * shortest <= count;
    }

    /** Whether the changes among the first {@link #PROBE} samples are few enough for {@link #findRuns} to be tried. */
    public static boolean mayHaveRuns(int[] changes, int count, int shortest) {
        int probed = Math.min(PROBE, count - 1);
        int runs = 0;
        for (int i = 0; i < probed; i++) {
            runs += changes[i] == 0 ? 0 : 1;
        }
        return runs * shortest <= 1.5 * probed;
    }

    /** The index after the last sample of a run that {@link #findRuns} has found. */
    public int endOfRun(int run) {
        return ends[run];
    }
}
