package dev.knoll.internal.term;

import dev.knoll.internal.walk.Walk;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;

/** Walks over terms with no recursion, so that depth cannot overflow the stack, and each shared term once. */
public final class Terms {
    private Terms() {}

    /** Every term that the roots use, each after its inputs, and earlier inputs before later ones. */
    public static List<Term> inOrder(List<Term> roots) {
        return Walk.inputsFirst(roots, Term::inputs, term -> false);
    }

    /**
     * Computes something of a term from the same thing of its inputs.
     *
     * @param known results so far, which are trusted and added to
     */
    public static <T> T fold(Term root, Map<Term, T> known, BiFunction<Term, List<T>, T> rule) {
        for (Term term : Walk.inputsFirst(List.of(root), Term::inputs, known::containsKey)) {
            List<T> inputs = new ArrayList<>(term.inputs().size());
            for (Term input : term.inputs()) {
                inputs.add(Objects.requireNonNull(known.get(input)));
            }
            known.put(term, rule.apply(term, inputs));
        }
        return Objects.requireNonNull(known.get(root));
    }
}
