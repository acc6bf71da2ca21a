package dev.knoll.generator;

import dev.knoll.generator.Pass.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Cuts arithmetic into passes that JDK 17 compiles whole. At 44,000 live nodes the optimiser breaks off its deferred inlining,
 * and a conversion that it has begun then keeps its vectors as objects. The largest passes reach about 41,000. With
 * 128 calls of the Vector API, the first tier runs out of registers too.
 *
 * <p>Values stay in the order stated, and dynamic programming finds the cuts with the fewest loads and stores.
 */
final class Partition {
    /** The most calls of the Vector API in one pass. */
    static final int MOST_CALLS = 68;

    /** The most operations, loads and stores in a plain loop that the JIT is sure to unroll. */
    private static final int MOST_PLAIN = 12;

    // The costs of a store and of starting a loop, in loads.
    private static final int STORE = 2;
    private static final int LOOP = 2;

    private final List<Value> order;
    private final Set<Value> results;
    private final int varied;
    private final Map<Value, Integer> lastUses = new HashMap<>();

    /** For the first n values: the least cost of passes that compute them, and where the last of those starts. */
    private final int[] costs;

    private final int[] starts;

    private Partition(Collection<Value> values, Collection<Value> results, int varied) {
        order = groupedByKind(values);
        this.results = new HashSet<>(results);
        this.varied = varied;
        for (int i = 0; i < order.size(); i++) {
            for (Value input : order.get(i).inputs) {
                lastUses.put(input, i);
            }
        }
        costs = new int[order.size() + 1];
        starts = new int[order.size() + 1];
        Arrays.fill(costs, 1, costs.length, Integer.MAX_VALUE);
        for (int start = 0; start < order.size(); start++) {
            tryPassesFrom(start);
        }
    }

    /**
     * Finds the passes.
     *
     * @param values what must be computed for each sample, in the order stated
     * @param results those of them that must be stored
     * @param varied the dependencies that differ between samples; an input with none of them is broadcast
     */
    static List<Pass> of(List<Value> values, Collection<Value> results, int varied) {
        // Computing each value just before its first use may keep fewer alive than the order stated does.
        Set<Value> onDemand = new LinkedHashSet<>();
        Set<Value> wanted = new HashSet<>(values);
        results.forEach(result -> addInputsFirst(result, wanted, onDemand));
        Partition stated = new Partition(values, results, varied);
        Partition lazy = new Partition(onDemand, results, varied);
        return (lazy.costs[values.size()] < stated.costs[values.size()] ? lazy : stated).passes();
    }

    private static void addInputsFirst(Value value, Set<Value> wanted, Set<Value> order) {
        if (wanted.contains(value) && !order.contains(value)) {
            value.inputs.forEach(input -> addInputsFirst(input, wanted, order));
            order.add(value);
        }
    }

    /** The kinds take turns, and each value goes in the first turn of its kind that has its inputs. */
    private static List<Value> groupedByKind(Collection<Value> values) {
        Map<Value, Integer> turns = new HashMap<>();
        for (Value value : values) {
            int earliest = value.inputs.stream()
                    .mapToInt(input -> turns.getOrDefault(input, 0))
                    .max()
                    .orElse(0);
            turns.put(value, earliest + Math.floorMod(Kind.of(value).ordinal() - earliest, Kind.values().length));
        }
        return values.stream().sorted(Comparator.comparing(turns::get)).toList();
    }

    private void tryPassesFrom(int start) {
        Kind kind = Kind.of(order.get(start));
        Set<Value> held = new HashSet<>();
        Set<Value> stored = new HashSet<>();
        int loads = 0;
        for (int i = start; i < order.size() && Kind.of(order.get(i)) == kind; i++) {
            Value value = order.get(i);
            for (Value input : value.inputs) {
                loads += held.add(input) && input.dependsOn(varied) ? 1 : 0;
                if (lastUses.get(input) == i && !results.contains(input)) {
                    stored.remove(input);
                }
            }
            held.add(value);
            stored.add(value);
            // Each value that is held takes one call: to load it, to broadcast it or to compute it.
            int most = value.graph.form() == Form.PLAIN
                    ? MOST_PLAIN
                    : kind == Kind.SCALAR ? Integer.MAX_VALUE : MOST_CALLS;
            int cost = costs[start] + LOOP + loads + STORE * stored.size();
            if (held.size() > most) {
                return;
            } else if (held.size() + stored.size() <= most && cost < costs[i + 1]) {
                costs[i + 1] = cost;
                starts[i + 1] = start;
            }
        }
    }

    private List<Pass> passes() {
        List<Pass> passes = new ArrayList<>();
        for (int end = order.size(); end > 0; end = starts[end]) {
            passes.add(0, new Pass(Kind.of(order.get(end - 1)), order.subList(starts[end], end)));
        }
        return passes;
    }
}
