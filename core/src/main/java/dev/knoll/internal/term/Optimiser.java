package dev.knoll.internal.term;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Copies terms into a fresh graph, folding constants, dropping marks and sharing what then turns out equal. It changes
 * no bit of any value: so it never reorders arithmetic, and keeps {@code f + 0}, which turns -0 into 0.
 */
public final class Optimiser {
    private final Graph graph = new Graph();

    private Optimiser() {}

    public static List<Term> optimise(List<Term> roots) {
        Optimiser optimiser = new Optimiser();
        Map<Term, Term> copies = new HashMap<>();
        List<Term> optimised = new ArrayList<>();
        for (Term root : roots) {
            optimised.add(Terms.fold(root, copies, optimiser::copy));
        }
        return List.copyOf(optimised);
    }

    private Term copy(Term term, List<Term> in) {
        Term simple =
                switch (term.op()) {
                    case CONSTANT -> graph.constant(term.value());
                    case PARAM -> graph.param(term.label(), term.value());
                    case AXIS -> graph.axis(term.axis());
                    case MARK -> in.get(0);
                    case MULTIPLY -> in.get(0).is(1) ? in.get(1) : in.get(1).is(1) ? in.get(0) : same(term, in);
                    // Taking -0 away would change the sign of a zero.
                    case SUBTRACT -> in.get(1).is(0) && 1 / in.get(1).value() > 0 ? in.get(0) : same(term, in);
                    case DIVIDE -> in.get(1).is(1) ? in.get(0) : quotient(term, in);
                    case SELECT -> in.get(0).isFixed() ? in.get(in.get(0).is(0) ? 2 : 1) : same(term, in);
                    case MIX -> in.get(0).is(0) ? in.get(1) : in.get(0).is(1) ? in.get(2) : same(term, in);
                    default -> same(term, in);
                };
        return simple.isFixed() ? graph.constant(simple.value()) : simple;
    }

    /** A product is faster, and has the same bits where the divisor is a power of two. */
    private Term quotient(Term term, List<Term> in) {
        double size = in.get(1).isFixed() ? Math.abs(in.get(1).value()) : 0;
        boolean exact = size > 0x1p-64 && size < 0x1p64 && size == Math.scalb(1.0, Math.getExponent(size));
        return exact ? in.get(0).times(1 / in.get(1).value()) : same(term, in);
    }

    private Term same(Term term, List<Term> inputs) {
        return graph.make(term.op(), inputs, term.detail());
    }
}
