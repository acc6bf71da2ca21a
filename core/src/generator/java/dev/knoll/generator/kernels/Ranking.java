package dev.knoll.generator.kernels;

import static dev.knoll.generator.Type.INT;

import dev.knoll.generator.Value;

/** Sorts the axes by a sample's place in its skewed cell, which tells the simplex that holds it. */
final class Ranking {
    private Ranking() {}

    /** For each axis, how many others have a larger place. Ties go to the earlier axis. */
    static Vec ranks(Vec places) {
        return Vec.of(places.size(), axis -> {
            Value rank = places.get(0).graph().constant(INT, axis);
            for (int other = 0; other < places.size(); other++) {
                if (other < axis) {
                    rank = rank.minus(isLess(places.get(other), places.get(axis)));
                } else if (other > axis) {
                    rank = rank.plus(isLess(places.get(axis), places.get(other)));
                }
            }
            return rank;
        });
    }

    /** The ranks as {@link Value#asKey keys}. They are packed into one, so that runs are found with fewer comparisons. */
    static Vec asKeys(Vec ranks) {
        if (ranks.size() < 2 || !ranks.get(0).graph().sharesRuns()) {
            return ranks;
        }
        Value key = Vec.of(ranks.size(), axis -> ranks.get(axis).shiftLeft(2 * axis))
                .sum()
                .asKey();
        return Vec.of(ranks.size(), axis -> key.shiftRightUnsigned(2 * axis).and(3));
    }

    /** The int 1 or 0: the sign bit of the difference of two ints or doubles, of which neither is negative or -0. */
    static Value isLess(Value a, Value b) {
        Value difference = a.minus(b);
        return a.type() == INT
                ? difference.shiftRightUnsigned(31)
                : difference.reinterpret().shiftRightUnsigned(63).to(INT);
    }
}
