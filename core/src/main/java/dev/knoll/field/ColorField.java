package dev.knoll.field;

import dev.knoll.internal.tree.Value;
import java.util.Map;

/** A colour at each (x, y, z, t): sRGB channels from 0 to 1, with straight alpha. Immutable, like a {@link Field}. */
public final class ColorField extends Spatial<ColorField> {
    ColorField(Value tree) {
        super(tree);
    }

    @Override
    ColorField wrap(Value value) {
        return new ColorField(value);
    }

    /** Darker or brighter; alpha is kept. */
    public ColorField times(double brightness) {
        return times(Noise.constant(brightness));
    }

    /** Darker or brighter by a field or a param; alpha is kept. */
    public ColorField times(Field brightness) {
        return wrap(Words.call("times", this, brightness));
    }

    /** Tinted by another colour; this one's alpha is kept. */
    public ColorField times(ColorField tint) {
        return wrap(Words.call("times", this, tint));
    }

    /** With another colour's light added; this one's alpha is kept. */
    public ColorField plus(ColorField light) {
        return wrap(Words.call("plus", this, light));
    }

    /** With another colour's light taken away; this one's alpha is kept. */
    public ColorField minus(ColorField light) {
        return wrap(Words.call("minus", this, light));
    }

    /** Lit from an image's top left, as if it lay on a relief whose height is in the units of x and y. */
    public ColorField shade(Field height) {
        return wrap(Words.call("shade", this, height));
    }

    /** As {@link #shade(Field)}, but with the height multiplied by a strength, and light from an angle in radians. */
    public ColorField shade(Field height, double strength, double light) {
        return shade(height, Noise.constant(strength), Noise.constant(light));
    }

    /** As {@link #shade(Field, double, double)}, but with params for the strength and for the angle of the light. */
    public ColorField shade(Field height, Field strength, Field light) {
        return wrap(Words.call("shade", Map.of("strength", strength.tree(), "light", light.tree()), this, height));
    }

    /**
     * Lit as if it lay on a relief on a surface, from the top left of its picture: on a sphere, the north-west.
     *
     * @since 0.2.0
     */
    public ColorField shade(Field height, Surface surface) {
        return wrap(Words.call("shade", Map.of("surface", Words.choice(surface)), this, height));
    }

    /**
     * Lit as if it lay on a relief on a surface, with the height multiplied by a strength. The light comes from an angle in
     * radians, from x toward y or from east toward south.
     *
     * @since 0.2.0
     */
    public ColorField shade(Field height, double strength, double light, Surface surface) {
        return shade(height, Noise.constant(strength), Noise.constant(light), surface);
    }

    /**
     * Lit as if it lay on a relief on a surface, with params for the strength and for the angle of the light.
     *
     * @since 0.2.0
     */
    public ColorField shade(Field height, Field strength, Field light, Surface surface) {
        return wrap(Words.with(shade(height, strength, light).tree(), Map.of("surface", Words.choice(surface))));
    }

    /**
     * Blends from this, at an amount of 0, to another at 1, weighing each by its alpha, so that a fade to clear has no
     * fringe. The result has straight alpha, like any colour.
     *
     * @since 0.2.0
     */
    public ColorField mixPremultiplied(ColorField other, Field amount) {
        return wrap(Words.call("mix", Map.of("blend", Value.of("premultiplied")), this, other, amount));
    }

    /**
     * The red channel, from 0 to 1.
     *
     * @since 0.2.0
     */
    public Field red() {
        return channel("r");
    }

    /**
     * The green channel, from 0 to 1.
     *
     * @since 0.2.0
     */
    public Field green() {
        return channel("g");
    }

    /**
     * The blue channel, from 0 to 1.
     *
     * @since 0.2.0
     */
    public Field blue() {
        return channel("b");
    }

    /**
     * The alpha channel, from 0 to 1.
     *
     * @since 0.2.0
     */
    public Field alpha() {
        return channel("a");
    }

    private Field channel(String name) {
        return new Field(Words.call("channel", Map.of("name", Value.of(name)), this));
    }

    /**
     * How bright this looks, from 0 to 1: the luma of BT.709, from the sRGB channels as they are.
     *
     * @since 0.2.0
     */
    public Field luminance() {
        return new Field(Words.call("luminance", this));
    }
}
