package dev.knoll.desktop.viewer.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Power against frequency, averaged in bands of a third of an octave, with the straight line that fits it on log axes.
 *
 * @param bands by rising frequency; none for a constant
 * @param slope power goes as frequency to this power: 0 for white noise, -1 for pink, -2 for red
 * @param fit the fitted line's two ends; none if there are too few bands
 */
public record Spectrum(List<Band> bands, double slope, List<Band> fit) {
    /** Powers this many decades under the peak are the window's leakage and rounding, not the field. */
    public static final double DECADES = 8;

    /** An octave this many decades under its neighbour lies past the field's finest or coarsest detail. */
    private static final double CLIFF = 1.7;

    private static final int BANDS_PER_OCTAVE = 3;

    /**
     * One point of the curve.
     *
     * @param frequency the base-10 logarithm of cycles per world unit
     * @param power the base-10 logarithm of the power, with the strongest band at 0
     */
    public record Band(double frequency, double power) {}

    /** The mean spectrum of rows of samples that lie {@code step} apart. */
    static Spectrum ofRows(float[] samples, int length, double step) {
        double[] real = windowedRows(samples, length);
        double[] imaginary = new double[real.length];
        Fourier fourier = new Fourier(length);
        Sums sums = new Sums(length);
        for (int start = 0; start < real.length; start += length) {
            fourier.transform(real, imaginary, start, 1);
            for (int k = 1; k < length / 2; k++) {
                sums.add(k, real[start + k], imaginary[start + k]);
            }
        }
        return sums.spectrum(length * step);
    }

    /** The spectrum of a square of samples, averaged over all directions. */
    static Spectrum ofSquare(float[] samples, int side, double step) {
        double[] real = windowedRows(samples, side);
        double[] imaginary = new double[real.length];
        Fourier fourier = new Fourier(side);
        for (int row = 0; row < side; row++) {
            double weight = hann(row, side);
            for (int column = 0; column < side; column++) {
                real[row * side + column] *= weight;
            }
            fourier.transform(real, imaginary, row * side, 1);
        }
        Sums sums = new Sums(side);
        for (int column = 0; column < side / 2; column++) {
            fourier.transform(real, imaginary, column, side);
            for (int row = 0; row < side; row++) {
                int down = Math.min(row, side - row);
                int at = row * side + column;
                sums.add(Math.sqrt(column * column + down * down), real[at], imaginary[at]);
            }
        }
        return sums.spectrum(side * step);
    }

    /** Takes the mean away and fades each row's ends, whose jump would otherwise add a slope of -2 to any field. */
    private static double[] windowedRows(float[] samples, int length) {
        double mean = IntStream.range(0, samples.length)
                .mapToDouble(i -> samples[i])
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        double[] window = new double[length];
        Arrays.setAll(window, i -> hann(i, length));
        double[] rows = new double[samples.length];
        Arrays.setAll(rows, i -> Float.isFinite(samples[i]) ? (samples[i] - mean) * window[i % length] : 0);
        return rows;
    }

    private static double hann(int index, int length) {
        return 0.5 - 0.5 * Math.cos(2 * Math.PI * index / length);
    }

    /** The octaves around the strongest, up to a cliff on either side: beyond one, the field has no detail. */
    private static List<Band> occupied(List<Band> octaves, List<Band> bands) {
        int peak = IntStream.range(0, octaves.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> octaves.get(i).power))
                .orElse(0);
        int first = peak;
        int last = peak;
        while (first > 0 && follows(octaves.get(first), octaves.get(first - 1))) {
            first--;
        }
        while (last + 1 < octaves.size() && follows(octaves.get(last), octaves.get(last + 1))) {
            last++;
        }
        // The detail ends somewhere within the octave before a cliff, which therefore reads low.
        boolean cutShort = last - first >= 3 && fallsAway(bands, octaves.get(last));
        return octaves.subList(first, Math.min(octaves.size(), cutShort ? last : last + 1));
    }

    private static boolean fallsAway(List<Band> bands, Band octave) {
        return bands.stream().anyMatch(band -> band.frequency > octave.frequency && !follows(octave, band));
    }

    private static boolean follows(Band inner, Band outer) {
        return outer.power > Math.max(inner.power - CLIFF, 1 - DECADES);
    }

    /** Fits by least squares, to whole octaves, which bridge the gaps between the harmonics of a field that repeats. */
    private static Spectrum fitted(List<Band> bands, List<Band> octaves) {
        List<Band> used = occupied(octaves, bands);
        if (used.size() < 3) {
            return new Spectrum(bands, Double.NaN, List.of());
        }
        // The lowest octaves hold only a few harmonics, and so vary most by chance; they are given less say.
        List<Band> votes = IntStream.range(0, used.size())
                .boxed()
                .flatMap(i -> Collections.nCopies(1 << Math.min(i, 2), used.get(i)).stream())
                .toList();
        double frequency = votes.stream().mapToDouble(Band::frequency).average().orElseThrow();
        double power = votes.stream().mapToDouble(Band::power).average().orElseThrow();
        double covariance = 0;
        double variance = 0;
        for (Band band : votes) {
            covariance += (band.frequency - frequency) * (band.power - power);
            variance += (band.frequency - frequency) * (band.frequency - frequency);
        }
        double slope = covariance / variance;
        List<Band> ends = Stream.of(used.get(0), used.get(used.size() - 1))
                .map(end -> new Band(end.frequency, power + slope * (end.frequency - frequency)))
                .toList();
        return new Spectrum(bands, slope, ends);
    }

    /** The power and the mean log frequency of each band. */
    private static final class Sums {
        /** The window smears the mean over the harmonics below this. */
        private static final int LOWEST = 2;

        private final int highest;
        private final double[] power = new double[Integer.SIZE * BANDS_PER_OCTAVE];
        private final double[] logHarmonic = new double[power.length];
        private final int[] count = new int[power.length];

        Sums(int length) {
            highest = length / 2;
        }

        void add(double harmonic, double real, double imaginary) {
            if (harmonic >= LOWEST && harmonic < highest) {
                double log = Math.log10(harmonic);
                int band = (int) (log / Math.log10(2) * BANDS_PER_OCTAVE + 1e-9);
                power[band] += real * real + imaginary * imaginary;
                logHarmonic[band] += log;
                count[band]++;
            }
        }

        Spectrum spectrum(double extent) {
            double peak = IntStream.range(0, count.length)
                    .filter(band -> count[band] > 0)
                    .mapToDouble(band -> power[band] / count[band])
                    .max()
                    .orElse(0);
            return fitted(merged(1, extent, peak), merged(BANDS_PER_OCTAVE, extent, peak));
        }

        /** The bands that have samples, taken some at a time. */
        private List<Band> merged(int each, double extent, double peak) {
            List<Band> bands = new ArrayList<>();
            for (int from = 0; from < count.length && peak > 0; from += each) {
                int samples = Arrays.stream(count, from, from + each).sum();
                if (samples > 0) {
                    bands.add(new Band(
                            Arrays.stream(logHarmonic, from, from + each).sum() / samples - Math.log10(extent),
                            Math.max(
                                    -DECADES,
                                    Math.log10(Arrays.stream(power, from, from + each)
                                                    .sum()
                                            / samples
                                            / peak))));
                }
            }
            return bands;
        }
    }
}
