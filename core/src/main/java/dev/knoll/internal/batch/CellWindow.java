package dev.knoll.internal.batch;

import dev.knoll.internal.noise.Cellular;
import dev.knoll.internal.noise.Cellular.Metric;
import dev.knoll.internal.noise.Cellular.Result;
import dev.knoll.internal.noise.Neighbour;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Cellular noise for many samples at once, in two or three dimensions. Every sample is offered the sites of the cells
 * around its own. The few whose answer could lie outside that window are then searched one by one.
 */
final class CellWindow {
    /** The samples, and the sites around them. Arrays of arrays hold one for each axis. */
    interface Samples {
        /** Each sample's place inside its cell. */
        float[][] fractions();

        /** The sites of each sample's {@link Neighbour}, in arrays that last while a row of three is asked for. */
        float[][] sites(Cellular kernel, int neighbour);

        /** Lowers each measure to the least squared distance in the window, if there is a faster way than by its sites. */
        default boolean keepNearest(Cellular kernel, float[] measures) {
            return false;
        }

        /** One sample's coordinate, in cells. */
        double coordinate(int axis, int sample);

        /** One sample's value, from the search that serves any point. */
        default float search(Cellular kernel, int sample) {
            double z = kernel.dimensions() > 2 ? coordinate(2, sample) : 0;
            return kernel.at(coordinate(0, sample), coordinate(1, sample), z, 0);
        }
    }

    /** The neighbours in ascending order, so that ties fall as they do in a search. */
    private static final int[] SQUARE = neighbours(1, 0);

    private static final int[] WIDE_SQUARE = neighbours(2, 0);
    private static final int[] WIDE_SQUARE_INNER_FIRST = IntStream.concat(
                    Arrays.stream(SQUARE), Arrays.stream(WIDE_SQUARE))
            .distinct()
            .toArray();
    private static final int[] CUBE = neighbours(1, 1);

    private Passes passes = Passes.PLAIN;
    private Ranking sites = Ranking.of(0);
    private Ranking borders = Ranking.of(0);
    private final float[][] nearest = new float[3][0];
    private float[] zeros = {};
    private float[] measures = {};
    private float[] values = {};

    private static int[] neighbours(int across, int deep) {
        int side = 2 * across + 1;
        int[] all = new int[side * side * (2 * deep + 1)];
        Arrays.setAll(all, n -> Neighbour.of(n % side - across, n / side % side - across, n / side / side - deep, 0));
        return all;
    }

    /** The samples' values, in a padded array that lasts until the next call. */
    float[] compute(Passes chosen, Cellular kernel, Samples samples, int count) {
        passes = chosen;
        sites = sites.room(count);
        zeros = PaddedArrays.room(zeros, count);
        measures = PaddedArrays.room(measures, count);
        values = PaddedArrays.room(values, count);
        if (kernel.result() == Result.EDGE && kernel.metric() != Metric.EUCLIDEAN) {
            // Only straight borders have passes.
            for (int i = 0; i < count; i++) {
                values[i] = samples.search(kernel, i);
            }
        } else {
            byPasses(kernel, samples, count);
        }
        return values;
    }

    private void byPasses(Cellular kernel, Samples samples, int count) {
        Result result = kernel.result();
        boolean measuresSuffice = kernel.orders().total() == 0 && (result == Result.F1 || result.needsSecondSite());
        if (measuresSuffice) {
            offerSites(kernel, samples, true, count);
            distances(kernel, count);
        } else if (result == Result.EDGE) {
            edges(kernel, samples, count);
        } else {
            offerSites(kernel, samples, false, count);
            describe(kernel, samples, sites.secondFrom(), count);
        }
        // A site outside the window is at least a cell away, which is a measure of 1 in every metric.
        float[] needed = result.needsSecondSite() ? sites.second() : sites.first();
        for (int i = passes.cell().firstNotBelow(needed, 1, 0, count);
                i < count;
                i = passes.cell().firstNotBelow(needed, 1, i + 1, count)) {
            if (!(needed[i] < kernel.metric().add(0, 1 + gapToFace(kernel, samples, i)))) {
                values[i] = samples.search(kernel, i);
            }
        }
    }

    private void offerSites(Cellular kernel, Samples samples, boolean measuresSuffice, int count) {
        int n = kernel.dimensions();
        boolean commonest = measuresSuffice && kernel.result() == Result.F1 && kernel.metric() == Metric.EUCLIDEAN;
        float[][] fractions = samples.fractions();
        passes.blend().fill(sites.first(), Float.POSITIVE_INFINITY, 0, count);
        if (commonest && samples.keepNearest(kernel, sites.first())) {
            return;
        } else if (commonest && n == 2) {
            for (int i = 0; i < SQUARE.length; i += 3) {
                float[][] left = samples.sites(kernel, SQUARE[i]);
                float[][] middle = samples.sites(kernel, SQUARE[i + 1]);
                passes.cell()
                        .keepNearest(
                                left, middle, samples.sites(kernel, SQUARE[i + 2]), fractions, sites.first(), count);
            }
            return;
        }
        Arrays.fill(sites.second(), 0, count, Float.POSITIVE_INFINITY);
        for (int neighbour : n == 2 ? SQUARE : CUBE) {
            float[][] offered = samples.sites(kernel, neighbour);
            for (int axis = n - 1; axis >= 0; axis--) {
                float[] before = axis == n - 1 ? zeros : measures;
                passes.cell().measure(kernel.metric(), before, offered[axis], fractions[axis], measures, count);
            }
            if (measuresSuffice) {
                passes.cell().keepTwo(measures, sites.first(), sites.second(), count);
            } else {
                passes.cell().rank(measures, neighbour, sites, count);
            }
        }
    }

    private void distances(Cellular kernel, int count) {
        distances(kernel, kernel.result() == Result.F1 ? sites.first() : sites.second(), values, count);
        if (kernel.result() == Result.F2_MINUS_F1) {
            distances(kernel, sites.first(), measures, count);
            passes.blend().add(measures, 1, -1, values, count);
        }
    }

    private void distances(Cellular kernel, float[] from, float[] into, int count) {
        if (kernel.metric() == Metric.EUCLIDEAN) {
            passes.cell().roots(from, into, count);
        } else {
            System.arraycopy(from, 0, into, 0, count);
        }
    }

    private void edges(Cellular kernel, Samples samples, int count) {

        int n = kernel.dimensions();
        borders = borders.room(count);
        PaddedArrays.widen(nearest, count);
        if (n == 2 && kernel.orders().total() == 0) {
            planeBorders(kernel, samples, count);
        } else {
            rankBorders(kernel, samples, count);
        }
        // A site makes no border closer than half its lead over the nearest site.
        float window = (n == 2 ? 2 : 1) - 1e-3f;
        for (int i = 0; i < count; i++) {
            float reach = (float) Math.sqrt(sites.first()[i]) + 2 * borders.first()[i];
            if (reach >= window && reach >= window + gapToFace(kernel, samples, i)) {
                values[i] = samples.search(kernel, i);
            }
        }
    }

    /** The commonest kind of border, which needs only its distance. */
    private void planeBorders(Cellular kernel, Samples samples, int count) {
        passes.blend().fill(sites.first(), Float.POSITIVE_INFINITY, 0, count);
        for (int neighbour : SQUARE) {
            passes.cell()
                    .keepSite(samples.sites(kernel, neighbour), samples.fractions(), sites.first(), nearest, count);
        }
        float[] least = borders.first();
        Arrays.fill(least, 0, count, Float.POSITIVE_INFINITY);
        for (int neighbour : WIDE_SQUARE_INNER_FIRST) {
            passes.cell().keepBorder(nearest, samples.sites(kernel, neighbour), samples.fractions(), least, count);
        }
        for (int i = 0; i < count; i++) {
            values[i] = least[i] > 0 ? least[i] : 0;
        }
    }

    private void rankBorders(Cellular kernel, Samples samples, int count) {
        int n = kernel.dimensions();
        offerSites(kernel, samples, false, count);
        for (int neighbour : n == 2 ? SQUARE : CUBE) {
            float[][] offered = samples.sites(kernel, neighbour);
            for (int axis = 0; axis < n; axis++) {
                passes.cell().pick(offered[axis], neighbour, sites.firstFrom(), nearest[axis], count);
            }
        }
        borders.clear(count);
        for (int neighbour : n == 2 ? WIDE_SQUARE : CUBE) {
            float[][] offered = samples.sites(kernel, neighbour);
            Arrays.fill(measures, 0, count, 0);
            Arrays.fill(values, 0, count, 0);
            for (int axis = n - 1; axis >= 0; axis--) {
                passes.cell().bisect(nearest[axis], offered[axis], samples.fractions()[axis], measures, values, count);
            }
            passes.cell().borders(measures, values, count);
            passes.cell().rank(measures, neighbour, borders, count);
        }
        if (kernel.orders().total() == 0) {
            System.arraycopy(borders.first(), 0, values, 0, count);
        } else {
            describe(kernel, samples, borders.firstFrom(), count);
        }
    }

    private void describe(Cellular kernel, Samples samples, int[] seconds, int count) {
        int[] firsts = sites.firstFrom();
        for (int i = 0; i < count; i++) {
            double z = kernel.dimensions() > 2 ? samples.coordinate(2, i) : 0;
            values[i] =
                    kernel.describe(firsts[i], seconds[i], samples.coordinate(0, i), samples.coordinate(1, i), z, 0);
        }
    }

    /** From a sample to the nearest face of its cell. */
    private static float gapToFace(Cellular kernel, Samples samples, int i) {
        float gap = 1;
        for (int axis = 0; axis < kernel.dimensions(); axis++) {
            float fraction = samples.fractions()[axis][i];
            gap = Math.min(gap, Math.min(fraction, 1 - fraction));
        }
        return gap;
    }
}
