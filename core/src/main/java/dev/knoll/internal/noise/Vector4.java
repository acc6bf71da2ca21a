package dev.knoll.internal.noise;

import java.util.Arrays;

/** One number for each of a kernel's four axes. */
public record Vector4(double x, double y, double z, double w) {
    /** The first four numbers, with zero for any that are missing. */
    public static Vector4 of(double... values) {
        double[] four = Arrays.copyOf(values, 4);
        return new Vector4(four[0], four[1], four[2], four[3]);
    }

    public double get(int axis) {
        return switch (axis) {
            case 0 -> x;
            case 1 -> y;
            case 2 -> z;
            default -> w;
        };
    }
}
