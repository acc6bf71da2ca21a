package dev.knoll.generator;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Writes one pass as a method in the Vector API: a single loop that calls nothing else. A sum is a loop inside it. */
final class VectorCode {

    /**
     * Somewhat past this many calls the optimiser defers its inlining. If that begins in the middle of an integer operation
     * or a store, the vector there becomes an object. In float arithmetic it does no harm.
     */
    private static final int MOST_UNDEFERRED = 32;

    /**
     * This many float additions take the optimiser to that point, with five to spare. More would count towards its second
     * limit, which {@link Partition} stays below.
     */
    private static final int DEAD_CALLS = 34;

    /** Broadcasts come first, and this many use up the nodes of one addition. */
    private static final int BROADCASTS_TO_A_CALL = 5;

    /** The fewest bytes that javac writes for a call. */
    private static final int CALL_BYTES = 12;

    private final boolean wide;
    private final Map<Value, Array> stored;
    private final int varied;
    private final ScalarCode caller;
    private final Map<Value, String> vectors = new HashMap<>();

    private final PassMethod method = new PassMethod();
    private final StringBuilder broadcasts = new StringBuilder();
    private final StringBuilder loop = new StringBuilder();
    private final StringBuilder terms = new StringBuilder();

    VectorCode(Pass pass, Map<Value, Array> stored, int varied, ScalarCode caller) {
        wide = pass.kind() == Pass.Kind.WIDE;
        this.stored = stored;
        this.varied = varied;
        this.caller = caller;
        boolean holdsSum = pass.values().stream().anyMatch(value -> value.op == Op.SUM);
        for (Value value : pass.values()) {
            if (value.op == Op.SUM) {
                sum(value);
            } else {
                declare(holdsSum && value.dependsOn(Value.TERM) ? terms : loop, value, compute(value));
            }
        }
    }

    private void sum(Value sum) {
        String term = input(sum, 0);
        String total = declare(loop, sum, sum.type.title() + "Vector.zero(" + shape(sum.type) + "S)");
        loop.append("for (int term = 0; term < %s; term++) {\n%s"
                .formatted(method.parameter("int", (String) sum.detail), terms));
        loop.append("%1$s = %2$s_VECTOR.cast(%1$s.lanewise(ADD, %3$s));\n}\n".formatted(total, shape(sum.type), term));
    }

    /** Adds the method to a file, and its call to the caller. The samples run from one Java expression to another. */
    void write(SourceFile file, String stem, Map<Array, Value> stores, String from, String to) {
        stores.forEach((array, value) -> loop.append(vectors.get(value) + ".intoArray(" + array(array) + ", i);\n"));
        String step = wide ? "HALF" : "LANES";

        StringBuilder dead = new StringBuilder();
        if (vectors.size() + stores.size() > MOST_UNDEFERRED) {
            dead.append(
                    "// This dead code uses up the nodes for inlining at once, so that all of the loop's is deferred.\n");
            dead.append("FloatVector dead = FloatVector.zero(FLOATS);\n");
            int calls = DEAD_CALLS - (int) broadcasts.toString().lines().count() / BROADCASTS_TO_A_CALL;
            dead.append("dead = FLOAT_VECTOR.cast(dead.add(1f));\n".repeat(calls));
        }
        String start = from.equals("0") ? from : method.parameter("int", from);
        String body = "%s%sfor (int i = %s; i < to; i += %s) {\n%s}\n".formatted(broadcasts, dead, start, step, loop);
        caller.line(method.define(file, stem, body, CALL_BYTES * vectors.size(), to));
    }

    /** As in the names of the constants of {@code VectorPasses}. */
    private String shape(Type type) {
        return (wide && !type.isWide() ? "HALF_" : "") + type.name();
    }

    private String array(Array array) {
        return method.parameter(array.type().java() + "[]", caller.name(array));
    }

    private String declare(StringBuilder code, Value value, String expression) {
        String name = "w" + vectors.size();
        vectors.put(value, name);
        // The cast gives the optimiser the exact class of a result whose inlining it has deferred.
        String cast = shape(value.type) + "_VECTOR.cast(" + expression + ")";
        code.append(value.type.title() + "Vector " + name + " = " + cast + ";\n");
        return name;
    }

    private String input(Value value, int index) {
        Value input = value.inputs.get(index);
        if (vectors.containsKey(input)) {
            return vectors.get(input);
        }
        String factory = input.type.title() + "Vector.%s(" + shape(input.type) + "S, %s)";
        if (input.dependsOn(varied)) {
            Array array = input.op == Op.LOAD ? (Array) input.detail : stored.get(input);
            return declare(loop, input, factory.formatted("fromArray", array(array) + ", " + array.index()));
        }
        Array list = stored.get(input);
        if (list != null && input.dependsOn(Value.TERM)) {
            return declare(terms, input, factory.formatted("broadcast", array(list) + "[term]"));
        }
        String scalar = caller.variable(input);
        String number = input.op == Op.CONSTANT ? scalar : method.parameter(input.type.java(), scalar);
        return declare(broadcasts, input, factory.formatted("broadcast", number));
    }

    private String compute(Value value) {
        String first = input(value, 0);
        Type from = value.inputs.get(0).type;
        if (value.op == Op.REINTERPRET) {
            return first + ".reinterpretAs" + value.type.title() + "s()";
        } else if (value.op == Op.CONVERT) {
            return String.format(
                    Locale.ROOT,
                    "%2$s.convertShape(%3$c2%4$c, %1$sS, 0)",
                    shape(value.type),
                    first,
                    from.name().charAt(0),
                    value.type.name().charAt(0));
        }
        String second =
                value.op.isShift() ? ", " + value.detail : value.inputs.size() > 1 ? ", " + input(value, 1) : "";
        return first + ".lanewise(" + value.op + second + ")";
    }
}
