package dev.knoll.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;

/** Numbers and lists as a message says them. */
public final class Phrases {
    private static final int LONGEST_QUOTE = 60;

    private Phrases() {}

    /** A number as a person would type it, to at most nine digits: 3, 0.25, 1E-12. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(9)).stripTrailingZeros();
        double size = Math.abs(value);
        return size == 0 || (size >= 1e-6 && size < 1e10) ? rounded.toPlainString() : rounded.toString();
    }

    /** A name in quotes, cut short if it is absurdly long. */
    public static String quote(String text) {
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    /** 'a', 'b' or 'c'. */
    public static String oneOf(Collection<String> names) {
        StringBuilder list = new StringBuilder();
        int left = names.size();
        for (String name : names) {
            left--;
            list.append(quote(name)).append(left > 1 ? ", " : left == 1 ? " or " : "");
        }
        return list.toString();
    }
}
