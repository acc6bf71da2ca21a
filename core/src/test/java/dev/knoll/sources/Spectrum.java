package dev.knoll.sources;

import dev.knoll.eval.Evaluator;
import dev.knoll.eval.Grid;
import java.util.function.DoubleBinaryOperator;
import org.jtransforms.fft.DoubleFFT_1D;

/** A field's power at each frequency, by FFT of whole-number samples on a line or a square. */
record Spectrum(int width, int rows, double[] power) {
    /** For a field that repeats with the samples. */
    static Spectrum ofPeriod(Evaluator field, int width, int rows) {
        return of(field, width, rows, false);
    }

    /** Through a Hann window, which keeps the cut edges from spreading power. */
    static Spectrum ofWindow(Evaluator field, int width, int rows) {
        return of(field, width, rows, true);
    }

    private static Spectrum of(Evaluator field, int width, int rows, boolean window) {
        float[] values = new float[width * rows];
        field.fill(Grid.of(0, 0, 1, width, rows), values);
        double[][] lines = new double[rows][2 * width];
        DoubleFFT_1D alongX = new DoubleFFT_1D(width);
        for (int y = 0; y < rows; y++) {
            for (int x = 0; x < width; x++) {
                lines[y][2 * x] = values[y * width + x] * (window ? hann(x, width) * hann(y, rows) : 1);
            }
            alongX.complexForward(lines[y]);
        }
        DoubleFFT_1D alongY = new DoubleFFT_1D(rows);
        double[] power = new double[values.length];
        double[] column = new double[2 * rows];
        for (int x = 0; x < width; x++) {
            for (int y = 0; y < rows; y++) {
                System.arraycopy(lines[y], 2 * x, column, 2 * y, 2);
            }
            alongY.complexForward(column);
            for (int y = 0; y < rows; y++) {
                power[y * width + x] = column[2 * y] * column[2 * y] + column[2 * y + 1] * column[2 * y + 1];
            }
        }
        power[0] = 0;
        return new Spectrum(width, rows, power);
    }

    private static double hann(int i, int count) {
        return count == 1 ? 1 : Math.pow(Math.sin(Math.PI * i / count), 2);
    }

    /** The mean of a function of the frequency vector, in turns per sample, weighted by power. */
    double mean(DoubleBinaryOperator function) {
        double sum = 0;
        double total = 0;
        for (int i = 0; i < power.length; i++) {
            sum += power[i] * function.applyAsDouble(frequency(i % width, width), frequency(i / width, rows));
            total += power[i];
        }
        return sum / total;
    }

    private static double frequency(int index, int count) {
        return (double) (2 * index <= count ? index : index - count) / count;
    }

    /** The share of all power at frequencies from low up to high. */
    double share(double low, double high) {
        return mean((x, y) -> Math.hypot(x, y) >= low && Math.hypot(x, y) < high ? 1 : 0);
    }

    /** On a line, the slope of log power density against log frequency, fitted over whole octaves from a lowest frequency. */
    double slope(double lowest, int octaves) {
        double sum = 0;
        double squares = 0;
        for (int octave = 0; octave < octaves; octave++) {
            double low = Math.scalb(lowest, octave);
            double density = share(low, 2 * low) / low;
            double centred = octave - (octaves - 1) / 2.0;
            sum += centred * Math.log(density) / Math.log(2);
            squares += centred * centred;
        }
        return sum / squares;
    }
}
