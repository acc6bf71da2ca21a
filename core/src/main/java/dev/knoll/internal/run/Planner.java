package dev.knoll.internal.run;

import dev.knoll.internal.run.Step.Kind;
import dev.knoll.internal.term.Lookup;
import dev.knoll.internal.term.Op;
import dev.knoll.internal.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns terms into a {@link Plan}: gives each its shape and gate, and broadcasts values where shapes meet. */
final class Planner {
    private final Layout layout;
    private final Pruning pruning;
    private final List<Step> steps = new ArrayList<>();
    private final Map<Term, Step> computed = new HashMap<>();
    private final Map<Broadcast, Step> broadcasts = new HashMap<>();
    private final Map<Guard, Integer> gates = new HashMap<>();

    private record Broadcast(Step input, int shape, int gate) {}

    private Planner(Layout layout, Pruning pruning) {
        this.layout = layout;
        this.pruning = pruning;
    }

    static Plan plan(List<Term> roots, Layout layout) {
        Planner planner = new Planner(layout, new Pruning(roots));
        Map<Term, Guard> guards = Guard.assign(roots, planner.pruning);
        Map<Term, Fusion> fusions = Fuser.find(roots, layout);
        Set<Term> absorbed = fusions.values().stream()
                .flatMap(fusion -> fusion.absorbed().stream())
                .collect(Collectors.toSet());
        // A condition is its op's first input, so it is computed before anything that it guards.
        for (Term term : planner.pruning.inOrder(roots)) {
            if (!absorbed.contains(term)) {
                planner.compute(term, fusions.get(term), planner.gate(Objects.requireNonNull(guards.get(term))));
            }
        }
        Step[] results = roots.stream()
                .map(root -> planner.broadcast(planner.stepOf(root), layout.fullShape(), Step.OPEN))
                .toArray(Step[]::new);
        return new Plan(layout, planner.steps.toArray(new Step[0]), results, planner.gates.size() + 1);
    }

    private void compute(Term value, @Nullable Fusion fusion, int gate) {
        Term term = fusion != null && fusion.source() != null ? fusion.source() : value;
        int shape = layout.shapeOf(term);
        boolean onlyFused = fusion != null && fusion.source() == null;
        List<Step> inputs = onlyFused
                ? new ArrayList<>()
                : pruning.inputs(term).stream().map(this::stepOf).collect(Collectors.toList());
        Kind kind = onlyFused ? Kind.FUSED : kind(term, inputs);
        int skippableGate = pruning.of(term) == null ? Step.OPEN : inputs.get(1).gate;
        if (kind == Kind.LOOKUP_ON_GRID) {
            inputs.subList(0, ((Lookup.OnGrid) term.lookup()).wholeInputs())
                    .replaceAll(input -> broadcast(input, shape, gate));
        }
        inputs.replaceAll(input -> kind == Kind.SOURCE_AT_POINTS
                        || kind == Kind.LOOKUP_AT_POINTS
                        || (kind == Kind.ARITHMETIC && input.shape != 0)
                ? broadcast(input, shape, gate)
                : input);
        for (Term operand : fusion == null ? List.<Term>of() : fusion.operands()) {
            inputs.add(broadcast(stepOf(operand), shape, gate));
        }
        Step step = add(new Step(kind, term, inputs.toArray(new Step[0]), shape, gate));
        step.fusion = fusion;
        step.skippableGate = skippableGate;
        computed.put(value, step);
    }

    private Kind kind(Term term, List<Step> inputs) {
        if (term.op() == Op.SOURCE) {
            return layout.isGrid() && isSeparable(inputs) ? Kind.SOURCE_ON_GRID : Kind.SOURCE_AT_POINTS;
        }
        if (term.op() == Op.LOOKUP) {
            boolean onGrid = term.lookup() instanceof Lookup.OnGrid lookup
                    && layout.isGrid()
                    && spans(inputs.subList(lookup.wholeInputs(), inputs.size()), layout.shapeOf(term));
            return onGrid ? Kind.LOOKUP_ON_GRID : Kind.LOOKUP_AT_POINTS;
        }
        return term.op() == Op.AXIS ? Kind.AXIS : inputs.isEmpty() ? Kind.CONSTANT : Kind.ARITHMETIC;
    }

    /** Whether some inputs are the axes of a grid with a certain shape. */
    private static boolean spans(List<Step> inputs, int shape) {
        return isSeparable(inputs)
                && inputs.stream().mapToInt(input -> input.shape).sum() == shape;
    }

    /** Whether each input runs along at most one direction, and in the order that a block stores them. */
    private static boolean isSeparable(List<Step> inputs) {
        int previous = 0;
        for (Step input : inputs) {
            if (input.shape != 0) {
                if (Integer.bitCount(input.shape) > 1 || input.shape <= previous) {
                    return false;
                }
                previous = input.shape;
            }
        }
        return true;
    }

    private Step broadcast(Step input, int shape, int gate) {
        if (input.shape == shape) {
            return input;
        }
        return broadcasts.computeIfAbsent(
                new Broadcast(input, shape, gate),
                key -> add(new Step(Kind.BROADCAST, input.term, new Step[] {input}, shape, gate)));
    }

    /** The gate for a guard, after adding the tests that set it and the gates around it. */
    private int gate(Guard guard) {
        Deque<Guard> untested = new ArrayDeque<>();
        Guard outer = guard;
        for (Guard.Branch branch = outer.branch();
                branch != null && !gates.containsKey(outer);
                branch = outer.branch()) {
            untested.push(outer);
            outer = branch.enclosing();
        }
        int gate = gates.getOrDefault(outer, Step.OPEN);
        for (Guard next : untested) {
            Guard.Branch branch = Objects.requireNonNull(next.branch());
            Step test = add(new Step(Kind.TEST, branch.condition(), new Step[] {stepOf(branch.condition())}, 0, gate));
            gate = gates.size() + 1;
            test.opens = gate;
            test.need = branch.need();
            test.limit = branch.limit();
            gates.put(next, gate);
        }
        return gate;
    }

    private Step stepOf(Term term) {
        return Objects.requireNonNull(computed.get(term));
    }

    private Step add(Step step) {
        steps.add(step);
        return step;
    }
}
