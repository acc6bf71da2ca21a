package dev.knoll.generator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Lays a graph out as loops over arrays, plain or vector. The method has a parameter {@code count}; and unless one loop is
 * enough, a {@code Workspace work} for what each loop leaves to the next.
 *
 * <p>A graph with keys is laid out twice. After the keys are computed, the method counts the runs of samples that share
 * them. Long runs compute what depends on the keys once each, and short ones leave that to every sample.
 */
final class Schedule {
    private static final int SAMPLE_OR_RUN = Value.SAMPLE | Value.RUN;

    private final Graph graph;
    private final SourceFile file;
    private final Signature signature;
    private final Map<Value, Array> stored;
    private final ScalarCode code;

    /** The workspace's arrays that hold something still needed. */
    private final Set<Array> taken;

    Schedule(Graph graph, SourceFile file, Signature signature) {
        this(graph, file, signature, Map.of(), Set.of());
    }

    private Schedule(Graph graph, SourceFile file, Signature signature, Map<Value, Array> stored, Set<Array> taken) {
        this.graph = graph;
        this.file = file;
        this.signature = signature;
        this.stored = new HashMap<>(stored);
        this.taken = new HashSet<>(taken);
        code = new ScalarCode(this.stored);
    }

    /** Returns the method's statements, and adds the methods that they call to the file. */
    String body() {
        List<Value> keys = needed(Op.KEY);
        if (keys.isEmpty()) {
            bySamples();
            return code.text();
        }
        List<Value> first =
                new ArrayList<>(keys.stream().map(key -> key.inputs.get(0)).toList());
        first.addAll(frontier(Value.RUN | Value.TERM, Value.SAMPLE));
        keep(first);
        Value change = null;
        for (Value key : keys) {
            Array array = arrayOf(key.inputs.get(0));
            stored.put(key, array);
            Value differs = graph.load(array).xor(graph.load(array.at("i + 1")));
            change = change == null ? differs : change.or(differs);
        }
        Array changes = take(Type.INT);
        loops(Map.of(changes, change), SAMPLE_OR_RUN, "0", "Math.min(count, Workspace.PROBE)");
        code.line("boolean hasRuns = Workspace.mayHaveRuns(%s, count, %s);"
                .formatted(code.name(changes), graph.shortestRun()));
        code.open("if (hasRuns)");
        loops(Map.of(changes, change), SAMPLE_OR_RUN, "Workspace.PROBE", "count");
        code.close();
        taken.remove(changes);

        Schedule runs = new Schedule(graph, file, signature.withSuffix("ByRuns"), stored, taken);
        Schedule samples = new Schedule(graph, file, signature.withSuffix("BySamples"), stored, taken);
        runs.byRuns(keys);
        samples.bySamples();
        code.line("if (hasRuns && work.findRuns(%s, count, %s)) {".formatted(code.name(changes), graph.shortestRun()));
        code.line(runs.asMethod() + ";\n} else {\n" + samples.asMethod() + ";\n}");
        return code.text();
    }

    private String asMethod() {
        file.add("private static void " + signature + " {\n" + code.text() + "}");
        return signature.call();
    }

    private void bySamples() {
        // A plain loop holds a sum's loop inside it. A vector pass cannot, so the sum's loop holds passes.
        for (Value sum : graph.form() == Form.VECTOR ? needed(Op.SUM) : List.<Value>of()) {
            keep(frontier(Value.TERM, SAMPLE_OR_RUN));
            addUpByTerms(sum);
        }
        loops(graph.stores(), SAMPLE_OR_RUN, "0", "count");
    }

    /** A vector pass runs past the end of a run, so only a sum can be done by runs: each run begins it afresh. */
    private void byRuns(List<Value> keys) {
        List<Value> sums = needed(Op.SUM);
        if (sums.isEmpty() && graph.form() == Form.VECTOR) {
            throw new IllegalArgumentException(signature + " has no sum, so its vectors cannot share runs");
        }
        code.hoist(graph.stores().values(), SAMPLE_OR_RUN | Value.TERM);
        code.open("for (int run = 0, start = 0, end; start < count; start = end)");
        code.line("end = work.endOfRun(run++);");
        keys.forEach(key -> code.declare(key, code.name(stored.get(key)) + "[start]"));
        if (sums.isEmpty()) {
            new PlainPassCode(stored, Value.SAMPLE, code).write(file, signature.name(), graph.stores(), "start", "end");
        } else {
            addUpInRun(sums.get(0));
        }
        code.close();
        if (!sums.isEmpty()) {
            passes(graph.stores(), SAMPLE_OR_RUN, "0", "count");
        }
    }

    private void addUpByTerms(Value sum) {
        Array total = take(sum.type);
        code.line("Arrays.fill(%s, 0, count, 0);".formatted(code.name(total)));
        code.hoist(sum.inputs, SAMPLE_OR_RUN | Value.TERM);
        code.openTerms(sum);
        loops(Map.of(total, graph.load(total).plus(sum.inputs.get(0))), SAMPLE_OR_RUN, "0", "count");
        code.close();
        stored.put(sum, total);
    }

    /** Lists what the run shares of each term that its guards let through. One loop over its samples then adds them. */
    private void addUpInRun(Value sum) {
        Array total = take(sum.type);
        code.hoist(sum.inputs, Value.SAMPLE | Value.TERM);
        code.hoist(graph.guards(), Value.TERM);
        code.line("int terms = 0;");
        code.openTerms(sum);
        graph.guards().forEach(guard -> code.line("if (" + code.of(guard) + " <= 0) {\ncontinue;\n}"));
        Map<Value, Array> listed = new HashMap<>();
        for (Value shared : new LinkedHashSet<>(frontier(Value.SAMPLE, Value.TERM))) {
            Array list = take(shared.type);
            code.line(code.name(list) + "[terms] = " + code.of(shared) + ";");
            listed.put(shared, list.at("term"));
        }
        code.line("terms++;");
        code.close();
        stored.putAll(listed);
        // Most listed terms are not zero, and their hashes are known, so a branch would cost more than it saves.
        Value term = sum.inputs.get(0);
        Value ofListed =
                graph.node(Op.SUM, sum.type, "terms", term.op == Op.ZERO_UNLESS_POSITIVE ? term.inputs.get(1) : term);
        if (graph.form() == Form.PLAIN) {
            new PlainPassCode(stored, Value.SAMPLE | Value.TERM, code)
                    .write(file, signature.name(), Map.of(total, ofListed), "start", "end");
        } else {
            Pass pass = new Pass(Pass.Kind.of(sum), unstored(List.of(ofListed), Value.SAMPLE));
            new VectorCode(pass, stored, Value.SAMPLE, code)
                    .write(file, signature.name(), Map.of(total, ofListed), "start", "end");
        }
        stored.put(sum, total);
    }

    /** What must be computed for each sample on the way to some roots. */
    private List<Value> unstored(Collection<Value> roots, int varied) {
        List<Value> values = new ArrayList<>(Graph.reachable(roots, stored::containsKey));
        values.removeIf(value -> !value.dependsOn(varied) || isInArray(value));
        return values;
    }

    private List<Value> needed(Op op) {
        return Graph.reachable(graph.stores().values(), stored::containsKey).stream()
                .filter(value -> value.op == op)
                .toList();
    }

    /** The values that vary, and that those with some later dependency use without having it themselves. */
    private List<Value> frontier(int later, int varied) {
        return Graph.reachable(graph.stores().values(), stored::containsKey).stream()
                .filter(value -> value.dependsOn(later) && value.op != Op.KEY)
                .flatMap(value -> value.inputs.stream())
                .filter(input -> !input.dependsOn(later) && input.dependsOn(varied))
                .toList();
    }

    /** Computes values for all the samples, into arrays that last to the end of the method. */
    private void keep(Collection<Value> values) {
        Map<Array, Value> stores = new LinkedHashMap<>();
        values.stream()
                .distinct()
                .filter(value -> !isInArray(value))
                .forEach(value -> stores.put(take(value.type), value));
        if (!stores.isEmpty()) {
            passes(stores, SAMPLE_OR_RUN, "0", "count");
        }
        stores.forEach((array, value) -> stored.put(value, array));
    }

    private boolean isInArray(Value value) {
        return value.op == Op.LOAD || stored.containsKey(value);
    }

    private Array arrayOf(Value value) {
        return value.op == Op.LOAD ? (Array) value.detail : stored.get(value);
    }

    private Array take(Type type) {
        signature.typeOf("work");
        for (int index = 0; ; index++) {
            Array array = new Array(type, "work." + type.java() + "s(" + index + ", count)");
            if (taken.add(array)) {
                return array;
            }
        }
    }

    private void loops(Map<Array, Value> stores, int varied, String from, String to) {
        if (graph.form() == Form.PLAIN) {
            code.loop(stores, varied, from, to);
        } else {
            passes(stores, varied, from, to);
        }
    }

    /** Several short loops, which the JIT can keep in registers, and vectorises by itself where they are plain. */
    private void passes(Map<Array, Value> stores, int varied, String from, String to) {
        List<Value> remaining = unstored(stores.values(), varied);
        if (!remaining.containsAll(stores.values())) {
            throw new IllegalArgumentException(signature + " only copies or fills an array, which needs no pass");
        }
        Map<Value, Array> temporaries = new HashMap<>();
        List<Value> computed = List.copyOf(remaining);
        for (Pass pass : Partition.of(computed, stores.values(), varied)) {
            remaining.removeAll(pass.values());
            Set<Value> usedLater = new HashSet<>();
            remaining.forEach(value -> usedLater.addAll(value.inputs));
            // A pass loads before it stores, so it may store to an array that it is the last to load.
            temporaries
                    .entrySet()
                    .removeIf(held -> !usedLater.contains(held.getKey()) && taken.remove(held.getValue()));
            Map<Array, Value> results = new LinkedHashMap<>(stores);
            results.values().retainAll(pass.values());
            if (results.keySet().stream().anyMatch(array -> usedLater.contains(graph.load(array)))) {
                throw new IllegalArgumentException(signature + " would load an array after it has stored to it");
            }
            for (Value value : pass.values()) {
                if (usedLater.contains(value) && !results.containsValue(value)) {
                    temporaries.put(value, take(value.type));
                    results.put(temporaries.get(value), value);
                }
            }
            if (graph.form() == Form.PLAIN) {
                new PlainPassCode(stored, varied, code).write(file, signature.name(), results, from, to);
            } else if (pass.kind() == Pass.Kind.SCALAR) {
                code.loop(results, varied, from, to);
            } else {
                new VectorCode(pass, stored, varied, code).write(file, signature.name(), results, from, to);
            }
            results.forEach((array, value) -> stored.put(value, array));
        }
        computed.forEach(stored::remove);
    }
}
