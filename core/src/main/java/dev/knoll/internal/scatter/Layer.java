package dev.knoll.internal.scatter;

import dev.knoll.error.NoiseException;
import dev.knoll.eval.Bounds;
import dev.knoll.eval.Evaluator;
import dev.knoll.internal.noise.Seeds;
import dev.knoll.internal.program.Declaration;
import dev.knoll.internal.program.World;
import dev.knoll.internal.text.Phrases;
import dev.knoll.internal.text.Spelling;
import dev.knoll.internal.tree.Arguments;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One scatter of a world, ready for queries from any thread. {@link Layers} checks and makes it. */
public final class Layer {
    /** A varying spacing is read on a grid of this side to estimate a count. */
    private static final int PROBES = 16;

    final Spacing spacing;
    final @Nullable Evaluator ground;
    final List<Evaluator> attributes = new ArrayList<>();

    private final Declaration declaration;
    private final Method method;
    private final long key;
    private final double farthest;
    private final @Nullable Evaluator where;
    private final List<Avoided> avoided;
    private final List<String> attributeNames;

    /** A query borrows its working memory here: one for each thread, or callback within a callback, at work at once. */
    private final Queue<Workspace> idle = new ConcurrentLinkedQueue<>();

    record Avoided(Layer layer, double distance) {}

    private record Workspace(Pattern pattern, Avoidance avoidance, Tile tile) {}

    Layer(World world, Declaration declaration, Method method, Spacing spacing, List<Avoided> avoided) {
        Arguments arguments = declaration.arguments();
        this.declaration = declaration;
        this.method = method;
        this.spacing = spacing;
        this.avoided = List.copyOf(avoided);
        key = Seeds.combine(
                Seeds.combine(world.seed(), Seeds.of(arguments.text("method"))), Seeds.of(declaration.name()));
        double cell = method.pattern(spacing, key).finestCell();
        farthest =
                avoided.stream().mapToDouble(other -> other.layer.farthest).reduce(Lattice.FARTHEST * cell, Math::min);
        where = arguments.has("where") ? new Evaluator(world.routine(arguments.get("where"))) : null;
        ground = arguments.has("on") ? new Evaluator(world.routine(world.part(arguments.text("on")))) : null;
        attributeNames = List.copyOf(arguments.table("attributes").keySet());
        arguments.table("attributes").values().forEach(field -> attributes.add(new Evaluator(world.routine(field))));
    }

    public List<String> attributeNames() {
        return attributeNames;
    }

    public int attributeIndex(String name) {
        int index = attributeNames.indexOf(name);
        if (index < 0) {
            String hint = attributeNames.isEmpty() ? "; it has none" : Spelling.hint(name, attributeNames);
            throw new NoiseException(
                    declaration.location(),
                    Phrases.quote(declaration.name()) + " has no attribute " + Phrases.quote(name) + hint);
        }
        return index;
    }

    public Bounds spacingBounds() {
        return new Bounds((float) spacing.min(), (float) spacing.max());
    }

    /** About how many sites an area has, before any is dropped. */
    public double estimate(Area area) {
        double sum = 0;
        for (int row = 0; row < PROBES; row++) {
            for (int column = 0; column < PROBES; column++) {
                double size = spacing.at(
                        area.minX() + (column + 0.5) / PROBES * area.width(),
                        area.minY() + (row + 0.5) / PROBES * area.height());
                sum += Double.isNaN(size) ? 0 : 1 / (size * size);
            }
        }
        return method.density * area.width() * area.height() * sum / (PROBES * PROBES);
    }

    /** Refuses an area so far out that doubles could not keep points apart, here or in a layer that this one avoids. */
    public void checkReach(Area area) {
        if (area.reach() > farthest) {
            throw new IllegalArgumentException(Phrases.quote(declaration.name()) + " has points within "
                    + Phrases.number((float) farthest) + " of the origin, and the rectangle reaches "
                    + Phrases.number(area.reach()) + "; farther out, coordinates are too coarse for its spacing");
        }
    }

    public void forEachTile(Area area, Consumer<Tile> receiver) {
        checkReach(area);
        Workspace workspace = borrow();
        run(workspace, area, sites -> receiver.accept(workspace.tile.describe(sites)));
    }

    /** The same points, with their places alone. */
    void forEachSite(Area area, Consumer<Sites> receiver) {
        run(borrow(), area, receiver);
    }

    private Workspace borrow() {
        Workspace workspace = idle.poll();
        return workspace != null
                ? workspace
                : new Workspace(method.pattern(spacing, key), new Avoidance(), new Tile(this));
    }

    private void run(Workspace workspace, Area area, Consumer<Sites> receiver) {
        try {
            workspace.pattern.forEachTile(area, sites -> {
                applyWhere(sites);
                avoided.forEach(other -> workspace.avoidance.apply(other, sites));
                if (sites.size > 0) {
                    receiver.accept(sites);
                }
            });
        } finally {
            idle.add(workspace);
        }
    }

    private void applyWhere(Sites sites) {
        if (where == null) {
            return;
        }
        sites.read(where);
        int kept = 0;
        for (int i = 0; i < sites.size; i++) {
            if (Tile.chance(sites.ids[i]) < sites.values[i]) {
                sites.move(i, kept++);
            }
        }
        sites.size = kept;
    }
}
