package dev.knoll.internal.run;

import dev.knoll.internal.term.Op;

/**
 * Each op over a block. The common ones have loops of their own, plain enough for the JIT to vectorise; all give the
 * bits of {@link Op#apply}.
 */
final class Loops {
    private Loops() {}

    static void run(Step step, double[][] registers, int n) {
        double[] out = registers[step.register];
        double[] a = registers[step.input(0).register];
        double[] b = registers[step.input(1).register];
        // An index is masked with -1 to walk an array, and with 0 to stay on a single number.
        int maskA = step.input(0).shape == 0 ? 0 : -1;
        int maskB = step.input(1).shape == 0 ? 0 : -1;
        boolean done = maskA == maskB
                ? arrays(step.op, a, b, out, n)
                : maskA == 0 ? numberFirst(step.op, a[0], b, out, n) : numberLast(step.op, a, b[0], out, n);
        if (!done) {
            Step c = step.input(2);
            any(step.op, a, maskA, b, maskB, registers[c.register], c.shape == 0 ? 0 : -1, out, n);
        }
    }

    private static boolean arrays(Op op, double[] a, double[] b, double[] out, int n) {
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
            case ABS -> {
                for (int i = 0; i < n; i++) {
                    out[i] = Math.abs(a[i]);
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
            default -> {
                return false;
            }
        }
        return true;
    }

    private static boolean numberLast(Op op, double[] a, double b, double[] out, int n) {
        switch (op) {
            case ADD -> {
                for (int i = 0; i < n; i++) {
                    out[i] = a[i] + b;
                }
            }
            case SUBTRACT -> {
                for (int i = 0; i < n; i++) {
                    out[i] = a[i] - b;
                }
            }
            case MULTIPLY -> {
                for (int i = 0; i < n; i++) {
                    out[i] = a[i] * b;
                }
            }
            case DIVIDE -> {
                for (int i = 0; i < n; i++) {
                    out[i] = a[i] / b;
                }
            }
            case MIN -> {
                for (int i = 0; i < n; i++) {
                    out[i] = Math.min(a[i], b);
                }
            }
            case MAX -> {
                for (int i = 0; i < n; i++) {
                    out[i] = Math.max(a[i], b);
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private static boolean numberFirst(Op op, double a, double[] b, double[] out, int n) {
        switch (op) {
            case ADD, MULTIPLY, MIN, MAX -> numberLast(op, b, a, out, n);
            case SUBTRACT -> {
                for (int i = 0; i < n; i++) {
                    out[i] = a - b[i];
                }
            }
            case DIVIDE -> {
                for (int i = 0; i < n; i++) {
                    out[i] = a / b[i];
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private static void any(
            Op op, double[] a, int maskA, double[] b, int maskB, double[] c, int maskC, double[] out, int n) {
        switch (op) {
            case SELECT -> {
                for (int i = 0; i < n; i++) {
                    out[i] = a[i & maskA] != 0 ? b[i & maskB] : c[i & maskC];
                }
            }
            case MIX -> {
                for (int i = 0; i < n; i++) {
                    out[i] = Op.mix(a[i & maskA], b[i & maskB], c[i & maskC]);
                }
            }
            case LESS -> {
                for (int i = 0; i < n; i++) {
                    out[i] = a[i & maskA] < b[i & maskB] ? 1 : 0;
                }
            }
            default -> {
                for (int i = 0; i < n; i++) {
                    out[i] = op.apply(a[i & maskA], b[i & maskB], 0);
                }
            }
        }
    }
}
