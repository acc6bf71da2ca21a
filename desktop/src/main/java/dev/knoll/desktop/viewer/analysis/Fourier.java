package dev.knoll.desktop.viewer.analysis;

import java.util.Arrays;

/** The radix-2 fast Fourier transform of Cooley and Tukey, for one length. */
final class Fourier {
    private final int length;
    private final double[] cos;
    private final double[] sin;

    /** For a length that is a power of two. */
    Fourier(int length) {
        this.length = length;
        this.cos = new double[length / 2];
        this.sin = new double[length / 2];
        Arrays.setAll(cos, k -> Math.cos(2 * Math.PI * k / length));
        Arrays.setAll(sin, k -> -Math.sin(2 * Math.PI * k / length));
    }

    /** Transforms in place the numbers at {@code start}, {@code start + stride} and so on. */
    void transform(double[] real, double[] imaginary, int start, int stride) {
        int shift = Integer.numberOfLeadingZeros(length) + 1;
        for (int i = 0; i < length; i++) {
            int mirrored = Integer.reverse(i) >>> shift;
            if (mirrored > i) {
                swap(real, start + i * stride, start + mirrored * stride);
                swap(imaginary, start + i * stride, start + mirrored * stride);
            }
        }
        for (int half = 1; half < length; half *= 2) {
            int turn = length / (2 * half);
            for (int block = 0; block < length; block += 2 * half) {
                for (int k = 0; k < half; k++) {
                    int even = start + (block + k) * stride;
                    int odd = even + half * stride;
                    double re = real[odd] * cos[k * turn] - imaginary[odd] * sin[k * turn];
                    double im = real[odd] * sin[k * turn] + imaginary[odd] * cos[k * turn];
                    real[odd] = real[even] - re;
                    imaginary[odd] = imaginary[even] - im;
                    real[even] += re;
                    imaginary[even] += im;
                }
            }
        }
    }

    private static void swap(double[] values, int a, int b) {
        double held = values[a];
        values[a] = values[b];
        values[b] = held;
    }
}
