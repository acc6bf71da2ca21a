package dev.knoll.generator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the body of a plain Java method. A value is computed where it is first needed, and kept while in scope. */
class ScalarCode {
    /** A value that is used once is written where it is used, unless its text is longer than this. */
    private static final int LONGEST_NESTED = 50;

    /** The values that earlier passes have left in arrays. */
    private final Map<Value, Array> stored;

    private final Map<String, String> arrayNames = new HashMap<>();
    private final StringBuilder declarations = new StringBuilder();
    private final StringBuilder statements = new StringBuilder();
    private final Deque<Map<Value, String>> scopes = new ArrayDeque<>(List.of(new HashMap<>()));
    private int variables;

    ScalarCode(Map<Value, Array> stored) {
        this.stored = stored;
    }

    void line(String line) {
        statements.append(line).append('\n');
    }

    void open(String header) {
        line(header + " {");
        scopes.push(new HashMap<>(scopes.getFirst()));
    }

    void close() {
        line("}");
        scopes.pop();
    }

    String text() {
        return declarations.toString() + statements;
    }

    /** A variable that holds an array throughout the method. */
    String name(Array array) {
        return arrayNames.computeIfAbsent(array.type() + array.expression(), key -> {
            if (array.expression().matches("\\w+")) {
                return array.expression();
            }
            String name = "array" + arrayNames.size();
            declarations.append(array.type().java() + "[] " + name + " = " + array.expression() + ";\n");
            return name;
        });
    }

    /** Puts a value in a variable for the rest of this scope. */
    String declare(Value value, String expression) {
        String name = "v" + variables++;
        line(typeName(value.type) + " " + name + " = " + expression + ";");
        scopes.getFirst().put(value, name);
        return name;
    }

    String typeName(Type type) {
        return type.java();
    }

    /** Computes here what a loop needs of the roots and will not change, given the dependencies that it varies. */
    void hoist(Collection<Value> roots, int varied) {
        List<Value> needed = new ArrayList<>(Graph.reachable(roots, this::isGiven));
        needed.removeIf(this::isGiven);
        int inside = varied | (needed.stream().anyMatch(value -> value.op == Op.SUM) ? Value.TERM : 0);
        for (Value value : needed) {
            if (value.dependsOn(inside)) {
                value.inputs.stream().filter(input -> !input.dependsOn(inside)).forEach(this::variable);
            }
        }
    }

    private boolean isGiven(Value value) {
        return stored.containsKey(value) || scopes.getFirst().containsKey(value);
    }

    /** One loop over some samples. All values are computed before any is stored. */
    void loop(Map<Array, Value> stores, int varied, String from, String to) {
        hoist(stores.values(), varied);
        open("for (int i = " + from + "; i < " + to + "; i++)");
        Map<Array, String> results = new LinkedHashMap<>();
        stores.forEach((array, value) -> results.put(array, stores.size() == 1 ? of(value) : variable(value)));
        results.forEach((array, result) -> line(name(array) + "[i] = " + result + ";"));
        close();
    }

    /** A variable or a literal. */
    String variable(Value value) {
        String text = of(value);
        return value.op == Op.CONSTANT || text.matches("\\w+") ? text : declare(value, text);
    }

    /** An expression for a value, after any statements that it needs. */
    String of(Value value) {
        String known = scopes.getFirst().get(value);
        if (known != null) {
            return known;
        }
        Array array = stored.get(value);
        String text = array == null ? compute(value) : element(array);
        boolean simple = value.op == Op.CONSTANT || text.matches("\\w+");
        return simple || value.uses <= 1 && text.length() <= LONGEST_NESTED ? text : declare(value, text);
    }

    private String element(Array array) {
        return name(array) + "[" + array.index() + "]";
    }

    String operand(Value value) {
        String text = of(value);
        boolean primary = value.op.symbol.isEmpty() && value.op != Op.NEG && value.op != Op.KEY;
        return primary || text.matches("\\w+(\\[i])?") ? text : "(" + text + ")";
    }

    String compute(Value value) {
        List<Value> in = value.inputs;
        Type type = value.type;
        return switch (value.op) {
            case CONSTANT -> type.literal((Number) value.detail);
            case UNIFORM -> (String) value.detail;
            case LOAD -> element((Array) value.detail);
            case KEY -> of(in.get(0));
            case MIDDLE -> name(stored.get(in.get(0))) + "[(start + end) >> 1]";
            case MOST -> most(value);
            case INDEX -> "term";
            case CALL -> fill((String) value.detail, in);
            case SUM -> sum(value);
            case IF_POSITIVE, ZERO_UNLESS_POSITIVE -> ifPositive(value);
            case CONVERT -> "(" + type.java() + ") " + operand(in.get(0));
            case NEG -> "-" + operand(in.get(0));
            case ABS -> fill("Math.abs(%s)", in);
            case SQRT -> fill(type == Type.FLOAT ? "(float) Math.sqrt(%s)" : "Math.sqrt(%s)", in);
            case FLOOR -> fill("Math.floor(%s)", in);
            case MIN -> fill("Math.min(%s, %s)", in);
            case MAX -> fill("Math.max(%s, %s)", in);
            case LSHL, ASHR, LSHR -> operand(in.get(0)) + " " + value.op.symbol + " " + value.detail;
            case REINTERPRET ->
                fill(
                        switch (type) {
                            case INT -> "Portable.floatBits(%s)";
                            case LONG -> "Portable.doubleBits(%s)";
                            case FLOAT -> "Portable.floatOfBits(%s)";
                            case DOUBLE -> "Portable.doubleOfBits(%s)";
                        },
                        in);
            case ADD, SUB, MUL, DIV, AND, OR, XOR ->
                value.op == Op.MUL && type == Type.INT
                        ? fill("Portable.multiply(%s, %s)", in)
                        : operand(in.get(0)) + " " + value.op.symbol + " " + operand(in.get(1));
        };
    }

    String fill(String template, List<Value> arguments) {
        List<String> texts = new ArrayList<>();
        arguments.forEach(argument -> texts.add(of(argument)));
        return template.formatted(texts.toArray());
    }

    private String sum(Value sum) {
        hoist(sum.inputs, Value.TERM);
        String total = declare(sum, "0");
        openTerms(sum);
        line(total + " += " + of(sum.inputs.get(0)) + ";");
        close();
        return total;
    }

    private String most(Value most) {
        hoist(most.inputs, Value.SAMPLE);
        String largest = declare(most, "0");
        open("for (int i = start; i < end; i++)");
        line("if (%2$s > %1$s) {\n%1$s = %2$s;\n}".formatted(largest, variable(most.inputs.get(0))));
        close();
        return largest;
    }

    void openTerms(Value sum) {
        open("for (int term = 0; term < " + sum.detail + "; term++)");
    }

    private String ifPositive(Value choice) {
        String condition = variable(choice.inputs.get(0));
        String result = declare(choice, "0");
        open("if (" + condition + " > 0)");
        line(result + " = " + of(choice.inputs.get(1)) + ";");
        close();
        return result;
    }
}
