package dev.knoll.internal.platform;

/**
 * The operations on numbers that a web compiler lacks or gets wrong. On a JVM they cost nothing: each is inlined.
 */
public final class Portable {
    private Portable() {}

    /** The low 32 bits of a product. GWT's {@code *} loses them once the product passes 2^53, so hashes use this. */
    public static int multiply(int a, int b) {
        return a * b;
    }

    /** As {@link Float#floatToRawIntBits}. */
    public static int floatBits(float value) {
        return Float.floatToRawIntBits(value);
    }

    /** As {@link Double#doubleToRawLongBits}. */
    public static long doubleBits(double value) {
        return Double.doubleToRawLongBits(value);
    }

    /** As {@link Float#intBitsToFloat}, which in GWT allocates a buffer at each call. */
    public static float floatOfBits(int bits) {
        return Float.intBitsToFloat(bits);
    }

    /** As {@link Double#longBitsToDouble}, which in GWT allocates a buffer at each call. */
    public static double doubleOfBits(long bits) {
        return Double.longBitsToDouble(bits);
    }

    /** As {@link Math#rint}. TeaVM's rounds halves away from 0, and not to even. */
    public static double rint(double value) {
        if (Target.isBrowser()) {
            return Doubles.rint(value);
        }
        return Math.rint(value);
    }

    /** As {@link Math#rint} for a float below 2^22, in arithmetic that the JIT vectorises. GWT's would not round at all. */
    public static float rintSmall(float value) {
        return value + 0x1.8p23f - 0x1.8p23f;
    }

    /** {@code -value}, for a result that may be zero. TeaVM's minus turns 0 into 0, and not into -0. */
    public static double negate(double value) {
        return value * -1;
    }

    /** As {@link Math#round(double)}. TeaVM's rounds negative halves down. */
    public static long round(double value) {
        double floor = Math.floor(value);
        return (long) (value - floor >= 0.5 ? floor + 1 : floor);
    }

    /** As {@link Math#ulp(double)}. TeaVM's is far too small for negative numbers, and for those below 2. */
    public static double ulp(double value) {
        if (Target.isBrowser()) {
            return Doubles.ulp(value);
        }
        return Math.ulp(value);
    }
}
