package dev.knoll.internal.run;

import dev.knoll.internal.noise.Maths;
import dev.knoll.internal.platform.Portable;
import dev.knoll.internal.term.Op;
import java.util.Arrays;

/** Each op over a block, in loops plain enough for the JIT to vectorise. All give the bits of {@link Op#apply}. */
final class Loops {
    /** One for each input of an op. */
    private final double[][] spares = new double[3][0];

    void run(Step step, double[][] registers, int n) {
        double[] out = registers[step.register];
        if (step.inputs.length == 2 && withNumber(step, registers, out, n)) {
            return;
        }
        double[] a = input(step, 0, registers, n);
        switch (step.inputs.length) {
            case 1 -> unary(step.op, a, out, n);
            case 2 -> binary(step.op, a, input(step, 1, registers, n), out, n);
            default -> choice(step.op, a, input(step, 1, registers, n), input(step, 2, registers, n), out, n);
        }
    }

    /** An input as an array of the step's size, into which a single number is copied. */
    private double[] input(Step step, int index, double[][] registers, int n) {
        double[] values = registers[step.inputs[index].register];
        if (step.inputs[index].shape == step.shape) {
            return values;
        }
        Arrays.fill(spare(index, n), 0, n, values[0]);
        return spares[index];
    }

    private double[] spare(int index, int n) {
        if (spares[index].length < n) {
            spares[index] = new double[n];
        }
        return spares[index];
    }

    /** The commonest ops, for which copying the number would cost as much as the op. */
    private static boolean withNumber(Step step, double[][] registers, double[] out, int n) {
        int which = step.inputs[1].shape == 0 ? 1 : 0;
        if (step.inputs[which].shape != 0) {
            return false;
        }
        double number = registers[step.inputs[which].register][0];
        double[] values = registers[step.inputs[1 - which].register];
        if (step.op == Op.MULTIPLY) {
            for (int i = 0; i < n; i++) {
                out[i] = values[i] * number;
            }
        } else if (step.op == Op.ADD || (step.op == Op.SUBTRACT && which == 1)) {
            double added = step.op == Op.ADD ? number : Portable.negate(number);
            for (int i = 0; i < n; i++) {
                out[i] = values[i] + added;
            }
        } else if (step.op == Op.SUBTRACT) {
            for (int i = 0; i < n; i++) {
                out[i] = number - values[i];
            }
        } else if (step.op == Op.DIVIDE && which == 1) {
            for (int i = 0; i < n; i++) {
                out[i] = values[i] / number;
            }
        } else if (step.op == Op.MIN) {
            for (int i = 0; i < n; i++) {
                out[i] = Math.min(values[i], number);
            }
        } else if (step.op == Op.MAX) {
            for (int i = 0; i < n; i++) {
                out[i] = Math.max(values[i], number);
            }
        } else {
            return false;
        }
        return true;
    }

    private static void unary(Op op, double[] a, double[] out, int n) {
        switch (op) {
            case ABS -> {
                for (int i = 0; i < n; i++) {
                    out[i] = Math.abs(a[i]);
                }
            }
            case SIGN -> {
                for (int i = 0; i < n; i++) {
                    out[i] = Math.signum(a[i]);
                }
            }
            case FLOOR -> {
                for (int i = 0; i < n; i++) {
                    out[i] = Math.floor(a[i]);
                }
            }
            case SQRT -> {
                for (int i = 0; i < n; i++) {
                    out[i] = Math.sqrt(a[i]);
                }
            }
            case SMOOTH -> {
                for (int i = 0; i < n; i++) {
                    out[i] = Op.smooth(a[i]);
                }
            }
            case EXP -> Maths.exp(a, out, n);
            case LOG -> Maths.log(a, out, n);
            case SIN -> Maths.sin(a, out, n);
            case COS -> Maths.cos(a, out, n);
            default -> oneByOne(op, a, a, out, n);
        }
    }

    private void binary(Op op, double[] a, double[] b, double[] out, int n) {
        switch (op) {
            case ADD -> {
                for (int i = 0; i < n; i++) {
                    out[i] = a[i] + b[i];
                }
            }
            case SUBTRACT -> {
                for (int i = 0; i < n; i++) {
                    out[i] = a[i] - b[i];
                }
            }
            case MULTIPLY -> {
                for (int i = 0; i < n; i++) {
                    out[i] = a[i] * b[i];
                }
            }
            case DIVIDE -> {
                for (int i = 0; i < n; i++) {
                    out[i] = a[i] / b[i];
                }
            }
            case MIN -> {
                for (int i = 0; i < n; i++) {
                    out[i] = Math.min(a[i], b[i]);
                }
            }
            case MAX -> {
                for (int i = 0; i < n; i++) {
                    out[i] = Math.max(a[i], b[i]);
                }
            }
            case LESS -> {
                for (int i = 0; i < n; i++) {
                    out[i] = a[i] < b[i] ? 1 : 0;
                }
            }
            case LESS_OR_EQUAL -> {
                for (int i = 0; i < n; i++) {
                    out[i] = a[i] <= b[i] ? 1 : 0;
                }
            }
            case EQUAL -> {
                for (int i = 0; i < n; i++) {
                    out[i] = a[i] == b[i] ? 1 : 0;
                }
            }
            case MODULO -> {
                for (int i = 0; i < n; i++) {
                    out[i] = Op.modulo(a[i], b[i]);
                }
            }
            case POW -> Maths.pow(a, b, spare(2, n), out, n);
            default -> oneByOne(op, a, b, out, n);
        }
    }

    private static void choice(Op op, double[] by, double[] a, double[] b, double[] out, int n) {
        if (op == Op.SELECT) {
            for (int i = 0; i < n; i++) {
                out[i] = by[i] != 0 ? a[i] : b[i];
            }
            return;
        }
        for (int i = 0; i < n; i++) {
            out[i] = Op.blend(by[i], a[i], b[i]);
        }
        // A side that has no share can still turn the plain blend into NaN, or change the sign of its 0.
        for (int i = 0; i < n; i++) {
            if (!(Math.abs(out[i]) > 0)) {
                out[i] = Op.mix(by[i], a[i], b[i]);
            }
        }
    }

    private static void oneByOne(Op op, double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = op.apply(a[i], b[i], 0);
        }
    }
}
