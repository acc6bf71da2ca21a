package dev.knoll.field;

import dev.knoll.internal.tree.Value;
import java.util.Map;

/**
 * A number at each (x, y, z, t). A field is an immutable description, and computes nothing until it is an output of a
 * program. The language reference shows each word with a picture.
 *
 * <p>An argument that is out of range is a {@link dev.knoll.error.NoiseException} at once. A test gives 1 where it holds
 * and 0 elsewhere.
 */
public class Field extends Spatial<Field> {
    Field(Value tree) {
        super(tree);
    }

    @Override
    final Field wrap(Value value) {
        return new Field(value);
    }

    private Field apply(String word, Field... others) {
        return apply(word, Map.of(), others);
    }

    private Field apply(String word, Map<String, Value> options, Field... others) {
        Field[] all = new Field[others.length + 1];
        all[0] = this;
        System.arraycopy(others, 0, all, 1, others.length);
        return new Field(Words.call(word, options, all));
    }

    /** The sum. */
    public Field plus(double other) {
        return plus(Noise.constant(other));
    }

    /** The sum of this and a field or a param. */
    public Field plus(Field other) {
        return apply("plus", other);
    }

    /** The difference. */
    public Field minus(double other) {
        return minus(Noise.constant(other));
    }

    /** This minus a field or a param. */
    public Field minus(Field other) {
        return apply("minus", other);
    }

    /** The product. */
    public Field times(double other) {
        return times(Noise.constant(other));
    }

    /** The product of this and a field or a param. */
    public Field times(Field other) {
        return apply("times", other);
    }

    /** The quotient. */
    public Field div(double other) {
        return div(Noise.constant(other));
    }

    /** This divided by a field or a param. */
    public Field div(Field other) {
        return apply("div", other);
    }

    /** The remainder, with the sign of the divisor. */
    public Field mod(double other) {
        return mod(Noise.constant(other));
    }

    /** The remainder after dividing by a field or a param, with the sign of the divisor. */
    public Field mod(Field other) {
        return apply("mod", other);
    }

    /** A power; NaN where this is negative, unless the exponent is whole. */
    public Field pow(double exponent) {
        return pow(Noise.constant(exponent));
    }

    /** This to the power of a field or a param; NaN where this is negative, unless the exponent is whole. */
    public Field pow(Field exponent) {
        return apply("pow", exponent);
    }

    /** The field upside down. */
    public Field negate() {
        return apply("negate");
    }

    /** Tests whether this is below another. */
    public Field less(double other) {
        return less(Noise.constant(other));
    }

    /** Tests whether this is below a field or a param. */
    public Field less(Field other) {
        return apply("less", other);
    }

    /** Tests whether this is at most another. */
    public Field lessOrEqual(double other) {
        return lessOrEqual(Noise.constant(other));
    }

    /** Tests whether this is at most a field or a param. */
    public Field lessOrEqual(Field other) {
        return apply("lessOrEqual", other);
    }

    /** Tests whether this is above another. */
    public Field greater(double other) {
        return greater(Noise.constant(other));
    }

    /** Tests whether this is above a field or a param. */
    public Field greater(Field other) {
        return apply("greater", other);
    }

    /** Tests whether this is at least another. */
    public Field greaterOrEqual(double other) {
        return greaterOrEqual(Noise.constant(other));
    }

    /** Tests whether this is at least a field or a param. */
    public Field greaterOrEqual(Field other) {
        return apply("greaterOrEqual", other);
    }

    /** Tests whether this is equal to another. */
    public Field equal(double other) {
        return equal(Noise.constant(other));
    }

    /** Tests whether this is equal to a field or a param. */
    public Field equal(Field other) {
        return apply("equal", other);
    }

    /** Tests whether this is different from another. */
    public Field notEqual(double other) {
        return notEqual(Noise.constant(other));
    }

    /** Tests whether this is different from a field or a param. */
    public Field notEqual(Field other) {
        return apply("notEqual", other);
    }

    /** Tests whether neither is 0. */
    public Field and(Field other) {
        return apply("and", other);
    }

    /** Tests whether either is not 0. */
    public Field or(Field other) {
        return apply("or", other);
    }

    /** Tests whether this is 0. */
    public Field not() {
        return apply("not");
    }

    /** With this as the condition: a where it is not 0, else b. The other is not computed. */
    public Field select(double a, double b) {
        return select(Noise.constant(a), Noise.constant(b));
    }

    /** With this as the condition: a where it is not 0, else b. Each may be a field or a param. */
    public Field select(Field a, Field b) {
        return apply("select", a, b);
    }

    /** With this as the condition: the colour a where it is not 0, else the colour b. */
    public ColorField select(ColorField a, ColorField b) {
        return new ColorField(Words.call("select", this, a, b));
    }

    /** Adds finer and fainter copies: natural detail, as in hills and clouds. */
    public Field fbm(int octaves) {
        return fbm(Octaves.of(octaves));
    }

    /** As {@link #fbm(int)}, but with settings such as persistence and lacunarity. */
    public Field fbm(Octaves octaves) {
        return apply("fbm", octaves.options());
    }

    /** Octaves of the absolute value, from 0 to 1: puffs between dark creases. */
    public Field turbulence(int octaves) {
        return turbulence(Octaves.of(octaves));
    }

    /** As {@link #turbulence(int)}, but with settings such as persistence and lacunarity. */
    public Field turbulence(Octaves octaves) {
        return apply("turbulence", octaves.options());
    }

    /** Turbulence stretched over -1 to 1: rounded lumps with sharp valleys. */
    public Field billow(int octaves) {
        return billow(Octaves.of(octaves));
    }

    /** As {@link #billow(int)}, but with settings such as persistence and lacunarity. */
    public Field billow(Octaves octaves) {
        return apply("billow", octaves.options());
    }

    /** Octaves with sharp crests above broad valleys. */
    public Field ridged(int octaves) {
        return ridged(Octaves.of(octaves));
    }

    /** As {@link #ridged(int)}, but with settings such as persistence and lacunarity. */
    public Field ridged(Octaves octaves) {
        return apply("ridged", octaves.options());
    }

    /** Octaves that fade where the ground is already steep: smooth flanks, rough tops. */
    public Field eroded(int octaves) {
        return eroded(Octaves.of(octaves));
    }

    /** As {@link #eroded(int)}, but with settings such as persistence and lacunarity. */
    public Field eroded(Octaves octaves) {
        return apply("eroded", octaves.options());
    }

    /** Octaves that fade where the ground is already steep. {@code erosion} says how much; 0 is plain fbm. */
    public Field eroded(Octaves octaves, double erosion) {
        return eroded(octaves, Noise.constant(erosion));
    }

    /** As {@link #eroded(Octaves, double)}, but with a param for the erosion. */
    public Field eroded(Octaves octaves, Field erosion) {
        return apply("eroded", octaves.with("erosion", erosion.tree()).options());
    }

    /**
     * This height field with branching gullies down its slopes, the largest of them {@code scale} apart.
     *
     * @since 0.2.0
     */
    public Field gullies(double scale) {
        return gullies(Gullies.of(scale));
    }

    /**
     * This height field with branching gullies down its slopes. Peaks and flat ground keep their height.
     *
     * @since 0.2.0
     */
    public Field gullies(Gullies gullies) {
        return apply("gullies", gullies.options());
    }

    /**
     * Where the {@link #gullies(double) gullies} of a scale lie: -1 in creases and 1 on ridges.
     *
     * @since 0.2.0
     */
    public Field gullyMask(double scale) {
        return gullyMask(Gullies.of(scale));
    }

    /**
     * Where the {@link #gullies(Gullies) gullies} with some settings lie: -1 in creases and 1 on ridges.
     *
     * @since 0.2.0
     */
    public Field gullyMask(Gullies gullies) {
        return apply("gullyMask", gullies.options());
    }

    /** Folds negative values up. */
    public Field abs() {
        return apply("abs");
    }

    /** -1, 0 or 1. */
    public Field sign() {
        return apply("sign");
    }

    /** Rounds down to a whole number. */
    public Field floor() {
        return apply("floor");
    }

    /**
     * Rounds to the nearest whole number, and halves up.
     *
     * @since 0.2.0
     */
    public Field round() {
        return apply("round");
    }

    /**
     * Rises with this from 0 to a length, falls back to 0 at twice that, and so on.
     *
     * @since 0.2.0
     */
    public Field pingPong(double length) {
        return pingPong(Noise.constant(length));
    }

    /**
     * Rises with this from 0 to a length that is a param, falls back to 0 at twice that, and so on.
     *
     * @since 0.2.0
     */
    public Field pingPong(Field length) {
        return apply("pingPong", length);
    }

    /** What floor leaves over, from 0 up to 1. */
    public Field fract() {
        return apply("fract");
    }

    /** The square root; NaN below 0. */
    public Field sqrt() {
        return apply("sqrt");
    }

    /** e to this. */
    public Field exp() {
        return apply("exp");
    }

    /** The natural logarithm; NaN below 0. */
    public Field log() {
        return apply("log");
    }

    /** The sine, of radians. */
    public Field sin() {
        return apply("sin");
    }

    /** The cosine, of radians. */
    public Field cos() {
        return apply("cos");
    }

    /** The tangent, of radians. */
    public Field tan() {
        return apply("tan");
    }

    /**
     * The arcsine, from -PI / 2 to PI / 2, of this clamped to between -1 and 1.
     *
     * @since 0.2.0
     */
    public Field asin() {
        return apply("asin");
    }

    /**
     * The arccosine, from 0 to PI, of this clamped to between -1 and 1.
     *
     * @since 0.2.0
     */
    public Field acos() {
        return apply("acos");
    }

    /**
     * The arctangent, from -PI / 2 to PI / 2.
     *
     * @since 0.2.0
     */
    public Field atan() {
        return apply("atan");
    }

    /**
     * The hyperbolic tangent, which squeezes any field to between -1 and 1 with no crease.
     *
     * @since 0.2.0
     */
    public Field tanh() {
        return apply("tanh");
    }

    /** The direction of the vector (x, this), from -PI to PI. */
    public Field atan2(Field x) {
        return apply("atan2", x);
    }

    /** The lower of the two. */
    public Field min(double other) {
        return min(Noise.constant(other));
    }

    /** The lower of this and a field or a param. */
    public Field min(Field other) {
        return apply("min", other);
    }

    /** The higher of the two. */
    public Field max(double other) {
        return max(Noise.constant(other));
    }

    /** The higher of this and a field or a param. */
    public Field max(Field other) {
        return apply("max", other);
    }

    /**
     * The lowest of this and some others.
     *
     * @since 0.2.0
     */
    public Field min(Field other, Field... more) {
        return apply("min", more.length == 0 ? Map.of() : Map.of("more", Words.list(more)), other);
    }

    /**
     * The highest of this and some others.
     *
     * @since 0.2.0
     */
    public Field max(Field other, Field... more) {
        return apply("max", more.length == 0 ? Map.of() : Map.of("more", Words.list(more)), other);
    }

    /** min, with the crease rounded off where the two are within k. */
    public Field smoothMin(Field other, double k) {
        return smoothMin(other, Noise.constant(k));
    }

    /** The lower of the two, with the crease rounded off where they are within k, a field or a param. */
    public Field smoothMin(Field other, Field k) {
        return apply("smoothMin", other, k);
    }

    /** max, with the crease rounded off where the two are within k. */
    public Field smoothMax(Field other, double k) {
        return smoothMax(other, Noise.constant(k));
    }

    /** The higher of the two, with the crease rounded off where they are within k, a field or a param. */
    public Field smoothMax(Field other, Field k) {
        return apply("smoothMax", other, k);
    }

    /** Cuts off what lies outside a range. */
    public Field clamp(double low, double high) {
        return clamp(Noise.constant(low), Noise.constant(high));
    }

    /** Cuts off what lies outside a range whose ends are fields or params. */
    public Field clamp(Field low, Field high) {
        return apply("clamp", low, high);
    }

    /** 0 below an edge, and 1 from the edge up. */
    public Field step(double edge) {
        return step(Noise.constant(edge));
    }

    /** 0 below an edge, and 1 from the edge up. The edge is a field or a param. */
    public Field step(Field edge) {
        return edge.apply("step", this);
    }

    /** An S-curve from 0 to 1 between two edges: a soft mask. */
    public Field smoothstep(double from, double to) {
        return smoothstep(Noise.constant(from), Noise.constant(to));
    }

    /** An S-curve from 0 to 1 between two edges that are fields or params: a soft mask. */
    public Field smoothstep(Field from, Field to) {
        return from.apply("smoothstep", to, this);
    }

    /** A mask: 1 where this reaches a level, else 0. */
    public Field threshold(double level) {
        return threshold(Noise.constant(level));
    }

    /** A mask: 1 where this reaches a level that is a field or a param, else 0. */
    public Field threshold(Field level) {
        return apply("threshold", level);
    }

    /** A mask whose edge is blurred from level - soft to level + soft. */
    public Field threshold(double level, double soft) {
        return threshold(Noise.constant(level), Noise.constant(soft));
    }

    /** A mask whose edge is blurred from level - soft to level + soft. Both may be fields or params. */
    public Field threshold(Field level, Field soft) {
        return apply("threshold", Map.of("soft", soft.tree()), level);
    }

    /** Stretches the range a to b onto c to d, with no clamping. */
    public Field remap(double a, double b, double c, double d) {
        return remap(Noise.constant(a), Noise.constant(b), Noise.constant(c), Noise.constant(d));
    }

    /** Stretches the range a to b onto c to d, with no clamping. The four ends may be params. */
    public Field remap(Field a, Field b, Field c, Field d) {
        return apply("remap", Map.of("from", Words.list(a, b), "to", Words.list(c, d)));
    }

    /** Reshapes values along straight lines through knots, and stays level past the ends. */
    public Field curve(Knot... knots) {
        return apply("curve", Map.of("points", Words.list(knots, Knot::pair)));
    }

    /**
     * Reshapes values along a smooth curve through knots, and stays level past the ends. With no slopes given it never
     * overshoots a knot. A knot's result may be a field, so splines nest.
     *
     * @since 0.2.0
     */
    public Field spline(Knot... knots) {
        return apply("spline", Map.of("knots", Words.list(knots, Knot::pair)));
    }

    /**
     * Rounds down to shelves at some rising heights; the lowest takes all below it.
     *
     * @param soft the share of each shelf, from 0 to 1, that is a ramp to the next
     * @since 0.2.0
     */
    public Field terrace(double[] levels, double soft) {
        return terrace(Words.constants(levels), Noise.constant(soft));
    }

    /**
     * Rounds down to shelves at some rising heights, with params for the heights and for the share that is a ramp.
     *
     * @since 0.2.0
     */
    public Field terrace(Field[] levels, Field soft) {
        return apply("terrace", Map.of("levels", Words.list(levels), "soft", soft.tree()));
    }

    /**
     * 1 where this equals one of the numbers, else 0.
     *
     * @since 0.2.0
     */
    public Field among(double... numbers) {
        return apply("among", Map.of("numbers", Words.list(Words.constants(numbers))));
    }

    /** Rounds down to flat shelves, so many for each unit of value. */
    public Field terrace(double steps) {
        return terrace(Noise.constant(steps));
    }

    /** Rounds down to flat shelves, with a param for how many there are to each unit of value. */
    public Field terrace(Field steps) {
        return apply("terrace", Map.of("steps", steps.tree()));
    }

    /** Shelves of which a share, from 0 to 1, is a ramp to the next. */
    public Field terrace(double steps, double soft) {
        return terrace(Noise.constant(steps), Noise.constant(soft));
    }

    /** As {@link #terrace(double, double)}, but with params for the steps and for the share that is a ramp. */
    public Field terrace(Field steps, Field soft) {
        return apply("terrace", Map.of("steps", steps.tree(), "soft", soft.tree()));
    }

    /** Spreads values evenly from 0 to 1. For fields that look alike everywhere. */
    public Field uniform() {
        return apply("uniform");
    }

    /**
     * Spreads the values within a region evenly from 0 to 1, for a field that does not look alike everywhere.
     *
     * @since 0.2.0
     */
    public Field uniform(Extent region) {
        return apply("uniform", region.options());
    }

    /** Gives a field that is uniform on 0 to 1 another distribution. */
    public Field distribute(Distribution distribution) {
        return apply("distribute", Map.of("distribution", distribution.tree()));
    }

    /** The mean of samples a step apart: a slight blur. */
    public Field smoother(double step) {
        return smoother(Noise.constant(step));
    }

    /** The mean of samples a step apart, with a param for the step: a slight blur. */
    public Field smoother(Field step) {
        return apply("smoother", Map.of("step", step.tree()));
    }

    /** Half the difference of samples a step apart: only quick changes remain. */
    public Field rougher(double step) {
        return rougher(Noise.constant(step));
    }

    /** Half the difference of samples a step apart, with a param for the step: only quick changes remain. */
    public Field rougher(Field step) {
        return apply("rougher", Map.of("step", step.tree()));
    }

    /** The least of samples a step apart: valleys widen. */
    public Field adjacentMin(double step) {
        return adjacentMin(Noise.constant(step));
    }

    /** The least of samples a step apart, with a param for the step: valleys widen. */
    public Field adjacentMin(Field step) {
        return apply("adjacentMin", Map.of("step", step.tree()));
    }

    /** The greatest of samples a step apart: peaks widen. */
    public Field adjacentMax(double step) {
        return adjacentMax(Noise.constant(step));
    }

    /** The greatest of samples a step apart, with a param for the step: peaks widen. */
    public Field adjacentMax(Field step) {
        return apply("adjacentMax", Map.of("step", step.tree()));
    }

    /** The exact rate of change along {@link Noise#x()}, {@code y()}, {@code z()} or {@code t()}. */
    public Field derivative(Field along) {
        return apply("derivative", along);
    }

    /** Steepness in x and y, as rise over run. */
    public Field slope() {
        return apply("slope");
    }

    /** The x part of a wind that blows along the contours. */
    public Field curlX() {
        return apply("curlX");
    }

    /** The y part of a wind that blows along the contours. */
    public Field curlY() {
        return apply("curlY");
    }

    /**
     * Steepness along a surface, as rise over run.
     *
     * @since 0.2.0
     */
    public Field slope(Surface surface) {
        return apply("slope", Map.of("surface", Words.choice(surface)));
    }

    /**
     * The x part, or on a sphere the eastward part, of a wind that blows along the contours.
     *
     * @since 0.2.0
     */
    public Field curlX(Surface surface) {
        return apply("curlX", Map.of("surface", Words.choice(surface)));
    }

    /**
     * The y part, or on a sphere the southward part, of a wind that blows along the contours.
     *
     * @since 0.2.0
     */
    public Field curlY(Surface surface) {
        return apply("curlY", Map.of("surface", Words.choice(surface)));
    }

    /**
     * Colours this by its value, weighing the stops by their alpha, so that a fade to clear has no fringe. The result has
     * straight alpha, like any colour.
     *
     * @since 0.2.0
     */
    public ColorField rampPremultiplied(Stop... stops) {
        return new ColorField(Words.with(ramp(stops).tree(), Map.of("blend", Value.of("premultiplied"))));
    }

    /**
     * With this times a strength as a relief on a surface, its normals as colours. On a sphere red points east.
     *
     * @since 0.2.0
     */
    public ColorField normalMap(double strength, Green green, Surface surface) {
        return normalMap(Noise.constant(strength), green, surface);
    }

    /**
     * With this times a param as a relief on a surface, its normals as colours. On a sphere red points east.
     *
     * @since 0.2.0
     */
    public ColorField normalMap(Field strength, Green green, Surface surface) {
        return new ColorField(Words.with(normalMap(strength, green).tree(), Map.of("surface", Words.choice(surface))));
    }

    /** Colours this by its value, blending between stops. */
    public ColorField ramp(Stop... stops) {
        return new ColorField(Words.call("ramp", Map.of("stops", Words.list(stops, Stop::pair)), this));
    }

    /** With this as a relief, its normals as colours: red along x, green along y ({@link Green#DOWN}), blue up. */
    public ColorField normalMap() {
        return new ColorField(Words.call("normalMap", this));
    }

    /** As {@link #normalMap()}, but with the height multiplied by a strength. */
    public ColorField normalMap(double strength) {
        return normalMap(Noise.constant(strength));
    }

    /** As {@link #normalMap()}, but with the height multiplied by a strength that is a param. */
    public ColorField normalMap(Field strength) {
        return new ColorField(Words.call("normalMap", Map.of("strength", strength.tree()), this));
    }

    /**
     * With this times a strength as a relief, its normals as colours, with green pointing as an engine expects.
     *
     * @since 0.2.0
     */
    public ColorField normalMap(double strength, Green green) {
        return normalMap(Noise.constant(strength), green);
    }

    /**
     * With this times a param as a relief, its normals as colours, with green pointing as an engine expects.
     *
     * @since 0.2.0
     */
    public ColorField normalMap(Field strength, Green green) {
        return new ColorField(
                Words.call("normalMap", Map.of("strength", strength.tree(), "green", Words.choice(green)), this));
    }

    /**
     * Level around each point, or across a network's lines, within half a radius, and eased back to this at the radius.
     *
     * @since 0.2.0
     */
    public Field flatten(Places places, double radius) {
        return flatten(places, Noise.constant(radius));
    }

    /**
     * Level around each point, or across a network's lines, within half of a radius that is a param.
     *
     * @since 0.2.0
     */
    public Field flatten(Places places, Field radius) {
        return new Field(Words.call("flatten", Map.of("places", places.tree(), "radius", radius.tree()), this));
    }
}
