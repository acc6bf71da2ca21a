package dev.knoll.internal.lower;

import dev.knoll.internal.term.Term;
import java.util.List;

/** What a word computes. */
@FunctionalInterface
public interface Meaning {
    /** One term for a field; red, green, blue and alpha for a colour. */
    List<Term> lower(Call call);
}
