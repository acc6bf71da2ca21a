package dev.knoll.internal.tree;

import dev.knoll.error.Location;
import dev.knoll.error.NoiseException;
import dev.knoll.internal.walk.Walk;
import java.util.List;

/**
 * A word applied to its arguments. Nodes are immutable and compare by identity: a tree that uses each level twice
 * would take exponential time to compare by value.
 */
public final class Node implements Value {
    private final Arguments arguments;
    private final Type type;
    private final boolean varies;
    private final int depth;

    /** A node that varies if its word reads the coordinates itself, or if any argument varies. */
    public Node(Arguments arguments, Type type, boolean readsCoordinates) {
        List<Node> inputs = arguments.nodes();
        this.arguments = arguments;
        this.type = type;
        this.varies = readsCoordinates || inputs.stream().anyMatch(Node::varies);
        this.depth = 1 + inputs.stream().mapToInt(Node::depth).max().orElse(0);
        if (depth > Limits.DEPTH) {
            throw new NoiseException(
                    location(), "this expression passes the depth limit of " + Limits.DEPTH + " words");
        }
    }

    public String word() {
        return arguments.signature().name();
    }

    public Arguments arguments() {
        return arguments;
    }

    public Location location() {
        return arguments.location();
    }

    public Type type() {
        return type;
    }

    /** False for a number made of numbers and params alone. */
    public boolean varies() {
        return varies;
    }

    public int depth() {
        return depth;
    }

    /** Every node that the roots use, each once and after its own arguments. */
    public static List<Node> inOrder(List<Node> roots) {
        return Walk.inputsFirst(roots, node -> node.arguments.nodes(), node -> false);
    }

    @Override
    public String toString() {
        return word() + (arguments.given().isEmpty() ? "" : "(...)");
    }
}
