package dev.knoll.desktop.cli;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import picocli.CommandLine.ITypeConverter;

/**
 * The value of {@code --size}: WxH, WxHxD, or one number for a square.
 *
 * @param width samples along x
 * @param rows samples along y
 * @param layers samples along z, if they were given
 */
record Size(int width, int rows, OptionalInt layers) {
    private static final String FORM = "a width and a height of at least 1, such as 512x256";

    static final class Converter implements ITypeConverter<Size> {
        @Override
        public Size convert(String text) {
            if (!text.strip().matches("\\d+([xX\u00d7]\\d+){0,2}")) {
                throw Values.expected(FORM, text);
            }
            List<BigInteger> sides = Arrays.stream(text.strip().split("\\D"))
                    .map(BigInteger::new)
                    .collect(Collectors.toList());
            if (sides.contains(BigInteger.ZERO)) {
                throw Values.expected(FORM, text);
            }
            if (sides.stream().anyMatch(side -> side.bitLength() >= Integer.SIZE)) {
                throw Values.expected("within the limit of 32768x32768 samples in all", text);
            }
            return new Size(
                    sides.get(0).intValue(),
                    sides.get(Math.min(1, sides.size() - 1)).intValue(),
                    sides.size() == 3 ? OptionalInt.of(sides.get(2).intValue()) : OptionalInt.empty());
        }
    }
}
