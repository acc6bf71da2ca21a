package dev.knoll.conformance;

import dev.knoll.eval.Evaluator;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** Random points in a box, and the statistics of the values found there. */
public record Survey(double[][] points) {
    /** Points share their time in runs of this many, as one fill needs. */
    private static final int RUN = 50;

    /** {@code count} points, each coordinate within {@code reach} of {@code centre}. */
    public static Survey of(int count, double centre, double reach) {
        Random random = new Random(count);
        double[][] points = new double[4][];
        Arrays.setAll(points, axis -> random.doubles(count, centre - reach, centre + reach)
                .toArray());
        return new Survey(points);
    }

    public Survey map(int axis, DoubleUnaryOperator move) {
        double[][] moved = points.clone();
        moved[axis] = Arrays.stream(points[axis]).map(move).toArray();
        return new Survey(moved);
    }

    public double[] values(Evaluator field) {
        double[] values = new double[points[0].length];
        float[] run = new float[RUN];
        for (int first = 0; first < values.length; first += RUN) {
            int end = Math.min(values.length, first + RUN);
            field.fill(
                    part(0, first, end), part(1, first, end), part(2, first, end), points[3][first], end - first, run);
            for (int i = first; i < end; i++) {
                values[i] = run[i - first];
            }
        }
        return values;
    }

    private double[] part(int axis, int from, int to) {
        return Arrays.copyOfRange(points[axis], from, to);
    }

    public static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    public static double deviation(double[] values) {
        return Math.sqrt(covariance(values, values));
    }

    public static double correlation(double[] a, double[] b) {
        return covariance(a, b) / (deviation(a) * deviation(b));
    }

    private static double covariance(double[] a, double[] b) {
        double meanA = mean(a);
        double meanB = mean(b);
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (a[i] - meanA) * (b[i] - meanB);
        }
        return sum / a.length;
    }

    public static double[] differences(double[] a, double[] b) {
        double[] differences = new double[a.length];
        Arrays.setAll(differences, i -> a[i] - b[i]);
        return differences;
    }

    public static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }

    /** The Kolmogorov-Smirnov distance from a cumulative distribution. */
    public static double distance(double[] values, DoubleUnaryOperator cumulative) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double distance = 0;
        for (int i = 0; i < sorted.length; i++) {
            double share = cumulative.applyAsDouble(sorted[i]);
            distance =
                    Math.max(distance, Math.max(share - (double) i / sorted.length, (i + 1.0) / sorted.length - share));
        }
        return distance;
    }
}
