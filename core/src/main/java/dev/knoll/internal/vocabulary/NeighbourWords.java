package dev.knoll.internal.vocabulary;

import dev.knoll.internal.lower.Call;
import dev.knoll.internal.term.Term;
import dev.knoll.internal.tree.Allowed;
import dev.knoll.internal.tree.Slot;
import java.util.List;
import java.util.function.BinaryOperator;

/** Words that combine a sample with the next, along each of x, y and z that the field uses: 2, 4 or 8 samples. */
final class NeighbourWords {
    private NeighbourWords() {}

    static List<Word> words() {
        return List.of(
                word("smoother", "The mean of adjacent samples: a slight blur.", (here, next) -> here.plus(next)
                        .times(0.5)),
                word(
                        "rougher",
                        "Half the difference of adjacent samples: only the quick changes remain.",
                        (here, next) -> here.minus(next).times(0.5)),
                word("adjacentMin", "The least of adjacent samples: valleys widen.", Term::min),
                word("adjacentMax", "The greatest of adjacent samples: peaks widen.", Term::max));
    }

    private static Word word(String name, String doc, BinaryOperator<Term> combine) {
        return Declare.word(Family.NEIGHBOURS, name, doc)
                .takes(
                        Declare.F,
                        Slot.number(
                                "step",
                                1,
                                Allowed.SIZE,
                                "the distance to the next sample, along each of x, y and z that f uses"))
                .example("white(scale: 8)." + name + "(step: 8)")
                .givesField(call -> combined(call, 0, combine));
    }

    private static Term combined(Call call, int axis, BinaryOperator<Term> combine) {
        if (axis == 3) {
            return call.field("f");
        }
        Term here = combined(call, axis + 1, combine);
        // A field that uses no axis at all has its neighbours along x, so that its differences are 0.
        boolean still = axis == 0 && !call.uses("f", 1) && !call.uses("f", 2);
        if (!still && !call.uses("f", axis)) {
            return here;
        }
        return combine.apply(here, combined(call.in(call.frame().moved(axis, call.field("step"))), axis + 1, combine));
    }
}
