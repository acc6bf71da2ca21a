package dev.knoll.internal.run;

import dev.knoll.internal.term.Lookup;
import dev.knoll.internal.term.Op;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link Tape} at a single point. Each thread has one, shared by all evaluators, and a further one for samples that
 * are taken inside a lookup.
 */
final class TapeRunner {
    private static final ThreadLocal<TapeRunner> OF_THREAD = ThreadLocal.withInitial(TapeRunner::new);

    private double[] places = new double[0];
    private final double[][] lookupInputs = new double[Lookup.MOST_INPUTS][1];
    private final double[] lookupResult = new double[1];
    private boolean inLookup;
    private @Nullable TapeRunner nested;

    private TapeRunner() {}

    /** Returns the tape's places, which hold its results until this thread's next call. */
    static double[] run(Tape tape, double x, double y, double z, double t) {
        TapeRunner point = OF_THREAD.get();
        while (point.inLookup) {
            if (point.nested == null) {
                point.nested = new TapeRunner();
            }
            point = point.nested;
        }
        if (point.places.length < tape.places) {
            point.places = new double[tape.places];
        }
        double[] v = point.places;
        v[0] = x;
        v[1] = y;
        v[2] = z;
        v[3] = t;
        System.arraycopy(tape.constants, 0, v, Tape.AXES, tape.constants.length);
        point.run(tape, v, tape.prunes && !(Math.abs(x) + Math.abs(y) + Math.abs(z) + Math.abs(t) <= Pruning.REACH));
        return v;
    }

    private void run(Tape tape, double[] v, boolean far) {
        Tape.Instruction[] instructions = tape.instructions;
        int next = 0;
        while (next < instructions.length) {
            Tape.Instruction in = instructions[next++];
            Tape.Code code = in.code();
            double a = v[in.a()];
            if (code == Tape.Code.SKIP) {
                next += a == 0 ? in.b() : 0;
                continue;
            }
            double b = v[in.b()];
            // Comparing references takes fewer loads than a switch, so the commonest codes come first.
            if (code == Tape.Code.MULTIPLY) {
                v[in.out()] = a * b;
            } else if (code == Tape.Code.ADD) {
                v[in.out()] = a + b;
            } else if (code == Tape.Code.SUBTRACT) {
                v[in.out()] = a - b;
            } else if (code == Tape.Code.SOURCE) {
                v[in.out()] = fuse(in, in.step().term.layers().at(a, b, v[in.c()], v[in.d()]), v);
            } else {
                v[in.out()] = switch (code) {
                    case DIVIDE -> a / b;
                    case MIN -> Math.min(a, b);
                    case MAX -> Math.max(a, b);
                    case CLAMP -> Math.min(Math.max(a, b), v[in.c()]);
                    case MIX -> Op.mix(a, b, v[in.c()]);
                    case FUSED -> fuse(in, 0, v);
                    case LOOKUP -> lookup(in.step(), in.inputs());
                    case PRUNED -> v[in.c()] == 0 ? a : in.step().op.apply(a, b, 0);
                    case TEST -> b != 0 && opens(in.step(), a, far) ? 1 : 0;
                    default -> in.step().op.apply(a, b, v[in.c()]);
                };
            }
        }
    }

    private static boolean opens(Step test, double condition, boolean far) {
        return test.need.isMetBy(condition, test.limit) || (far && test.need.prunes());
    }

    private static double fuse(Tape.Instruction in, float source, double[] v) {
        Fusion fusion = in.step().fusion;
        return fusion == null ? source : fusion.at(source, v[in.e()], v[in.f()]);
    }

    private double lookup(Step step, int[] inputs) {
        for (int input = 0; input < step.inputs.length; input++) {
            lookupInputs[input][0] = places[inputs[input]];
        }
        inLookup = true;
        try {
            step.term.lookup().compute(lookupInputs, 1, lookupResult);
        } finally {
            inLookup = false;
        }
        return lookupResult[0];
    }
}
