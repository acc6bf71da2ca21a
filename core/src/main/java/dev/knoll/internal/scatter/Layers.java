package dev.knoll.internal.scatter;

import dev.knoll.eval.Evaluator;
import dev.knoll.internal.program.Declaration;
import dev.knoll.internal.program.OutputKind;
import dev.knoll.internal.program.World;
import dev.knoll.internal.text.Phrases;
import dev.knoll.internal.text.Spelling;
import dev.knoll.internal.tree.Allowed;
import dev.knoll.internal.tree.Arguments;
import dev.knoll.internal.tree.Node;
import dev.knoll.internal.tree.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The scatters of a world. Each is checked and made when first asked for, after those that it avoids. */
public final class Layers {
    /** What every point has already, as the columns of a table would name it. */
    private static final List<String> BUILT_IN = List.of("x", "y", "z", "id", "random");

    /** A distance to avoid, in the other layer's smallest spacing. At this, one point looks at millions of others. */
    private static final int FARTHEST_AVOIDED = 1000;

    /** The longest chain of layers that each avoid the next; a query goes down it on the stack. */
    private static final int LONGEST_CHAIN = 32;

    private final World world;
    private final Map<String, Layer> made = new HashMap<>();
    private final Map<String, Integer> chains = new HashMap<>();

    public Layers(World world) {
        this.world = world;
    }

    /** Throws for any scatter that cannot be made. */
    public void check() {
        names(OutputKind.SCATTER).forEach(this::get);
    }

    public synchronized Layer get(String name) {
        Declaration output = world.output(name);
        if (output.kind() != OutputKind.SCATTER) {
            throw output.arguments().error(Phrases.quote(name) + " is not a scatter, and has no points");
        }
        return layer(output, new ArrayList<>());
    }

    /** The {@code waiting} layers each avoid the next, and the last of them this one. */
    private Layer layer(Declaration output, List<String> waiting) {
        Layer known = made.get(output.name());
        if (known != null) {
            return known;
        }
        Arguments arguments = output.arguments();
        if (arguments.has("on")) {
            find(arguments, "on", arguments.text("on"), OutputKind.TERRAIN);
        }
        for (String attribute : arguments.table("attributes").keySet()) {
            if (BUILT_IN.contains(attribute)) {
                throw arguments.error("every point has its own " + Phrases.quote(attribute)
                        + " already; give the attribute another name");
            }
        }
        Method method = Method.valueOf(arguments.text("method").toUpperCase(Locale.ROOT));
        Spacing spacing = spacing(arguments, method);
        waiting.add(output.name());
        Layer layer = new Layer(world, output, method, spacing, avoided(output, waiting));
        waiting.remove(waiting.size() - 1);
        made.put(output.name(), layer);
        return layer;
    }

    private Spacing spacing(Arguments arguments, Method method) {
        Value value = arguments.get("spacing");
        // Decided by what is written, since a field that folds to a constant in a later release must keep its points.
        if (!(value instanceof Node node && node.varies())) {
            return Spacing.of(world.number(arguments, "spacing", value));
        }
        Spacing spacing = Spacing.of(new Evaluator(world.routine(value)));
        String range = ", but this field may run from " + Phrases.number((float) spacing.min()) + " to "
                + Phrases.number((float) spacing.max()) + "; limit it, as in .clamp(4, 20)";
        if (!Allowed.SIZE.accepts(spacing.min()) || !Allowed.SIZE.accepts(spacing.max())) {
            throw arguments.error("'spacing' must be bounded and above 0 (from 1e-12 to 1e12)" + range);
        }
        if (spacing.max() > method.widestRange * spacing.min()) {
            throw arguments.error("with method " + Phrases.quote(arguments.text("method"))
                    + " the largest 'spacing' can be " + method.widestRange + " times the smallest" + range);
        }
        return spacing;
    }

    private List<Layer.Avoided> avoided(Declaration output, List<String> waiting) {
        Arguments arguments = output.arguments();
        List<Layer.Avoided> avoided = new ArrayList<>();
        chains.put(output.name(), 1);
        arguments.table("avoid").forEach((name, entry) -> {
            Declaration other = find(arguments, "avoid", name, OutputKind.SCATTER);
            if (waiting.contains(name)) {
                throw arguments.error(circle(waiting.subList(waiting.indexOf(name), waiting.size())));
            }
            checkChain(arguments, waiting.size() + 1);
            Layer layer = layer(other, waiting);
            checkChain(arguments, chains.merge(output.name(), chains.getOrDefault(name, 1) + 1, Math::max));
            double distance = world.number(arguments, "avoid", entry);
            if (distance > FARTHEST_AVOIDED * layer.spacing.min()) {
                throw arguments.error("the distance to avoid " + Phrases.quote(name) + " by can be " + FARTHEST_AVOIDED
                        + " times its smallest spacing, not " + Phrases.number(distance)
                        + "; for so wide a berth, use where:");
            }
            avoided.add(new Layer.Avoided(layer, distance));
        });
        return avoided;
    }

    private static void checkChain(Arguments arguments, int length) {
        if (length > LONGEST_CHAIN) {
            throw arguments.error(
                    "'avoid' passes the limit of " + LONGEST_CHAIN + " scatters that each avoid the next");
        }
    }

    private static String circle(List<String> names) {
        String first = Phrases.quote(names.get(0));
        if (names.size() == 1) {
            return first + " cannot avoid itself; 'spacing' keeps its own points apart";
        }
        return "'avoid' goes in a circle: "
                + names.stream().map(Phrases::quote).collect(Collectors.joining(" avoids ")) + " avoids " + first
                + "; drop one, since a distance kept by either is kept by both";
    }

    private Declaration find(Arguments arguments, String slot, String name, OutputKind kind) {
        List<String> known = names(kind);
        if (!known.contains(name)) {
            String hint = known.isEmpty() ? "; the program has none" : Spelling.hint(name, known);
            throw arguments.error(Phrases.quote(slot) + " must name a " + kind.word() + ", and " + Phrases.quote(name)
                    + " is not one" + hint);
        }
        return world.output(name);
    }

    private List<String> names(OutputKind kind) {
        return world.program().outputs().stream()
                .filter(output -> output.kind() == kind)
                .map(Declaration::name)
                .collect(Collectors.toList());
    }
}
