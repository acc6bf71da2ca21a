package dev.knoll.internal.tree;

import dev.knoll.error.Location;
import dev.knoll.error.NoiseException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The checked arguments of one use of a word or a declaration, and where it was written. */
public final class Arguments {
    private final Signature signature;
    private final Map<String, Value> given;
    private final Location location;

    Arguments(Signature signature, Map<String, Value> given, Location location) {
        this.signature = signature;
        this.given = Collections.unmodifiableMap(given);
        this.location = location;
    }

    public Signature signature() {
        return signature;
    }

    public Location location() {
        return location;
    }

    /** What was given, by slot name and in the slots' order, with no defaults. */
    public Map<String, Value> given() {
        return given;
    }

    public boolean has(String slot) {
        return given.containsKey(slot);
    }

    /** What was given, or else the default. */
    public Value get(String slot) {
        Value value = given.get(slot);
        return value != null
                ? value
                : Objects.requireNonNull(signature.slot(slot).fallback(), slot);
    }

    public String text(String slot) {
        return ((Value.Text) get(slot)).value();
    }

    public List<Value> items(String slot) {
        return ((Value.Items) get(slot)).values();
    }

    /** The entries of a map, or none when it was left out. */
    public Map<String, Value> table(String slot) {
        return has(slot) ? ((Value.Table) get(slot)).values() : Map.of();
    }

    /** These arguments with some set anew, checked again. */
    public Arguments with(Map<String, Value> values) {
        Map<String, Value> changed = new LinkedHashMap<>(given);
        changed.putAll(values);
        return signature.bind(List.of(), changed, location);
    }

    /** The nodes among the arguments, those in lists and maps too. */
    public List<Node> nodes() {
        return nodesIn(given.values());
    }

    public static List<Node> nodesIn(Collection<Value> values) {
        List<Node> nodes = new ArrayList<>();
        for (Value value : values) {
            if (value instanceof Node node) {
                nodes.add(node);
            } else if (value instanceof Value.Items items) {
                nodes.addAll(nodesIn(items.values()));
            } else if (value instanceof Value.Table table) {
                nodes.addAll(nodesIn(table.values().values()));
            }
        }
        return nodes;
    }

    /** An error at this place, that starts with the word's name. */
    public NoiseException error(String problem) {
        return new NoiseException(location, signature.name() + ": " + problem);
    }
}
