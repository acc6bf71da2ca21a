package dev.knoll.internal.run;

/** Runs a plan at a single point, with one number to a register. Each thread has one, shared by all evaluators. */
final class Point {
    private static final ThreadLocal<Point> OF_THREAD = ThreadLocal.withInitial(Point::new);

    private double[] registers = new double[0];
    private boolean[] open = new boolean[0];

    private Point() {}

    /** Returns the registers, which hold the plan's results until this thread's next call. */
    static double[] run(Plan plan, double x, double y, double z, double t) {
        Point point = OF_THREAD.get();
        if (point.registers.length < plan.registers) {
            point.registers = new double[plan.registers];
        }
        if (point.open.length < plan.gates) {
            point.open = new boolean[plan.gates];
        }
        double[] values = point.registers;
        boolean[] open = point.open;
        open[Step.OPEN] = true;
        for (Step step : plan.steps) {
            if (step.kind == Step.Kind.TEST) {
                open[step.opens] = open[step.gate] && step.need.isMetBy(read(values, step, 0));
            } else if (open[step.gate]) {
                values[step.register] = switch (step.kind) {
                    case CONSTANT -> step.term.value();
                    case AXIS -> pick(step.term.axis(), x, y, z, t);
                    case ARITHMETIC ->
                        step.op.apply(read(values, step, 0), read(values, step, 1), read(values, step, 2));
                    default ->
                        step.term
                                .layers()
                                .at(
                                        read(values, step, 0),
                                        read(values, step, 1),
                                        read(values, step, 2),
                                        read(values, step, 3));
                };
            }
        }
        return values;
    }

    private static double read(double[] values, Step step, int input) {
        return input < step.inputs.length ? values[step.inputs[input].register] : 0;
    }

    private static double pick(int axis, double x, double y, double z, double t) {
        return axis == 0 ? x : axis == 1 ? y : axis == 2 ? z : t;
    }
}
