package dev.knoll.generator;

import java.util.List;
import java.util.function.UnaryOperator;

/** One number in a statement, and the way it is computed. Operations mean what they do in Java. */
public final class Value {
    // What a value may depend on, as bits. A key depends on its run of samples, and not on the sample.
    static final int SAMPLE = 1;
    static final int RUN = 2;
    static final int TERM = 4;

    final Graph graph;
    final Op op;
    final Type type;
    final List<Value> inputs;

    /** A constant's number, a shift's or a sum's count, a load's array, or an expression's text. */
    final Object detail;

    /** Values are numbered in the order that the statement makes them. */
    final int id;

    final int dependencies;
    int uses;

    Value(Graph graph, int id, Op op, Type type, Object detail, List<Value> inputs) {
        this.graph = graph;
        this.id = id;
        this.op = op;
        this.type = type;
        this.detail = detail;
        this.inputs = inputs;
        int inherited = 0;
        for (Value input : inputs) {
            inherited |= input.dependencies;
            input.uses++;
        }
        dependencies = switch (op) {
            case LOAD -> SAMPLE;
            case KEY, MIDDLE, MOST -> RUN;
            case INDEX -> TERM;
            case SUM -> inherited & ~TERM;
            default -> inherited;
        };
    }

    boolean dependsOn(int bits) {
        return (dependencies & bits) != 0;
    }

    boolean is(double number) {
        return op == Op.CONSTANT && ((Number) detail).doubleValue() == number;
    }

    public Graph graph() {
        return graph;
    }

    public Type type() {
        return type;
    }

    public Value plus(Value other) {
        return graph.binary(Op.ADD, this, other);
    }

    public Value plus(double number) {
        return plus(graph.constant(type, number));
    }

    public Value minus(Value other) {
        return graph.binary(Op.SUB, this, other);
    }

    public Value minus(double number) {
        return minus(graph.constant(type, number));
    }

    public Value times(Value other) {
        return graph.binary(Op.MUL, this, other);
    }

    public Value times(double number) {
        return times(graph.constant(type, number));
    }

    public Value over(Value other) {
        return graph.binary(Op.DIV, this, other);
    }

    public Value and(Value other) {
        return graph.binary(Op.AND, this, other);
    }

    public Value and(double number) {
        return and(graph.constant(type, number));
    }

    public Value or(Value other) {
        return graph.binary(Op.OR, this, other);
    }

    public Value or(double number) {
        return or(graph.constant(type, number));
    }

    public Value xor(Value other) {
        return graph.binary(Op.XOR, this, other);
    }

    public Value min(Value other) {
        return graph.binary(Op.MIN, this, other);
    }

    public Value max(Value other) {
        return graph.binary(Op.MAX, this, other);
    }

    public Value shiftLeft(int bits) {
        return bits == 0 ? this : graph.node(Op.LSHL, type, bits, this);
    }

    public Value shiftRight(int bits) {
        return bits == 0 ? this : graph.node(Op.ASHR, type, bits, this);
    }

    public Value shiftRightUnsigned(int bits) {
        return bits == 0 ? this : graph.node(Op.LSHR, type, bits, this);
    }

    public Value negated() {
        return graph.node(Op.NEG, type, "", this);
    }

    public Value abs() {
        return graph.node(Op.ABS, type, "", this);
    }

    public Value sqrt() {
        return graph.node(Op.SQRT, type, "", this);
    }

    public Value floor() {
        return graph.node(Op.FLOOR, type, "", this);
    }

    /** A number less this. */
    public Value from(double number) {
        return graph.constant(type, number).minus(this);
    }

    public Value squared() {
        return times(this);
    }

    /** The same bits as an integer if this is floating-point, and the other way round. */
    public Value reinterpret() {
        if (op == Op.CONSTANT && type == Type.INT) {
            return graph.constant(Type.FLOAT, Float.intBitsToFloat((Integer) detail));
        }
        return op == Op.REINTERPRET ? inputs.get(0) : graph.node(Op.REINTERPRET, type.reinterpreted(), "", this);
    }

    /** A cast. */
    public Value to(Type other) {
        if (op == Op.CONSTANT) {
            return graph.constant(other, (Number) detail);
        }
        return other == type ? this : graph.node(Op.CONVERT, other, "", this);
    }

    /** The larger of this and zero, for a finite number. Floats in a vector are compared by their bits: one instruction. */
    public Value positivePart() {
        return type == Type.FLOAT && graph.form() == Form.VECTOR
                ? reinterpret().max(graph.constant(Type.INT, 0)).reinterpret()
                : plus(abs()).times(0.5);
    }

    /** A function of the {@link #positivePart} that is zero at zero. Scalar forms skip it there. */
    public Value ifPositive(UnaryOperator<Value> function) {
        if (graph.form() == Form.VECTOR) {
            return function.apply(positivePart());
        }
        Value result = function.apply(this);
        return graph.node(Op.IF_POSITIVE, result.type, "", this, result);
    }

    /** This, marked as zero wherever a condition is not positive. Scalar forms skip it there, if that saves a hash. */
    public Value zeroUnlessPositive(Value condition) {
        return graph.form() == Form.VECTOR ? this : graph.node(Op.ZERO_UNLESS_POSITIVE, type, "", condition, this);
    }

    /**
     * Marks an int that seldom changes from one sample to the next, such as a cell. What depends on keys alone may then be
     * computed once for each run of samples that share them all.
     */
    public Value asKey() {
        return graph.sharesRuns() ? graph.node(Op.KEY, type, "", this) : this;
    }

    /** For a guard: this at the middle sample of the run. The sum's terms must use this value too. */
    public Value atMiddleOfRun() {
        return graph.node(Op.MIDDLE, type, "", this);
    }

    /** For a guard: the largest of this over the run, and at least zero. */
    public Value mostInRun() {
        return graph.node(Op.MOST, type, "", this);
    }
}
