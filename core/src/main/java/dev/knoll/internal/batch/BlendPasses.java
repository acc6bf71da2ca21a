package dev.knoll.internal.batch;

import dev.knoll.internal.noise.Fade;
import java.util.Arrays;

/** The passes that blend the two sides of a cell, for Perlin and value noise. */
public class BlendPasses extends QuinticPasses {
    public void weigh(Fade fade, int order, float[] fractions, Weights weights, int count) {
        if (fade == Fade.QUINTIC && order == 0) {
            weighQuintic(fractions, weights, count);
            return;
        }
        if (fade == Fade.QUINTIC && order == 1) {
            weighQuinticSlope(fractions, weights, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            float t = fractions[i];
            float high = fade.high(order, t);
            float low = Fade.low(order, high);
            weights.low()[i] = low;
            weights.high()[i] = high;
            weights.lowSlope()[i] = fade.lowSlope(order, t, low);
            weights.highSlope()[i] = fade.highSlope(order, t, high);
        }
    }

    /** Blends with each sample's own weights. */
    public void blend(float[] a, float[] weightsA, float[] b, float[] weightsB, float[] into, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = a[i] * weightsA[i] + b[i] * weightsB[i];
        }
    }

    /** Blends with the weights of one sample along the axis, which a whole line shares. */
    public void blendLine(float[] a, float[] b, Weights weights, int sample, float[] into, int count) {
        float low = weights.low()[sample];
        float high = weights.high()[sample];
        for (int i = 0; i < count; i++) {
            into[i] = a[i] * low + b[i] * high;
        }
    }

    /** Blends a value and a slope from each side, with one sample's weights. */
    public void rampLine(
            float[] a,
            float[] slopeA,
            float[] b,
            float[] slopeB,
            Weights weights,
            int sample,
            float[] into,
            int count) {
        float low = weights.low()[sample];
        float high = weights.high()[sample];
        float lowSlope = weights.lowSlope()[sample];
        float highSlope = weights.highSlope()[sample];
        for (int i = 0; i < count; i++) {
            into[i] = (a[i] * low + slopeA[i] * lowSlope) + (b[i] * high + slopeB[i] * highSlope);
        }
    }

    /** Adds {@code weight * (scale * blend)} of a value from each side, with each line's weights. */
    public void addBlends(float[] a, float[] b, Weights weights, float scale, float weight, Lines lines) {
        int count = lines.length;
        for (int line = lines.start; line < lines.end; line++) {
            float low = weights.low()[line];
            float high = weights.high()[line];
            float[] sum = lines.sums[line - lines.firstOfBand];
            for (int i = 0; i < count; i++) {
                sum[i] += weight * (scale * (a[i] * low + b[i] * high));
            }
        }
    }

    /** The same, of a value and a slope from each side. */
    public void addRamps(
            float[] a,
            float[] slopeA,
            float[] b,
            float[] slopeB,
            Weights weights,
            float scale,
            float weight,
            Lines lines) {
        int count = lines.length;
        for (int line = lines.start; line < lines.end; line++) {
            float low = weights.low()[line];
            float high = weights.high()[line];
            float lowSlope = weights.lowSlope()[line];
            float highSlope = weights.highSlope()[line];
            float[] sum = lines.sums[line - lines.firstOfBand];
            for (int i = 0; i < count; i++) {
                sum[i] += weight
                        * (scale * ((a[i] * low + slopeA[i] * lowSlope) + (b[i] * high + slopeB[i] * highSlope)));
            }
        }
    }

    /** Blends the lattice points on each side of each column, with the column's weights. */
    public void broadcast(LatticeColumns columns, float[] points, float[] low, float[] high, float[] into) {
        for (int run = 0, start = 0; run < columns.runs(); run++) {
            float left = points[columns.lowPoint(run)];
            float right = points[columns.lowPoint(run) + 1];
            for (int end = columns.end(run); start < end; start++) {
                into[start] = left * low[start] + right * high[start];
            }
        }
    }

    /** May write past {@code to}, so ranges are filled in ascending order. */
    public void fill(float[] into, float value, int from, int to) {
        Arrays.fill(into, from, to, value);
    }

    /** Adds a layer's values to the sum of the layers before it. */
    public void add(float[] values, float scale, float weight, float[] sum, int count) {
        for (int i = 0; i < count; i++) {
            sum[i] += weight * (scale * values[i]);
        }
    }
}
