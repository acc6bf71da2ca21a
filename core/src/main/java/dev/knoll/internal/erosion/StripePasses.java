package dev.knoll.internal.erosion;

import dev.knoll.internal.noise.Circle;
import dev.knoll.internal.noise.LatticeHash;
import dev.knoll.internal.platform.Portable;
import java.util.Arrays;
import java.util.List;

/** One thread's means of computing {@link Stripes}: passes over floats, each short enough for the JIT to vectorise. */
final class StripePasses {
    private static final int LENGTH = 1024;

    private static final ThreadLocal<StripePasses> OF_THREAD = ThreadLocal.withInitial(StripePasses::new);

    private final float[] us = new float[LENGTH];
    private final float[] vs = new float[LENGTH];
    private final float[] waveX = new float[LENGTH];
    private final float[] waveY = new float[LENGTH];

    /** By corner, x fastest: first its phase, then its wave. */
    private final float[][] corners = new float[4][LENGTH];

    private final float[] low = new float[LENGTH];
    private final float[] high = new float[LENGTH];

    private StripePasses() {}

    static StripePasses ofThread() {
        return OF_THREAD.get();
    }

    void compute(Stripes stripes, double[][] inputs, int count, double[] out) {
        for (int first = 0; first < count; first += LENGTH) {
            int n = Math.min(LENGTH, count - first);
            locate(stripes.hash(), inputs[0], inputs[1], first, n);
            narrow(inputs[2], first, waveX, n);
            narrow(inputs[3], first, waveY, n);
            for (int corner = 0; corner < 4; corner++) {
                addAngle(corner & 1, corner >> 1, stripes.quarters() / 4f, corners[corner], n);
                fold(corners[corner], n);
                quarterSines(corners[corner], n);
            }
            weigh(stripes.alongX(), us, n);
            blend(corners[0], corners[1], n);
            blend(corners[2], corners[3], n);
            weigh(stripes.alongY(), vs, n);
            blend(corners[0], corners[2], n);
            widen(corners[0], out, first, n);
        }
    }

    /** Finds each sample's place in its cell, and the cell's phases. Neighbouring samples mostly share those. */
    private void locate(LatticeHash hash, double[] xs, double[] ys, int first, int n) {
        for (int i = 0; i < n; ) {
            double column = Math.floor(xs[first + i]);
            double row = Math.floor(ys[first + i]);
            long left = (long) column;
            long top = (long) row;
            float a = LatticeHash.unit(hash.at(left, top, 0, 0));
            float b = LatticeHash.unit(hash.at(left + 1, top, 0, 0));
            float c = LatticeHash.unit(hash.at(left, top + 1, 0, 0));
            float d = LatticeHash.unit(hash.at(left + 1, top + 1, 0, 0));
            do {
                us[i] = (float) (xs[first + i] - column);
                vs[i] = (float) (ys[first + i] - row);
                corners[0][i] = a;
                corners[1][i] = b;
                corners[2][i] = c;
                corners[3][i] = d;
                i++;
            } while (i < n && Math.floor(xs[first + i]) == column && Math.floor(ys[first + i]) == row);
        }
    }

    private static void narrow(double[] from, int first, float[] to, int n) {
        for (int i = 0; i < n; i++) {
            to[i] = (float) from[first + i];
        }
    }

    private static void widen(float[] from, double[] to, int first, int n) {
        for (int i = 0; i < n; i++) {
            to[first + i] = from[i];
        }
    }

    private void addAngle(float cornerX, float cornerY, float lead, float[] turns, int n) {
        for (int i = 0; i < n; i++) {
            turns[i] += waveX[i] * (us[i] - cornerX) + waveY[i] * (vs[i] - cornerY) + lead;
        }
    }

    /** To the angle within a quarter turn of 0 whose sine is the cosine of the one given. */
    private static void fold(float[] turns, int n) {
        for (int i = 0; i < n; i++) {
            turns[i] = 0.25f - Math.abs(turns[i] - Portable.rintSmall(turns[i]));
        }
    }

    private static void quarterSines(float[] turns, int n) {
        for (int i = 0; i < n; i++) {
            turns[i] = Circle.quarterSine(turns[i]);
        }
    }

    private void weigh(CornerWeights weights, float[] places, int n) {
        polynomial(weights.low(), places, low, n);
        polynomial(weights.high(), places, high, n);
    }

    /** Horner's rule, two coefficients to a pass. */
    private static void polynomial(List<Integer> coefficients, float[] places, float[] out, int n) {
        int size = coefficients.size();
        Arrays.fill(out, 0, n, size % 2 == 0 ? 0 : coefficients.get(size - 1));
        for (int power = size / 2 * 2 - 1; power > 0; power -= 2) {
            hornerPass(coefficients.get(power), coefficients.get(power - 1), places, out, n);
        }
    }

    private static void hornerPass(float higher, float lower, float[] places, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = (out[i] * places[i] + higher) * places[i] + lower;
        }
    }

    private void blend(float[] lowSide, float[] highSide, int n) {
        for (int i = 0; i < n; i++) {
            lowSide[i] = lowSide[i] * low[i] + highSide[i] * high[i];
        }
    }
}
