package dev.knoll.desktop.cli;

import dev.knoll.internal.noise.Seeds;
import dev.knoll.internal.text.Phrases;
import java.math.BigInteger;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags, the same in every locale. A refusal reads on from the flag's name: "must be...". */
final class Values {
    /** Stricter than {@link Double#parseDouble}, which also takes NaN, hexadecimal and "3d". */
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,4})?");

    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d+");
    private static final Pattern HEXADECIMAL = Pattern.compile("0[xX]\\p{XDigit}+");

    /** As a word, 1,000 would quietly give another world than 1000. */
    private static final Pattern GROUPED = Pattern.compile("[-+]?\\d[\\d.,_]*");

    private Values() {}

    static boolean isNumber(String text) {
        return NUMBER.matcher(tidy(text)).matches() && Double.isFinite(Double.parseDouble(tidy(text)));
    }

    static double number(String text) {
        if (!isNumber(text)) {
            boolean comma = isNumber(text.replace(',', '.'));
            throw expected(comma ? "a number with a decimal point" : "a finite number", text);
        }
        return Double.parseDouble(tidy(text));
    }

    /** From {@code fewest} to {@code most} numbers with commas between. */
    static List<Double> numbers(String text, int fewest, int most, String form) {
        List<Double> numbers = new ArrayList<>();
        for (String part : text.split(",", -1)) {
            if (!isNumber(part)) {
                throw expected(form, text);
            }
            numbers.add(number(part));
        }
        if (numbers.size() < fewest || numbers.size() > most) {
            throw expected(form, text);
        }
        return numbers;
    }

    /** A whole number of 64 bits, signed or not, or else a word, which gives what it does in a script. */
    static long seed(String text) {
        String number = tidy(text);
        boolean hexadecimal = HEXADECIMAL.matcher(number).matches();
        if (hexadecimal || WHOLE.matcher(number).matches()) {
            BigInteger seed = hexadecimal ? new BigInteger(number.substring(2), 16) : new BigInteger(number);
            if (seed.bitLength() > (seed.signum() < 0 ? Long.SIZE - 1 : Long.SIZE)) {
                throw expected("a whole number that fits in 64 bits, or a word", text);
            }
            return seed.longValue();
        }
        if (number.isEmpty() || isNumber(number) || GROUPED.matcher(number).matches()) {
            throw expected("a whole number or a word", text);
        }
        return Seeds.of(text);
    }

    static Path path(String text) {
        try {
            if (text.isEmpty()) {
                throw expected("a file's name", text);
            }
            return Path.of(text);
        } catch (InvalidPathException invalid) {
            throw expected("a name that this system allows (for accents, use a UTF-8 locale)", text);
        }
    }

    static TypeConversionException expected(String form, String text) {
        return new TypeConversionException("must be " + form + ", not " + Phrases.quote(text));
    }

    /** A number pasted from a web page may have a typographic minus. */
    private static String tidy(String text) {
        return text.strip().replace('\u2212', '-');
    }
}
