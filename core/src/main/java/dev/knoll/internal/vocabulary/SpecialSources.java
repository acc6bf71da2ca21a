package dev.knoll.internal.vocabulary;

import dev.knoll.internal.lower.Call;
import dev.knoll.internal.lower.Placement;
import dev.knoll.internal.noise.Blue;
import dev.knoll.internal.noise.Gabor;
import dev.knoll.internal.noise.Kernel;
import dev.knoll.internal.noise.LatticeKernel;
import dev.knoll.internal.noise.Midpoint;
import dev.knoll.internal.noise.OpenSimplex;
import dev.knoll.internal.noise.Sparse;
import dev.knoll.internal.noise.Voss;
import dev.knoll.internal.noise.Wavelet;
import dev.knoll.internal.term.Term;
import dev.knoll.internal.tree.Allowed;
import dev.knoll.internal.tree.Kind;
import dev.knoll.internal.tree.Slot;
import dev.knoll.internal.tree.Value;
import java.util.List;

/** The sources that one picks for a particular look or spectrum. */
final class SpecialSources {
    /** Values nearer to zero than this are left as they are: all but one in a hundred. */
    private static final double KNEE = 0.8;

    private SpecialSources() {}

    static List<Word> words() {
        return List.of(openSimplex(), midpoint(), voss(), gabor(), sparse(), wavelet(), blue());
    }

    private static Word openSimplex() {
        return Sources.declare("openSimplex", 2, 4, "K.jpg's OpenSimplex2: like simplex, and fuller in 3D and 4D.")
                .takes(Slot.option("smooth", Kind.FLAG, "true for the wider kernel: softer, and better for ridges")
                        .orElse(new Value.Flag(false)))
                .example("openSimplex(scale: 48)")
                .givesField(Sources.placed(at -> at.shifted(
                        OpenSimplex.of(at.dimensions(), at.seed(), at.call().flag("smooth")))));
    }

    private static Word midpoint() {
        return Sources.declare(
                        "midpoint",
                        1,
                        2,
                        "Midpoint displacement in 1D and diamond-square in 2D: jagged skylines and plasma clouds, without end.")
                .takes(
                        Slot.number(
                                "levels",
                                8,
                                Allowed.wholeBetween(1, 16),
                                "how often a cell is halved; the finest detail is scale / 2^levels"),
                        Slot.number(
                                "roughness",
                                0.5,
                                Allowed.UNIT,
                                "higher is more jagged; in 1D, 0.5 is a random walk within each cell"))
                .example("midpoint(scale: 128)")
                .givesField(Sources.placed(at -> limited(
                        at,
                        Midpoint.of(
                                at.dimensions(),
                                at.seed(),
                                at.call().whole("levels"),
                                at.call().number("roughness")))));
    }

    private static Word voss() {
        return Sources.declare(
                        "voss",
                        1,
                        1,
                        "Voss-McCartney pink noise, one value in each cell: flicker, melodies, rain on a roof.")
                .takes(Slot.number(
                        "rows", 16, Allowed.wholeBetween(1, 30), "the octaves that it spans; more add slower drifts"))
                .example("voss(x, scale: 2, rows: 8)")
                .givesField(Sources.placed(at -> {
                    Voss kernel = Voss.of(at.seed(), at.call().whole("rows"));
                    return limited(kernel, at.aligned(kernel));
                }));
    }

    private static Word gabor() {
        return Sources.declare(
                        "gabor",
                        2,
                        3,
                        "Ripples, each `scale` long, in one direction or in all: dunes, fur, brushed metal.")
                .takes(
                        Slot.option(
                                "orientation",
                                Kind.NUMBER,
                                "the direction across the stripes, in radians from x towards y; all directions if left out"),
                        Slot.number(
                                "bandwidth",
                                1,
                                Allowed.between(0.1, 4),
                                "the spread of wavelengths, in octaves; lower gives longer, more regular stripes"))
                .example("gabor(scale: 16, orientation: 0.5)")
                .givesField(Sources.placed(at -> {
                    Call call = at.call();
                    double bandwidth = call.number("bandwidth");
                    return limited(
                            at,
                            call.has("orientation")
                                    ? Gabor.oriented(at.dimensions(), at.seed(), bandwidth, call.number("orientation"))
                                    : Gabor.isotropic(at.dimensions(), at.seed(), bandwidth));
                }));
    }

    private static Word sparse() {
        return Sources.declare(
                        "sparse",
                        2,
                        3,
                        "J. P. Lewis's sparse convolution: bumps and dents of radius `scale` at random points, with no grain.")
                .takes(Slot.number(
                        "density",
                        8,
                        Allowed.between(0, 64).butNotZero(),
                        "bumps to a cell; under 1 they stand alone, and more merge into clouds"))
                .example("sparse(scale: 24)")
                .givesField(Sources.placed(at -> limited(
                        at, Sparse.of(at.dimensions(), at.seed(), at.call().number("density")))));
    }

    private static Word wavelet() {
        return Sources.declare(
                        "wavelet",
                        2,
                        3,
                        "Cook and DeRose's band-limited noise: waves one to two `scale` long and no others, so octaves stay apart.")
                .example("wavelet(scale: 16)")
                .givesField(Sources.placed(at -> limited(at, Wavelet.of(at.dimensions(), at.seed()))));
    }

    private static Word blue() {
        return Sources.declare(
                        "blue",
                        2,
                        2,
                        "A dither mask, uniform from 0 to 1: the cells under any level are evenly spread. It tiles every 128 cells.")
                .example("blue(scale: 2)")
                .givesField(Sources.placed(at -> at.aligned(Blue.of(at.seed()))));
    }

    private static Term limited(Placement at, LatticeKernel kernel) {
        return limited(kernel, at.shifted(kernel));
    }

    /** Brings a bell-shaped sum inside [-1, 1]: past the knee, a parabola levels it off with no crease. */
    private static Term limited(Kernel kernel, Term sum) {
        if ((float) kernel.range().magnitude() <= 1) {
            return sum;
        }
        Term near = sum.clamp(KNEE - 2, 2 - KNEE);
        Term excess = near.minus(near.clamp(-KNEE, KNEE));
        return near.minus(excess.times(excess.abs()).over(4 * (1 - KNEE))).clamp(-1, 1);
    }
}
