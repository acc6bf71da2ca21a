package dev.knoll.desktop.viewer.draw;

import dev.knoll.eval.Bounds;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Writes numbers briefly, for people. */
public final class Figures {
    private Figures() {}

    /** To three significant digits, but never rounding a whole part away. */
    public static String brief(double value) {
        return digits(value, 3);
    }

    public static String digits(double value, int significant) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : value > 0 ? "∞" : "-∞";
        }
        double size = Math.abs(value);
        if (size != 0 && (size < 1e-4 || size >= 1e7)) {
            return String.format(Locale.ROOT, "%." + (significant - 1) + "e", value)
                    .replaceFirst("\\.?0*e\\+?(-?)0?", "e$1");
        }
        int whole = size < 1 ? 0 : (int) Math.log10(size) + 1;
        return plain(BigDecimal.valueOf(value).round(new MathContext(Math.max(significant, whole))));
    }

    /** With as many decimals as tell apart two values that differ by {@code step}. */
    public static String toStep(double value, double step) {
        int decimals = Math.max(0, (int) Math.ceil(-Math.log10(step) - 1e-9));
        return plain(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN));
    }

    /** With all the digits that it has, and no exponent. */
    public static String exact(double value) {
        return plain(BigDecimal.valueOf(value));
    }

    public static String range(Bounds bounds) {
        return brief(bounds.min()) + " to " + brief(bounds.max());
    }

    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** The least of 1, 2 and 5 times a power of ten that is not below a size. */
    public static double roundStep(double size) {
        double power = Math.pow(10, Math.floor(Math.log10(size)));
        return power * (size <= power ? 1 : size <= 2 * power ? 2 : size <= 5 * power ? 5 : 10);
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
