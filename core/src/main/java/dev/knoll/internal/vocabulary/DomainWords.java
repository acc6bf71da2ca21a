package dev.knoll.internal.vocabulary;

import static dev.knoll.internal.vocabulary.Declare.F_OR_COLOR;
import static dev.knoll.internal.vocabulary.Declare.field;

import dev.knoll.internal.lower.Call;
import dev.knoll.internal.lower.Frame;
import dev.knoll.internal.lower.Placement;
import dev.knoll.internal.lower.Repeats;
import dev.knoll.internal.noise.Cellular;
import dev.knoll.internal.noise.LatticeKernel;
import dev.knoll.internal.term.Op;
import dev.knoll.internal.term.Term;
import dev.knoll.internal.tree.Allowed;
import dev.knoll.internal.tree.Arguments;
import dev.knoll.internal.tree.Kind;
import dev.knoll.internal.tree.Signature;
import dev.knoll.internal.tree.Slot;
import java.util.List;
import java.util.function.Function;

/** Words that read a field or a colour somewhere else. */
final class DomainWords {
    private static final List<String> AXES = List.of("x", "y", "z", "t");
    private static final List<String> MOVES = List.of("dx", "dy", "dz");
    private static final List<Cellular.Result> SITES =
            List.of(Cellular.Result.SITE_X, Cellular.Result.SITE_Y, Cellular.Result.SITE_Z);

    private DomainWords() {}

    static List<Word> words() {
        return List.of(
                domain("at", "Reads the field with other fields in place of its coordinates.")
                        .takes(AXES.stream()
                                .map(axis -> Slot.option(axis, Kind.FIELD, "what " + axis + " stands for"))
                                .toArray(Slot[]::new))
                        .rule(arguments -> {
                            if (AXES.stream().noneMatch(arguments::has)) {
                                throw arguments.error("give at least one of x:, y:, z: and t:");
                            }
                        })
                        .example("perlin(scale: 24).at(x: abs(x), y: y / 3)")
                        .givesAlike(call -> in(call, DomainWords::at)),
                domain("shift", "Moves the picture: what was at the origin is now at (dx, dy, dz).")
                        .takes(
                                field("dx", "the move along x"),
                                field("dy", "the move along y"),
                                field("dz", "the move along z").optional())
                        .example("cos(radius / 6).shift(60, 30)")
                        .givesAlike(call -> in(call, c -> moved(c, -1))),
                domain("zoom", "Magnifies the picture about the origin, in x, y and z.")
                        .takes(field("k", "2 makes features twice as large").within(Allowed.ANY.butNotZero()))
                        .example("cellular(scale: 20).zoom(3)")
                        .givesAlike(call -> in(call, DomainWords::zoomed)),
                domain("rotate", "Turns the picture about the origin, from x toward y.")
                        .takes(field("radians", "the angle; a field gives a swirl"))
                        .example("perlin(scale: [80, 10]).rotate(PI / 6)")
                        .givesAlike(call -> in(call, DomainWords::rotated)),
                domain("warp", "Reads the field at (x + dx, y + dy, z + dz): straight lines wander and blobs smear.")
                        .takes(
                                field("dx", "how far along x to look").optional(),
                                field("dy", "how far along y to look").optional(),
                                field("dz", "how far along z to look").optional(),
                                Slot.option(
                                        "by",
                                        Kind.FIELD,
                                        "in place of dx and dy: one field, reseeded for each axis (z too, if f uses z)"),
                                Slot.option("strength", Kind.FIELD, "the distance that `by` is multiplied by")
                                        .orElse(1))
                        .rule(DomainWords::checkWarp)
                        .example("cellular(scale: 40).warp(by: simplex(scale: 60), strength: 10)")
                        .givesAlike(call -> in(call, c -> c.has("by") ? warpedBy(c) : moved(c, 1))),
                domain(
                                "perCell",
                                "The value at the centre of each Voronoi cell: flat regions, with the borders of a cellular that has the same options.")
                        .takes(Sources.SCALE, Sources.FREQUENCY, Sources.SEED, LatticeSources.JITTER)
                        .rule(Signature.notBoth("scale", "frequency"))
                        .example("perlin(scale: 96).perCell(scale: 20)")
                        .givesAlike(call -> in(call, DomainWords::cellCentres)),
                domain("reseed", "An independent copy: every source inside gets a new seed.")
                        .takes(Slot.argument("salt", Kind.SEED, "each salt gives another copy"))
                        .example("perlin(scale: 32).reseed('other')")
                        .givesAlike(call -> in(call, c -> c.frame().salted("reseed", c.seed("salt")))));
    }

    private static Declare domain(String name, String doc) {
        return Declare.word(Family.DOMAIN, name, doc).takes(F_OR_COLOR);
    }

    private static List<Term> in(Call call, Function<Call, Frame> frame) {
        return call.in(frame.apply(call)).channels("f");
    }

    private static Frame at(Call call) {
        Frame frame = call.frame();
        for (int axis = 0; axis < AXES.size(); axis++) {
            frame = call.has(AXES.get(axis)) ? frame.with(axis, call.field(AXES.get(axis))) : frame;
        }
        return frame;
    }

    private static Frame moved(Call call, int direction) {
        Frame frame = call.frame();
        for (int axis = 0; axis < MOVES.size() && call.has(MOVES.get(axis)); axis++) {
            frame = frame.moved(axis, call.field(MOVES.get(axis)).times(direction));
        }
        return frame;
    }

    private static Frame zoomed(Call call) {
        Frame frame = call.frame();
        for (int axis = 0; axis < 3; axis++) {
            frame = frame.with(axis, frame.axis(axis).over(call.field("k")));
        }
        return frame;
    }

    private static Frame rotated(Call call) {
        Term cos = call.field("radians").apply(Op.COS);
        Term sin = call.field("radians").apply(Op.SIN);
        Term x = call.frame().x();
        Term y = call.frame().y();
        return call.frame()
                .with(0, x.times(cos).plus(y.times(sin)))
                .with(1, y.times(cos).minus(x.times(sin)));
    }

    private static void checkWarp(Arguments arguments) {
        boolean moves = arguments.has("dx") && arguments.has("dy") && !arguments.has("strength");
        if (arguments.has("by") ? MOVES.stream().anyMatch(arguments::has) : !moves) {
            throw arguments.error("write f.warp(dx, dy), f.warp(dx, dy, dz) or f.warp(by: field, strength: distance)");
        }
    }

    private static Frame warpedBy(Call call) {
        Frame frame = call.frame();
        for (int axis = 0; axis < spaceAxes(call); axis++) {
            Term push = call.in(call.frame().salted("warp", axis)).field("by");
            frame = frame.moved(axis, push.times(call.field("strength")));
        }
        return frame;
    }

    private static int spaceAxes(Call call) {
        return call.uses("f", 2) ? 3 : 2;
    }

    private static Frame cellCentres(Call call) {
        int dimensions = spaceAxes(call);
        Placement at = new Placement(call, "cellular", call.frame().axes().subList(0, dimensions));
        Frame frame = call.frame();
        for (int axis = 0; axis < dimensions; axis++) {
            LatticeKernel site = Cellular.of(
                    dimensions, at.seed(), Cellular.Metric.EUCLIDEAN, call.number("jitter"), SITES.get(axis));
            Repeats.Fit fit = at.fit(site);
            frame = frame.with(
                    axis, at.toWorld(axis, fit.cells().get(axis).floor().plus(at.repeating(site, fit))));
        }
        return frame;
    }
}
