package dev.knoll.desktop.export;

import dev.knoll.eval.Bounds;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text that gives the same number back, the same in every locale: 60, 0.25, 0.00001. */
public final class Digits {
    /** Longer runs of zeros are harder to read than an exponent. */
    private static final int LONGEST_PLAIN = 30;

    private Digits() {}

    /** Enough digits for this double. */
    public static String of(double value) {
        return plain(Double.toString(value));
    }

    /** Enough digits for this float. */
    public static String of(float value) {
        return plain(Float.toString(value));
    }

    /** A range with fewer digits, which still holds all of it: -1 to 1 for -0.99999994 to 0.99999994. */
    public static Bounds outward(Bounds range, int digits) {
        return new Bounds(
                shortened(range.min(), new MathContext(digits, RoundingMode.FLOOR)),
                shortened(range.max(), new MathContext(digits, RoundingMode.CEILING)));
    }

    private static float shortened(float end, MathContext rounding) {
        return Float.isFinite(end)
                ? new BigDecimal(Float.toString(end)).round(rounding).floatValue()
                : end;
    }

    /** Rounded to a number of decimals, for drawings and normals. */
    static String rounded(double value, int decimals) {
        double scale = Math.pow(10, decimals);
        return of(Math.rint(value * scale) / scale + 0.0);
    }

    private static String plain(String text) {
        if (text.indexOf('E') < 0) {
            return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
        }
        String plain = new BigDecimal(text).stripTrailingZeros().toPlainString();
        return plain.length() <= LONGEST_PLAIN ? plain : text;
    }
}
