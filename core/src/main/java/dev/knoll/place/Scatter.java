package dev.knoll.place;

import dev.knoll.eval.Bounds;
import dev.knoll.internal.scatter.Area;
import dev.knoll.internal.scatter.Layer;
import java.util.List;
import java.util.function.Consumer;

/**
 * Points spread over the endless plane. They depend on the program, its seed and its params alone, so chunks fit
 * together exactly, whatever their size and in whatever order they are asked for.
 *
 * <pre>{@code
 * Scatter trees = world.scatter("trees");
 * trees.forEach(0, 0, 128, 128, tree -> plant(tree.x(), tree.y(), tree.z(), tree.random()));
 * }</pre>
 *
 * <p>A rectangle holds the points with {@code minX <= x < maxX} and {@code minY <= y < maxY}. One that is not finite,
 * has a max below its min, or lies so far out (some 10^13 spacings) that doubles cannot keep points apart, is an {@link
 * IllegalArgumentException}. The same query gives its points in the same order, but a later release may change that
 * order: tell points apart by their ids.
 *
 * <p>A scatter is immutable and safe to share between threads. Queries make no garbage for each point.
 */
public final class Scatter {
    private final Layer layer;

    /**
     * Not API: ask a {@code NoiseProgram} for a scatter.
     *
     * @hidden
     */
    public Scatter(Layer layer) {
        this.layer = layer;
    }

    /**
     * Hands each point in a rectangle to an action, on the calling thread. Memory does not grow with the rectangle. The
     * action may make queries of its own, and may end this one by throwing.
     *
     * @param action receives one object again and again, and must copy what it wants to keep
     */
    public void forEach(double minX, double minY, double maxX, double maxY, Consumer<? super ScatterPoint> action) {
        layer.forEachTile(new Area(minX, minY, maxX, maxY), tile -> {
            ScatterPoint point = new ScatterPoint(layer, tile);
            for (; point.index < tile.size(); point.index++) {
                action.accept(point);
            }
        });
    }

    /**
     * Replaces the contents of a buffer with the points in a rectangle.
     *
     * @throws IllegalArgumentException if there are more than {@link Points#MAX_SIZE}; that is at once, with the buffer
     *     untouched, if the {@link #estimate} says so
     */
    public void fill(double minX, double minY, double maxX, double maxY, Points out) {
        Area area = new Area(minX, minY, maxX, maxY);
        Points.checkSize(layer.estimate(area));
        layer.checkReach(area);
        out.reset(layer);
        layer.forEachTile(area, out::add);
    }

    /**
     * About how many points a rectangle has before {@code where:} and {@code avoid:} drop any. It takes next to no time,
     * and the time of a query goes with it.
     */
    public double estimate(double minX, double minY, double maxX, double maxY) {
        return layer.estimate(new Area(minX, minY, maxX, maxY));
    }

    /** The names of the {@code attributes:}, in the order declared, which is that of their indices. */
    public List<String> attributes() {
        return layer.attributeNames();
    }

    /** Holds the spacing everywhere. The ends are equal unless it is a field. */
    public Bounds spacing() {
        return layer.spacingBounds();
    }
}
