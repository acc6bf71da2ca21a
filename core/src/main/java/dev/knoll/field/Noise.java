package dev.knoll.field;

import dev.knoll.error.NoiseException;
import dev.knoll.internal.text.Phrases;
import dev.knoll.internal.tree.Colors;
import dev.knoll.internal.tree.Value;
import java.util.Map;

/**
 * Where fields start: coordinates, params, sources and colours. Import it statically.
 *
 * <pre>{@code
 * Field hills = simplex().scale(300).fbm(6);
 * Field island = hills.plus(0.4).minus(radius().div(450).pow(2));
 * NoiseProgram world = NoiseProgram.of(Outputs.field("island", island)).withSeed(42);
 * }</pre>
 *
 * <p>A source takes its coordinates, and their count is its dimension; with none, they are x and y.
 */
public final class Noise {
    private Noise() {}

    /** The coordinate that grows to the right. */
    public static Field x() {
        return new Field(Words.call("x"));
    }

    /** The coordinate that grows down an image. */
    public static Field y() {
        return new Field(Words.call("y"));
    }

    /** Height above the ground plane. */
    public static Field z() {
        return new Field(Words.call("z"));
    }

    /** Time. */
    public static Field t() {
        return new Field(Words.call("t"));
    }

    /** The distance of (x, y) from the origin. */
    public static Field radius() {
        return new Field(Words.call("radius"));
    }

    /** The direction of (x, y), from -PI to PI. */
    public static Field angle() {
        return new Field(Words.call("angle"));
    }

    /** The same number everywhere. */
    public static Field constant(double value) {
        return new Field(Value.of(value));
    }

    /** A number that stays adjustable through {@code NoiseProgram.withParam}. Make each param once, and reuse it. */
    public static Field param(String name, double defaultValue, double min, double max) {
        return new Field(Words.call(
                "param",
                Map.of(
                        "name",
                        Value.of(name),
                        "default",
                        Value.of(defaultValue),
                        "range",
                        Value.list(Value.of(min), Value.of(max)))));
    }

    /** One colour everywhere: {@code "#rgb"}, {@code "#rrggbb"} or {@code "#rrggbbaa"}. */
    public static ColorField color(String hex) {
        if (!Colors.isColor(hex)) {
            throw new NoiseException(Phrases.quote(hex) + " is not a colour; write '#rgb', '#rrggbb' or '#rrggbbaa'");
        }
        return new ColorField(Value.of(hex));
    }

    /** An opaque colour from one field for each channel, each from 0 to 1. */
    public static ColorField rgb(Field r, Field g, Field b) {
        return new ColorField(Words.call("rgb", r, g, b));
    }

    /** The same, with opacity. */
    public static ColorField rgb(Field r, Field g, Field b, Field a) {
        return new ColorField(Words.call("rgb", r, g, b, a));
    }

    /** One independent value in each cell; 1 to 4 coordinates. */
    public static Source.White white(Field... coordinates) {
        return new Source.White(Words.call("white", coordinates));
    }

    /** Random heights at lattice points, blended; 1 to 4 coordinates. */
    public static Source.ValueNoise value(Field... coordinates) {
        return new Source.ValueNoise(Words.call("value", coordinates));
    }

    /** Gradient noise: even, rolling blobs; 1 to 4 coordinates. */
    public static Source.Perlin perlin(Field... coordinates) {
        return new Source.Perlin(Words.call("perlin", coordinates));
    }

    /** Gradient noise on triangles: rounder and bolder; 1 to 4 coordinates. */
    public static Source.Simplex simplex(Field... coordinates) {
        return new Source.Simplex(Words.call("simplex", coordinates));
    }

    /** Gradient noise on the OpenSimplex2 lattices; 2 to 4 coordinates. */
    public static Source.OpenSimplex openSimplex(Field... coordinates) {
        return new Source.OpenSimplex(Words.call("openSimplex", coordinates));
    }

    /** Distances, in cells, to scattered points; 1 to 4 coordinates. */
    public static Source.Cellular cellular(Field... coordinates) {
        return new Source.Cellular(Words.call("cellular", coordinates));
    }

    /** A sum of sines that is uniform from 0 to 1; 1 to 3 coordinates. */
    public static Source.Hill hill(Field... coordinates) {
        return new Source.Hill(Words.call("hill", coordinates));
    }

    /** Sines with random phases, whose period is the scale; 1 or 2 coordinates. */
    public static Source.Spectral spectral(Field... coordinates) {
        return new Source.Spectral(Words.call("spectral", coordinates));
    }

    /** Midpoint displacement, or diamond-square; 1 or 2 coordinates. */
    public static Source.Midpoint midpoint(Field... coordinates) {
        return new Source.Midpoint(Words.call("midpoint", coordinates));
    }

    /** Voss-McCartney pink noise; 1 coordinate, x if none is given. */
    public static Source.Voss voss(Field... coordinates) {
        return new Source.Voss(Words.call("voss", coordinates));
    }

    /** Ripples of one wavelength; 2 or 3 coordinates. */
    public static Source.Gabor gabor(Field... coordinates) {
        return new Source.Gabor(Words.call("gabor", coordinates));
    }

    /** Sparse convolution: scattered soft blobs; 2 or 3 coordinates. */
    public static Source.Sparse sparse(Field... coordinates) {
        return new Source.Sparse(Words.call("sparse", coordinates));
    }

    /** Noise in one octave of frequencies; 2 or 3 coordinates. */
    public static Source.Wavelet wavelet(Field... coordinates) {
        return new Source.Wavelet(Words.call("wavelet", coordinates));
    }

    /** A dither mask, uniform from 0 to 1; 2 coordinates. */
    public static Source.Blue blue(Field... coordinates) {
        return new Source.Blue(Words.call("blue", coordinates));
    }
}
