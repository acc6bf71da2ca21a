package dev.knoll.field;

import dev.knoll.internal.tree.Node;
import dev.knoll.internal.tree.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Anything that has a value at each place and time: a {@link Field} or a {@link ColorField}. These methods change where
 * it is read. Like all the others they leave it as it is, and return a new one.
 *
 * @param <S> the kind that they return
 */
public abstract class Spatial<S extends Spatial<S>> {
    private final Value tree;

    Spatial(Value tree) {
        this.tree = tree;
    }

    abstract S wrap(Value value);

    /**
     * Not API.
     *
     * @hidden
     */
    public final Value tree() {
        return tree;
    }

    /** Reads this with other fields in place of x and y. */
    public S at(Field x, Field y) {
        return at(x, y, Noise.z(), Noise.t());
    }

    /** Reads this with other fields in place of all four coordinates. */
    public S at(Field x, Field y, Field z, Field t) {
        return wrap(Words.call("at", Map.of("x", x.tree(), "y", y.tree(), "z", z.tree(), "t", t.tree()), this));
    }

    /** Moves the picture: what was at the origin is now at (dx, dy). */
    public S shift(double dx, double dy) {
        return shift(Noise.constant(dx), Noise.constant(dy));
    }

    /** Moves the picture by (dx, dy), which may be fields or params. */
    public S shift(Field dx, Field dy) {
        return wrap(Words.call("shift", this, dx, dy));
    }

    /** Moves the picture along z as well. */
    public S shift(double dx, double dy, double dz) {
        return shift(Noise.constant(dx), Noise.constant(dy), Noise.constant(dz));
    }

    /** Moves the picture by (dx, dy, dz), which may be fields or params. */
    public S shift(Field dx, Field dy, Field dz) {
        return wrap(Words.call("shift", this, dx, dy, dz));
    }

    /** Magnifies the picture about the origin: 2 makes features twice as large. */
    public S zoom(double k) {
        return zoom(Noise.constant(k));
    }

    /** Magnifies the picture about the origin by a field or a param: 2 makes features twice as large. */
    public S zoom(Field k) {
        return wrap(Words.call("zoom", this, k));
    }

    /** Turns the picture about the origin, from x toward y. */
    public S rotate(double radians) {
        return rotate(Noise.constant(radians));
    }

    /** Turns the picture about the origin, from x toward y, by an angle that is a field or a param. */
    public S rotate(Field radians) {
        return wrap(Words.call("rotate", this, radians));
    }

    /** Reads this at (x + dx, y + dy): straight lines wander and blobs smear. */
    public S warp(Field dx, Field dy) {
        return wrap(Words.call("warp", this, dx, dy));
    }

    /** Reads this at (x + dx, y + dy, z + dz). */
    public S warp(Field dx, Field dy, Field dz) {
        return wrap(Words.call("warp", this, dx, dy, dz));
    }

    /** Warps by one field, reseeded for each axis and multiplied by a distance. */
    public S warpBy(Field by, double strength) {
        return warpBy(by, Noise.constant(strength));
    }

    /** Warps by one field, reseeded for each axis and multiplied by a distance that is a field or a param. */
    public S warpBy(Field by, Field strength) {
        return wrap(Words.call("warp", Map.of("by", by.tree(), "strength", strength.tree()), this));
    }

    /** The value at the centre of each Voronoi cell of this size: flat regions. */
    public S perCell(double scale) {
        return perCell(Noise.cellular().scale(scale));
    }

    /**
     * The value at the centre of each cell of a cellular source. Only the source's scale, seed and jitter are used.
     */
    public S perCell(Source.Cellular cells) {
        Map<String, Value> options =
                new HashMap<>(((Node) cells.tree()).arguments().given());
        options.keySet().retainAll(List.of("scale", "frequency", "seed", "jitter"));
        return wrap(Words.call("perCell", options, this));
    }

    /** An independent copy: every source inside gets a new seed. */
    public S reseed(long salt) {
        return reseed(new Value.Whole(salt));
    }

    /** An independent copy: every source inside gets a new seed, chosen by a word. */
    public S reseed(String salt) {
        return reseed(Value.of(salt));
    }

    /** An independent copy: every source inside gets a new seed, chosen by a param. */
    public S reseed(Field salt) {
        return reseed(salt.tree());
    }

    private S reseed(Value salt) {
        return wrap(Words.call("reseed", Map.of("salt", salt), this));
    }

    /** Repeats exactly in x and y, with no seam. Feature sizes snap to fit. */
    public S tile(double size) {
        return tile(Noise.constant(size));
    }

    /** Repeats exactly in x and y, with a param for the period. Feature sizes snap to fit. */
    public S tile(Field size) {
        return wrap(Words.call("tile", this, size));
    }

    /** Repeats with a different period along each axis. */
    public S tile(double width, double height) {
        return tile(Noise.constant(width), Noise.constant(height));
    }

    /** Repeats exactly in x and y, with a param for each period. Feature sizes snap to fit. */
    public S tile(Field width, Field height) {
        return wrap(Words.call("tile", this, width, height));
    }

    /**
     * Repeats exactly in x, y and z, with no seam. Feature sizes snap to fit.
     *
     * @since 0.2.0
     */
    public S tile(double width, double height, double depth) {
        return tile(Noise.constant(width), Noise.constant(height), Noise.constant(depth));
    }

    /**
     * Repeats exactly in x, y and z, with params for the periods. Feature sizes snap to fit.
     *
     * @since 0.2.0
     */
    public S tile(Field width, Field height, Field depth) {
        return wrap(Words.call("tile", this, width, height, depth));
    }

    /** Repeats exactly in t, with no jump. Speeds snap to fit. */
    public S loop(double period) {
        return loop(Noise.constant(period));
    }

    /** Repeats exactly in t, with a param for the period. Speeds snap to fit. */
    public S loop(Field period) {
        return wrap(Words.call("loop", this, period));
    }

    /**
     * Reads this only at whole multiples of a step, and blends straight between them, so that a fill costs by the coarse
     * lattice. Give one step, or one for each of x, y and z.
     *
     * @since 0.2.0
     */
    public S sampled(double... steps) {
        return sampled(Words.constants(steps));
    }

    /**
     * Reads this only at whole multiples of steps that are params, and blends straight between them.
     *
     * @since 0.2.0
     */
    public S sampled(Field... steps) {
        return wrap(Words.call("sampled", Map.of("step", Words.list(steps)), this));
    }

    /**
     * A smooth local mean in x and y, out to a radius.
     *
     * @since 0.2.0
     */
    public S blur(double radius) {
        return blur(Noise.constant(radius));
    }

    /**
     * A smooth local mean in x and y, out to a radius that is a param.
     *
     * @since 0.2.0
     */
    public S blur(Field radius) {
        return wrap(Words.call("blur", this, radius));
    }

    /** Blends from this, at an amount of 0, to another at 1. */
    public S mix(S other, double amount) {
        return mix(other, Noise.constant(amount));
    }

    /** Blends from this, at an amount of 0, to another at 1. The amount is a field or a param. */
    public S mix(S other, Field amount) {
        return wrap(Words.call("mix", this, other, amount));
    }
}
