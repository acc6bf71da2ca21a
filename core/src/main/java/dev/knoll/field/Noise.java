package dev.knoll.field;

import com.badlogic.gdx.files.FileHandle;
import dev.knoll.error.NoiseException;
import dev.knoll.internal.resource.Raster;
import dev.knoll.internal.text.Phrases;
import dev.knoll.internal.tree.Colors;
import dev.knoll.internal.tree.Limits;
import dev.knoll.internal.tree.Value;
import dev.knoll.io.internal.DataFiles;
import java.util.Arrays;
import java.util.List;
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

    /** One number everywhere. */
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

    /** A colour from one field for each channel and one for opacity, each from 0 to 1. */
    public static ColorField rgb(Field r, Field g, Field b, Field a) {
        return new ColorField(Words.call("rgb", r, g, b, a));
    }

    /**
     * Heights from a file, which is read now: a PNG's brightness or the levels of a square {@code .r16} or {@code .raw}, from 0
     * to 1, or the values of a square {@code .f32}. A PNG needs {@code ar.com.hjg:pngj} on the class path.
     *
     * @throws NoiseException if the file cannot be read, is damaged, or passes the size limit
     * @since 0.2.0
     */
    public static Field heightmap(FileHandle file, Sampling sampling) {
        return new Field(Words.call(
                "heightmap",
                sampling.with("file", DataFiles.heights(file, DataFiles.read(file), 0))
                        .options()));
    }

    /**
     * Heights from a {@code .r16}, {@code .raw} or {@code .f32} file with so many samples in a row, which is read now.
     *
     * @throws NoiseException if the file cannot be read, has no whole number of rows, or passes the size limit
     * @since 0.2.0
     */
    public static Field heightmap(FileHandle file, int width, Sampling sampling) {
        Value data = DataFiles.heights(file, DataFiles.read(file), width);
        return new Field(Words.call(
                "heightmap",
                sampling.with("file", data).with("width", Value.of(width)).options()));
    }

    /**
     * The colours of a PNG, which is read now. It needs {@code ar.com.hjg:pngj} on the class path.
     *
     * @throws NoiseException if the file cannot be read, is damaged, or passes the size limit
     * @since 0.2.0
     */
    public static ColorField image(FileHandle file, Sampling sampling) {
        return new ColorField(Words.call(
                "image",
                sampling.with("file", DataFiles.colors(file, DataFiles.read(file)))
                        .options()));
    }

    /**
     * A copy of some numbers, row after row, read as an image is.
     *
     * @throws NoiseException unless they make whole rows of this width, within the size limit
     * @since 0.2.0
     */
    public static Field grid(float[] values, int width, Sampling sampling) {
        if (width < 1 || values.length < width || values.length % width != 0 || values.length > Limits.PIXELS) {
            throw new NoiseException("grid: the values must make whole rows, and number 1 to " + Limits.PIXELS
                    + "; there are " + values.length + " in rows of " + width);
        }
        Raster raster = Raster.of(width, values.length / width, index -> values[index]);
        return new Field(Words.call(
                "grid", sampling.with("rows", new Value.Data(List.of(raster))).options()));
    }

    /**
     * A field that the game may replace through {@code NoiseProgram.withInput}.
     *
     * @since 0.2.0
     */
    public static Field input(String name, Field untilSupplied) {
        return new Field(Words.call("input", Map.of("name", Value.of(name), "default", untilSupplied.tree())));
    }

    /**
     * An opaque colour from its hue, in turns from red, and its saturation and value, from 0 to 1.
     *
     * @since 0.2.0
     */
    public static ColorField hsv(Field h, Field s, Field v) {
        return new ColorField(Words.call("hsv", h, s, v));
    }

    /**
     * A colour from its hue, in turns from red, and its saturation, value and opacity, from 0 to 1.
     *
     * @since 0.2.0
     */
    public static ColorField hsv(Field h, Field s, Field v, Field a) {
        return new ColorField(Words.call("hsv", h, s, v, a));
    }

    /**
     * The length of a vector of one to four parts.
     *
     * @since 0.2.0
     */
    public static Field length(Field... parts) {
        return new Field(Words.call("length", parts));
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

    /**
     * A line through two or more places, all {@code {x, y}} or all {@code {x, y, z}}.
     *
     * @since 0.2.0
     */
    public static Network.Path path(double[]... places) {
        return path(Arrays.stream(places).map(Words::constants).toArray(Field[][]::new));
    }

    /**
     * A line through two or more places, whose coordinates may be params.
     *
     * @since 0.2.0
     */
    public static Network.Path path(Field[]... places) {
        return new Network.Path(Words.call("path", Map.of("through", Words.list(places, Words::list))));
    }

    /**
     * The rivers and lakes that drain a height field, in world units, found on nodes {@code spacing} apart.
     *
     * @since 0.2.0
     */
    public static Rivers rivers(Field height, double spacing) {
        return rivers(height, constant(spacing));
    }

    /**
     * The rivers and lakes that drain a height field, found on nodes whose spacing is a param.
     *
     * @since 0.2.0
     */
    public static Rivers rivers(Field height, Field spacing) {
        return new Rivers(Words.call("rivers", Map.of("spacing", spacing.tree()), height));
    }
}
