package dev.knoll.internal.platform;

import javaemul.internal.LongUtils;
import jsinterop.annotations.JsMethod;
import jsinterop.annotations.JsPackage;

/** GWT's form of this class. */
public final class Portable {
    // Three views of the same eight bytes.
    private static final int[] INTS = newInts();
    private static final float[] FLOATS = asFloats(INTS);
    private static final double[] DOUBLES = asDoubles(INTS);

    private Portable() {}

    private static native int[] newInts() /*-{ return new Int32Array(2); }-*/;

    private static native float[] asFloats(int[] ints) /*-{ return new Float32Array(ints.buffer); }-*/;

    private static native double[] asDoubles(int[] ints) /*-{ return new Float64Array(ints.buffer); }-*/;

    @JsMethod(namespace = JsPackage.GLOBAL, name = "Math.imul")
    public static native int multiply(int a, int b);

    public static int floatBits(float value) {
        FLOATS[0] = value;
        return INTS[0];
    }

    public static long doubleBits(double value) {
        DOUBLES[0] = value;
        return LongUtils.fromBits(INTS[0], INTS[1]);
    }

    public static float floatOfBits(int bits) {
        INTS[0] = bits;
        return FLOATS[0];
    }

    public static double doubleOfBits(long bits) {
        INTS[0] = (int) bits;
        INTS[1] = LongUtils.getHighBits(bits);
        return DOUBLES[0];
    }

    /** GWT's own goes through a long, which is slow and loses the sign of 0. */
    public static double rint(double value) {
        return Doubles.rint(value);
    }

    public static float rintSmall(float value) {
        return (float) (value + 0x1.8p52 - 0x1.8p52);
    }

    public static double negate(double value) {
        return -value;
    }

    public static long round(double value) {
        return Math.round(value);
    }

    public static double ulp(double value) {
        return Doubles.ulp(value);
    }
}
