package dev.knoll.internal.noise;

/**
 * How high to make a sum of many random parts. Divided by its largest possible value, such a sum is nearly flat. It is
 * scaled by its deviation instead, and its word then bends the rare values near ±1 back inside.
 */
final class Contrast {
    /** About that of gradient noise. A normal variable with this deviation passes ±1 once in a thousand samples. */
    static final double DEVIATION = 0.3;

    private Contrast() {}

    /** The factor for a sum with this deviation and this largest size. A sum of few parts just fills [-1, 1]. */
    static double gain(double deviation, double peak) {
        return Math.max(DEVIATION / deviation, 1 / widened(peak));
    }

    /** The interval within a limit of zero, with room for rounding to float. */
    static Interval within(double limit) {
        return new Interval(-widened(limit), widened(limit));
    }

    private static double widened(double limit) {
        return limit * (1 + 1e-5);
    }

    /** An upper limit on the length of a kernel's gradient, from the ranges of its partial derivatives. */
    static double steepness(Kernel kernel) {
        double squares = 0;
        for (int axis = 0; axis < kernel.dimensions(); axis++) {
            Kernel slope = kernel.derivative(axis);
            double size = slope == null ? 0 : slope.range().magnitude();
            squares += size * size;
        }
        return Math.sqrt(squares);
    }
}
