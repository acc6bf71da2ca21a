package dev.knoll.internal.walk;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** A depth-first walk with no recursion, so that depth cannot overflow the stack, and each shared part seen once. */
public final class Walk {
    private Walk() {}

    /** All that the roots use, each after its inputs and earlier inputs first, leaving out what lies behind a skip. */
    public static <T> List<T> inputsFirst(List<T> roots, Function<T, List<T>> inputs, Predicate<T> skip) {
        List<T> order = new ArrayList<>();
        Set<T> seen = new HashSet<>();
        Deque<T> path = new ArrayDeque<>();
        Deque<Iterator<T>> pending = new ArrayDeque<>();
        pending.push(roots.iterator());
        while (pending.element().hasNext() || !path.isEmpty()) {
            if (pending.element().hasNext()) {
                T next = pending.element().next();
                if (!skip.test(next) && seen.add(next)) {
                    path.push(next);
                    pending.push(inputs.apply(next).iterator());
                }
            } else {
                pending.pop();
                order.add(path.pop());
            }
        }
        return order;
    }
}
