package dev.knoll.internal.noise;

/**
 * Sine and exponential built from additions and multiplications alone, so that every platform gives the same bits.
 * {@link Math} promises no such thing, and {@link StrictMath} crosses into native code on JDK 17.
 */
public final class Maths {
    public static final double TAU = 2 * Math.PI;

    // ln 2 in two parts; the first has trailing zeros, so its product with a whole exponent is exact.
    private static final double LN2_HIGH = 0x1.62e42feep-1;
    private static final double LN2_LOW = 0x1.a39ef35793c76p-33;

    private Maths() {}

    public static double sin(double radians) {
        return sinTurns(radians / TAU);
    }

    public static double cos(double radians) {
        return cosTurns(radians / TAU);
    }

    /** The sine of an angle in whole turns, within 1e-13 and never outside [-1, 1]. */
    public static double sinTurns(double turns) {
        double near = turns - Math.rint(turns);
        // Reflects the outer quarters about ±1/4 with no branch, so that loops over this vectorise.
        return quarterSine(near + 2 * (Math.rint(2 * near) * 0.25 - Math.abs(Math.rint(2 * near)) * near));
    }

    /** The cosine of an angle in whole turns. */
    public static double cosTurns(double turns) {
        return quarterSine(0.25 - Math.abs(turns - Math.rint(turns)));
    }

    /** Taylor's series to the 17th power, which at a quarter turn overshoots 1 by 4e-14. */
    private static double quarterSine(double turns) {
        double a = turns * TAU;
        double s = a * a;
        double tail = 1 / 362880.0
                + s * (-1 / 39916800.0 + s * (1 / 6227020800.0 + s * (-1 / 1307674368000.0 + s / 355687428096000.0)));
        double sine = a + a * s * (-1 / 6.0 + s * (1 / 120.0 + s * (-1 / 5040.0 + s * tail)));
        return Math.max(-1, Math.min(1, sine));
    }

    /** e to a power, within a relative 1e-14. */
    public static double exp(double power) {
        if (!(Math.abs(power) < 700)) {
            return StrictMath.exp(power);
        }
        double doublings = Math.rint(power * (1 / (LN2_HIGH + LN2_LOW)));
        double r = power - doublings * LN2_HIGH - doublings * LN2_LOW;
        double tail = 1 / 5040.0 + r * (1 / 40320.0 + r * (1 / 362880.0 + r * (1 / 3628800.0 + r / 39916800.0)));
        double series =
                1 + r * (1 + r * (0.5 + r * (1 / 6.0 + r * (1 / 24.0 + r * (1 / 120.0 + r * (1 / 720.0 + r * tail))))));
        return series * Double.longBitsToDouble(((long) doublings + 1023) << 52);
    }
}
