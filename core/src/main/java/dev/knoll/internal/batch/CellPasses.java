package dev.knoll.internal.batch;

import dev.knoll.internal.noise.Cellular;
import dev.knoll.internal.noise.Cellular.Metric;
import dev.knoll.internal.noise.SiteJitter;

/** The passes of {@link Cellular}. Sites are measured from the low corner of each sample's own cell. */
public class CellPasses extends SitePasses {
    /** The sites along one axis, of cells some steps away. */
    public void sites(Cellular kernel, int[] hashes, int axis, int step, float[] sites, int count) {
        int rotation = SiteJitter.rotation(kernel.dimensions(), axis);
        int spread = kernel.spread();
        for (int i = 0; i < count; i++) {
            sites[i] = step + SiteJitter.site(hashes[i], rotation, spread);
        }
    }

    /** Takes one more axis into each measure. */
    public void measure(Metric metric, float[] before, float[] sites, float[] fractions, float[] after, int count) {
        for (int i = 0; i < count; i++) {
            after[i] = metric.add(before[i], sites[i] - fractions[i]);
        }
    }

    /** Keeps the smallest squared distance in the plane, of three more sites: all that the commonest kind needs. */
    public void keepNearest(float[][] a, float[][] b, float[][] c, float[][] fractions, float[] first, int count) {
        keepNearest(a, fractions, first, count);
        keepNearest(b, fractions, first, count);
        keepNearest(c, fractions, first, count);
    }

    private static void keepNearest(float[][] sites, float[][] fractions, float[] first, int count) {
        float[] siteX = sites[0];
        float[] siteY = sites[1];
        float[] xs = fractions[0];
        float[] ys = fractions[1];
        for (int i = 0; i < count; i++) {
            float dx = siteX[i] - xs[i];
            float dy = siteY[i] - ys[i];
            first[i] = Math.min(first[i], dy * dy + dx * dx);
        }
    }

    /** In the plane, keeps the smallest squared distance and its site. A tie displaces nothing. */
    public void keepSite(float[][] sites, float[][] fractions, float[] first, float[][] nearest, int count) {
        for (int i = 0; i < count; i++) {
            float dx = sites[0][i] - fractions[0][i];
            float dy = sites[1][i] - fractions[1][i];
            if (dy * dy + dx * dx < first[i]) {
                first[i] = dy * dy + dx * dx;
                nearest[0][i] = sites[0][i];
                nearest[1][i] = sites[1][i];
            }
        }
    }

    /** In the plane, keeps the smallest distance to a bisector, which rounding may take below 0. A site and itself have none. */
    public void keepBorder(float[][] nearest, float[][] other, float[][] fractions, float[] least, int count) {
        for (int i = 0; i < count; i++) {
            float dx = other[0][i] - nearest[0][i];
            float dy = other[1][i] - nearest[1][i];
            float dot = ((nearest[1][i] + other[1][i]) * 0.5f - fractions[1][i]) * dy
                    + ((nearest[0][i] + other[0][i]) * 0.5f - fractions[0][i]) * dx;
            // Most bisectors are clearly farther, which shows with no root and no division.
            if (dot < 0 || dot * dot < 1.01f * least[i] * least[i] * (dy * dy + dx * dx)) {
                least[i] = Math.min(least[i], dot / (float) Math.sqrt(dy * dy + dx * dx));
            }
        }
    }

    /** Keeps the two smallest measures. */
    public void keepTwo(float[] measures, float[] first, float[] second, int count) {
        for (int i = 0; i < count; i++) {
            second[i] = Math.min(second[i], Math.max(first[i], measures[i]));
        }
        for (int i = 0; i < count; i++) {
            first[i] = Math.min(first[i], measures[i]);
        }
    }

    /** Keeps the two smallest measures and where they came from. A tie, or NaN, displaces nothing. */
    public void rank(float[] measures, int neighbour, Ranking ranking, int count) {
        float[] first = ranking.first();
        float[] second = ranking.second();
        for (int i = 0; i < count; i++) {
            float measure = measures[i];
            if (measure < first[i]) {
                second[i] = first[i];
                ranking.secondFrom()[i] = ranking.firstFrom()[i];
                first[i] = measure;
                ranking.firstFrom()[i] = neighbour;
            } else if (measure < second[i]) {
                second[i] = measure;
                ranking.secondFrom()[i] = neighbour;
            }
        }
    }

    /** Copies the sites of one neighbour, for the samples that chose it. */
    public void pick(float[] sites, int neighbour, int[] chosen, float[] picked, int count) {
        for (int i = 0; i < count; i++) {
            if (chosen[i] == neighbour) {
                picked[i] = sites[i];
            }
        }
    }

    /** Takes one more axis into the two sums that give the distance to a bisector. */
    public void bisect(float[] nearest, float[] other, float[] fractions, float[] dots, float[] squares, int count) {
        for (int i = 0; i < count; i++) {
            dots[i] += ((nearest[i] + other[i]) * 0.5f - fractions[i]) * (other[i] - nearest[i]);
        }
        for (int i = 0; i < count; i++) {
            squares[i] += (other[i] - nearest[i]) * (other[i] - nearest[i]);
        }
    }

    /** Turns those sums into distances, in place of the first. A site and itself give NaN. */
    public void borders(float[] dots, float[] squares, int count) {
        for (int i = 0; i < count; i++) {
            dots[i] = Math.max(0, dots[i] / (float) Math.sqrt(squares[i]));
        }
    }

    public void roots(float[] squares, float[] roots, int count) {
        for (int i = 0; i < count; i++) {
            roots[i] = (float) Math.sqrt(squares[i]);
        }
    }

    /** The first index from {@code from} on whose value is not below a limit, or one of {@code count} or more. */
    public int firstNotBelow(float[] values, float limit, int from, int count) {
        int i = from;
        while (i < count && values[i] < limit) {
            i++;
        }
        return i;
    }
}
