package dev.knoll.place;

import dev.knoll.internal.scatter.Layer;
import dev.knoll.internal.scatter.Tile;

/** The point that {@link Scatter#forEach} has come to. It is valid only until the action returns. */
public final class ScatterPoint {
    private final Layer layer;
    private final Tile tile;
    int index;

    ScatterPoint(Layer layer, Tile tile) {
        this.layer = layer;
        this.tile = tile;
    }

    /** Its place along x. */
    public double x() {
        return tile.x(index);
    }

    /** Its place along y, the other axis of the ground. */
    public double y() {
        return tile.y(index);
    }

    /** The height of the terrain that it stands {@code on:}, or 0 if there is none. */
    public float z() {
        return tile.z(index);
    }

    /** The scatter's spacing at this point. */
    public float spacing() {
        return tile.spacing(index);
    }

    /**
     * Tells this point from all others, in every query and on every machine: the thing to save for a felled tree. It is
     * a 64-bit hash, which {@code where:}, {@code avoid:} and {@code attributes:} do not change.
     */
    public long id() {
        return tile.id(index);
    }

    /** A number of its own, uniform on [0, 1) whatever {@code where:} keeps: for choosing a model or a rotation. */
    public double random() {
        return Tile.random(id());
    }

    /** The value here of an attribute, by its index in {@link Scatter#attributes}. */
    public float attribute(int attribute) {
        return tile.attribute(index, attribute);
    }

    /**
     * The value here of an attribute.
     *
     * @throws dev.knoll.error.NoiseException if the scatter has none of that name
     */
    public float attribute(String name) {
        return attribute(layer.attributeIndex(name));
    }
}
