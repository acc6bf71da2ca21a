package dev.knoll.generator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The arithmetic of one method in one form. Equal values are one object, so what is stated twice is computed once. */
public final class Graph {
    private final Form form;
    private final SourceFile file;
    private final Signature signature;
    private final Map<List<Object>, Value> values = new HashMap<>();
    private final Map<Array, Value> stores = new LinkedHashMap<>();
    private final List<Value> guards = new ArrayList<>();
    private int shortestRun;

    Graph(Form form, SourceFile file, Signature signature) {
        this.form = form;
        this.file = file;
        this.signature = signature;
    }

    public Form form() {
        return form;
    }

    /** Lets runs of samples share what depends on {@link Value#asKey keys}, when their mean length is at least this. */
    public void shareRuns(int shortest) {
        shortestRun = shortest;
    }

    public boolean sharesRuns() {
        return shortestRun > 0;
    }

    int shortestRun() {
        return shortestRun;
    }

    public Value constant(Type type, Number number) {
        return node(Op.CONSTANT, type, type.cast(number));
    }

    /** A parameter of the method: a number, or the sample's place in an array. */
    public Value get(String parameter) {
        String declared = signature.typeOf(parameter);
        Type type = Type.valueOf(declared.replace("[]", "").toUpperCase(Locale.ROOT));
        return declared.endsWith("[]") ? load(type, parameter) : uniform(type, parameter);
    }

    /** A Java expression of the method's parameters. */
    public Value uniform(Type type, String expression) {
        return node(Op.UNIFORM, type, expression);
    }

    /** The sample's place in the array that a Java expression gives. */
    public Value load(Type type, String array) {
        return load(new Array(type, array));
    }

    Value load(Array array) {
        return node(Op.LOAD, array.type(), array);
    }

    /** Sets the sample's place in an array. Loads see the array as it was before. */
    public void store(String array, Value value) {
        value.uses++;
        stores.put(new Array(value.type, array), value);
    }

    Map<Array, Value> stores() {
        return stores;
    }

    /** A pure Java expression with {@code %s} for each argument. Among vector passes it takes a scalar loop. */
    public Value call(Type type, String template, Value... arguments) {
        return node(Op.CALL, type, template, arguments);
    }

    /** An entry of a constant table. */
    public Value lookUp(Type type, List<? extends Number> table, Value index) {
        String entries = table.stream().map(type::literal).collect(Collectors.joining(", "));
        return call(type, file.table(type, entries) + "[%s]", index);
    }

    /** The sum, in order, of a term for each int from 0 below a count, which is a Java expression. It stays a loop. A statement may have one. */
    public Value sum(String count, UnaryOperator<Value> term) {
        Value each = term.apply(node(Op.INDEX, Type.INT, ""));
        return node(Op.SUM, each.type, count, each);
    }

    /** Lets a run skip a term of the sum where a value, the same for all its samples, shows that the term is zero. */
    public void skipTermUnlessPositive(Value guard) {
        guards.add(guard);
    }

    List<Value> guards() {
        return guards;
    }

    Value node(Op op, Type type, Object detail, Value... inputs) {
        List<Value> list = List.of(inputs);
        return values.computeIfAbsent(
                List.of(op, type, detail, list), key -> new Value(this, values.size(), op, type, detail, list));
    }

    /** Simplifies only where no bit can change: a floating-point x + 0 stays, since it clears the sign of -0. */
    Value binary(Op op, Value a, Value b) {
        if (a.type != b.type) {
            throw new IllegalArgumentException(op + " of " + a.type + " and " + b.type + " needs a cast");
        }
        boolean constants = a.op == Op.CONSTANT && b.op == Op.CONSTANT;
        if (constants && a.type == Type.INT && op == Op.MUL) {
            return constant(a.type, (Integer) a.detail * (Integer) b.detail);
        } else if (constants && a.type == Type.FLOAT && op == Op.SUB) {
            return constant(a.type, (Float) a.detail - (Float) b.detail);
        } else if (op == Op.SUB && b.is(0) || op == Op.MUL && b.is(1)) {
            return a;
        } else if (op == Op.ADD && a.type.isInteger() && (a.is(0) || b.is(0))) {
            return a.is(0) ? b : a;
        } else if (op == Op.MUL && a.type == Type.INT && a.op == Op.LSHR && a.detail.equals(31)) {
            // A product with a sign bit is a mask.
            return a.inputs.get(0).shiftRight(31).and(b);
        }
        return node(op, a.type, "", a, b);
    }

    /** The roots and all that they use, in the order stated, without looking past those that are given. */
    static List<Value> reachable(Collection<Value> roots, Predicate<Value> given) {
        Set<Value> seen = new HashSet<>(roots);
        List<Value> found = new ArrayList<>(seen);
        for (int i = 0; i < found.size(); i++) {
            if (!given.test(found.get(i))) {
                found.get(i).inputs.stream().filter(seen::add).forEach(found::add);
            }
        }
        found.sort(Comparator.comparingInt(value -> value.id));
        return found;
    }
}
