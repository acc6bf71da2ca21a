package dev.knoll.internal.run;

import dev.knoll.internal.noise.LayerSum;
import dev.knoll.internal.term.Lookup;
import dev.knoll.internal.term.Op;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plan for a single point, as instructions on one array of numbers. Constants and coordinates have places of their own
 * there and need no instruction, and a closed gate jumps over all that it guards.
 */
final class Tape {
    /** The places of x, y, z and t come first, and the constants' follow. */
    static final int AXES = 4;

    enum Code {
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        MIN,
        MAX,
        /** The min of c and the max of a and b. */
        CLAMP,
        MIX,
        /** Any other op. */
        OTHER,
        /** A min or a max whose second input is there only if the gate at place c is open. */
        PRUNED,
        SOURCE,
        FUSED,
        LOOKUP,
        /** Sets a gate's place to 1 or 0, by the gate at b and the condition at a. */
        TEST,
        /** Jumps over the next b instructions unless the gate at a is open. */
        SKIP
    }

    /** It reads the places a to d, then for a fusion the places e and f, and writes the place {@code out}. A lookup reads all its inputs. */
    record Instruction(Code code, Step step, int out, int a, int b, int c, int d, int e, int f, int[] inputs) {}

    final Instruction[] instructions;
    final double[] constants;
    final int[] results;
    final int places;
    final boolean prunes;
    final @Nullable LayerSum bareSource;

    private final Plan plan;

    /** For each gate, the nearest one that is worth testing: itself, or one around it. */
    private final int[] tested;

    private final Map<Step, Integer> constantPlaces = new HashMap<>();

    /** For a min that runs as a clamp, the max that it takes in. */
    private final Map<Step, Step> clamps = new HashMap<>();

    private static final int[] NONE = {};

    /** In plain instructions. */
    private static final int WORTH_A_TEST = 10;

    // Three constants that every tape has.
    private static final int ZERO = AXES;
    private static final int NEGATIVE_ZERO = AXES + 1;
    private static final int ONE = AXES + 2;

    Tape(Plan plan) {
        this.plan = plan;
        tested = tested(plan);
        List<Double> numbers = new ArrayList<>(List.of(0.0, -0.0, 1.0));
        List<Step> working = new ArrayList<>();
        for (Step step : plan.steps) {
            if (step.kind == Step.Kind.CONSTANT) {
                constantPlaces.put(step, AXES + numbers.size());
                numbers.add(step.term.value());
            } else if (step.kind != Step.Kind.AXIS
                    && (step.kind != Step.Kind.TEST || tested[step.opens] == step.opens)) {
                working.add(step);
            }
        }
        findClamps(working);
        working.removeIf(new HashSet<>(clamps.values())::contains);
        constants = numbers.stream().mapToDouble(number -> number).toArray();
        places = AXES + constants.length + plan.registers + plan.gates;
        prunes = plan.prunes;
        bareSource = plan.bareSource;
        results = Arrays.stream(plan.results).mapToInt(this::place).toArray();
        List<Instruction> all = new ArrayList<>();
        for (int from = 0, to = 0; from < working.size(); from = to) {
            Step first = working.get(from);
            // A test always runs, so that its gate is closed whenever the one around it is.
            do {
                to++;
            } while (first.kind != Step.Kind.TEST
                    && to < working.size()
                    && gate(working.get(to).gate) == gate(first.gate)
                    && working.get(to).kind != Step.Kind.TEST);
            if (gate(first.gate) != ONE && first.kind != Step.Kind.TEST) {
                all.add(new Instruction(Code.SKIP, first, 0, gate(first.gate), to - from, 0, 0, 0, 0, NONE));
            }
            working.subList(from, to).forEach(step -> all.add(instruction(step)));
        }
        instructions = all.toArray(new Instruction[0]);
    }

    private void findClamps(List<Step> working) {
        Map<Step, Integer> readers = new HashMap<>();
        Stream.concat(Arrays.stream(plan.results), working.stream().flatMap(step -> Arrays.stream(step.inputs)))
                .forEach(input -> readers.merge(input, 1, Integer::sum));
        for (int i = 1; i < working.size(); i++) {
            Step max = working.get(i - 1);
            Step min = working.get(i);
            if (isPlain(max, Op.MAX)
                    && isPlain(min, Op.MIN)
                    && min.inputs[0].equals(max)
                    && readers.getOrDefault(max, 0) == 1) {
                clamps.put(min, max);
            }
        }
    }

    private static boolean isPlain(Step step, Op op) {
        return step.kind == Step.Kind.ARITHMETIC && step.op == op && step.skippableGate == Step.OPEN;
    }

    /** At one point, a few sums and products take less time than the test that would skip them. */
    private static int[] tested(Plan plan) {
        int[] costs = new int[plan.gates];
        for (int i = plan.steps.length - 1; i >= 0; i--) {
            Step step = plan.steps[i];
            boolean costly = step.op == Op.SOURCE || step.op == Op.LOOKUP || code(step) == Code.OTHER;
            costs[step.gate] += switch (step.kind) {
                case CONSTANT, AXIS -> 0;
                case TEST -> costs[step.opens];
                default -> costly ? WORTH_A_TEST : 1;
            };
        }
        int[] tested = new int[plan.gates];
        for (Step step : plan.steps) {
            if (step.kind == Step.Kind.TEST) {
                tested[step.opens] = costs[step.opens] >= WORTH_A_TEST ? step.opens : tested[step.gate];
            }
        }
        return tested;
    }

    private Instruction instruction(Step step) {
        if (step.kind == Step.Kind.TEST) {
            return new Instruction(
                    Code.TEST, step, gate(step.opens), place(step.inputs[0]), gate(step.gate), 0, 0, 0, 0, NONE);
        }
        Step max = clamps.get(step);
        if (max != null) {
            return new Instruction(
                    Code.CLAMP,
                    step,
                    place(step),
                    place(max.inputs[0]),
                    place(max.inputs[1]),
                    place(step.inputs[1]),
                    0,
                    0,
                    0,
                    NONE);
        }
        int own = step.ownInputs();
        int[] in = new int[Lookup.MOST_INPUTS];
        Arrays.setAll(in, i -> i < own ? place(step.inputs[i]) : ZERO);
        boolean pruned = gate(step.skippableGate) != gate(step.gate) && step.skippableGate != Step.OPEN;
        return new Instruction(
                pruned ? Code.PRUNED : code(step),
                step,
                place(step),
                in[0],
                in[1],
                pruned ? gate(step.skippableGate) : in[2],
                in[3],
                own < step.inputs.length ? place(step.inputs[own]) : NEGATIVE_ZERO,
                place(step.inputs[step.inputs.length - 1]),
                in);
    }

    private static Code code(Step step) {
        return step.kind == Step.Kind.FUSED
                ? Code.FUSED
                : switch (step.op) {
                    case ADD -> Code.ADD;
                    case SUBTRACT -> Code.SUBTRACT;
                    case MULTIPLY -> Code.MULTIPLY;
                    case DIVIDE -> Code.DIVIDE;
                    case MIN -> Code.MIN;
                    case MAX -> Code.MAX;
                    case MIX -> Code.MIX;
                    case SOURCE -> Code.SOURCE;
                    case LOOKUP -> Code.LOOKUP;
                    default -> Code.OTHER;
                };
    }

    private int place(Step step) {
        return step.kind == Step.Kind.AXIS
                ? step.term.axis()
                : step.kind == Step.Kind.CONSTANT
                        ? Objects.requireNonNull(constantPlaces.get(step))
                        : AXES + constants.length + step.register;
    }

    private int gate(int gate) {
        return tested[gate] == Step.OPEN ? ONE : AXES + constants.length + plan.registers + tested[gate];
    }
}
