package dev.knoll.internal.noise;

import dev.knoll.internal.platform.Portable;

/** Sine and cosine of an angle in whole turns, to float precision, with no branch and the same bits everywhere. */
public final class Turns {
    private Turns() {}

    public static float sin(double turns) {
        return cos(turns - 0.25);
    }

    public static float cos(double turns) {
        return cosNearZero((float) (turns - Portable.rint(turns)));
    }

    /** The cosine of an angle within half a turn of 0. */
    static float cosNearZero(float turns) {
        // The cosine is the sine of a quarter turn less the angle's size. Taylor's series to the 11th power is within
        // 6e-8 of that.
        float a = (0.25f - Math.abs(turns)) * (float) Maths.TAU;
        float s = a * a;
        float tail = -1 / 5040f + s * (1 / 362880f + s * (-1 / 39916800f));
        return a + a * s * (-1 / 6f + s * (1 / 120f + s * tail));
    }
}
