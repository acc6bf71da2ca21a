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

    /** The same, with a field or a param. */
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

    /** The same, with the height multiplied by a strength, and the light coming from an angle in radians. */
    public ColorField shade(Field height, double strength, double light) {
        return shade(height, Noise.constant(strength), Noise.constant(light));
    }

    /** The same, with params. */
    public ColorField shade(Field height, Field strength, Field light) {
        return wrap(Words.call("shade", Map.of("strength", strength.tree(), "light", light.tree()), this, height));
    }
}
