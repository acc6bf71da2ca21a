package dev.knoll.internal.scatter;

/**
 * The darts thrown at a cell, each packed in a long that sorts by the time of the throw. A cell gets one a round, and in
 * the end one in each ninth of it, so that no place is far from a dart.
 *
 * <p>From the top: 0, the round (4 bits), the moment within the round (15 bits), then y and x (22 bits each).
 */
final class Dart {
    static final int ROUNDS = 9;

    /** Later than any dart. */
    static final long END = (long) ROUNDS << 59;

    private static final int AXIS_BITS = 22;
    private static final int AXIS_MASK = (1 << AXIS_BITS) - 1;
    private static final long THIRD = 1 << (AXIS_BITS - 2);

    /** The bits left to chance: the moment, and the place within a ninth. */
    private static final long FREE = 0x7FFFL << (2 * AXIS_BITS) | (THIRD - 1) << AXIS_BITS | (THIRD - 1);

    /** Steps that visit all nine parts, since they share no factor with 9. */
    private static final int[] STRIDES = {1, 2, 4, 5, 7, 8};

    private static final int ORDERS = ROUNDS * STRIDES.length;

    /** For each order of visiting the ninths and each round, the bits of the round and of the ninth. */
    private static final long[] FIXED = new long[ORDERS * ROUNDS];

    static {
        for (int order = 0; order < ORDERS; order++) {
            for (int round = 0; round < ROUNDS; round++) {
                int ninth = (order + round * STRIDES[order / ROUNDS]) % ROUNDS;
                FIXED[order * ROUNDS + round] =
                        (long) round << 59 | (ninth / 3 * THIRD) << AXIS_BITS | (ninth % 3 * THIRD);
            }
        }
    }

    private Dart() {}

    static long of(long cellHash, int round) {
        int order = (int) (((cellHash >>> 32) * ORDERS) >>> 32);
        return FIXED[order * ROUNDS + round] | (Lattice.draw(cellHash, round) & FREE);
    }

    static int round(long dart) {
        return (int) (dart >>> 59);
    }

    /** When it is thrown, from 0 up to 1. */
    static double time(long dart) {
        return (double) dart / END;
    }

    /** How far across its cell it lands, from 0 up to 1. */
    static double x(long dart) {
        return ((int) dart & AXIS_MASK) * (1.0 / (3 * THIRD));
    }

    static double y(long dart) {
        return x(dart >>> AXIS_BITS);
    }

    /** Which of 16 x 16 squares of its cell it lands in, row after row. */
    static int square(long dart) {
        return sixteenth(dart >>> AXIS_BITS) * 16 + sixteenth(dart);
    }

    /** Which of 8 x 8 squares. */
    static int largeSquare(long dart) {
        return sixteenth(dart >>> AXIS_BITS) / 2 * 8 + sixteenth(dart) / 2;
    }

    private static int sixteenth(long axis) {
        return (((int) axis & AXIS_MASK) >>> (AXIS_BITS - 6)) / 3;
    }
}
