package dev.knoll.generator.kernels;

import static dev.knoll.generator.Type.FLOAT;
import static dev.knoll.generator.Type.INT;

import dev.knoll.generator.Graph;
import dev.knoll.generator.PassClass;
import dev.knoll.generator.Sources;
import dev.knoll.generator.Value;
import dev.knoll.generator.Variant;
import dev.knoll.internal.noise.SiteJitter;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The heavy passes of cellular noise. Measures are never negative, so vectors compare their bits. */
final class Sites {
    private Sites() {}

    static void define(Sources sources) {
        PassClass passes = sources.passes(
                "SitePasses",
                "CellPasses",
                "The hashes of the cells some steps from a strip's, on a lattice that does not repeat.");
        for (int n : new int[] {2, 3}) {
            passes.define(
                    "hashes" + n + "(Cellular kernel, Strip strip, int di, int dj, int dk, int[] hashes, int count)",
                    graph -> hashes(graph, n));
        }
        passes.defineVectorVariants(
                "keepNearestOfRow(Cellular kernel, Strip strip, int dj, int dk, float[] first, Workspace work, int count)",
                Stream.of(2, 3)
                        .map(n -> new Variant<Consumer<Graph>>(
                                "" + n, "kernel.dimensions() == " + n, graph -> keepNearestOfRow(graph, n)))
                        .toList());
        passes.override(
                "keepNearest(float[][] a, float[][] b, float[][] c, float[][] fractions, float[] first, int count)",
                Sites::keepNearest);
        passes.override(
                "keepBorder(float[][] nearest, float[][] other, float[][] fractions, float[] least, int count)",
                Sites::keepBorder);
        passes.override("rank(float[] measures, int neighbour, Ranking ranking, int count)", Sites::rank);
    }

    private static void hashes(Graph graph, int n) {
        Vec starts =
                Vec.of(n, axis -> graph.uniform(INT, "kernel.hash().term(" + axis + ", d" + "ijk".charAt(axis) + ")"));
        Hash hash = Hash.endless(starts, graph.uniform(INT, "kernel.hash().key(" + n + ")"));
        Vec cell = Vec.of(n, axis -> graph.load(INT, "strip.cells(" + axis + ")"));
        graph.store("hashes", Hash.polish(hash.rough(cell, Vec.of(n, axis -> graph.constant(INT, 0)))));
    }

    /** Hashes three cells along x for each sample, and keeps the least squared distance to their sites. */
    private static void keepNearestOfRow(Graph graph, int n) {
        Vec starts = Vec.of(
                n,
                axis -> graph.uniform(
                        INT,
                        "kernel.hash().term(" + axis + ", "
                                + List.of("0", "dj", "dk").get(axis) + ")"));
        Hash hash = Hash.endless(starts, graph.uniform(INT, "kernel.hash().key(" + n + ")"));
        Vec cell = Vec.of(n, axis -> graph.load(INT, "strip.cells(" + axis + ")"));
        Value nearest = graph.get("first").reinterpret();
        for (int di = -1; di <= 1; di++) {
            int along = di;
            Value bits = Hash.polish(hash.rough(cell, Vec.of(n, axis -> graph.constant(INT, axis == 0 ? along : 0))));
            Value measure = null;
            for (int axis = n - 1; axis >= 0; axis--) {
                Value step = axis == 0 ? graph.constant(INT, di) : graph.get(axis == 1 ? "dj" : "dk");
                Value offset = site(bits, SiteJitter.rotation(n, axis), step)
                        .minus(graph.load(FLOAT, "strip.fractions(" + axis + ")"));
                measure = measure == null ? offset.squared() : measure.plus(offset.squared());
            }
            nearest = nearest.min(measure.reinterpret());
        }
        graph.store("first", nearest.reinterpret());
    }

    /** A step plus {@link SiteJitter#site}. A count of grains becomes the low bits of 128f, whose last place is one grain. */
    private static Value site(Value hash, int rotation, Value step) {
        Graph graph = hash.graph();
        Value wrapped = hash.shiftLeft(rotation).or(hash.shiftRightUnsigned(32 - rotation));
        Value draw = (rotation > 16 ? wrapped : hash.shiftLeft(rotation)).shiftRightUnsigned(16);
        Value spread = graph.uniform(INT, "kernel.spread()");
        Value grains = draw.times(spread)
                .plus(spread.from(SiteJitter.GRAIN).times(SiteJitter.GRAIN / 2))
                .shiftRightUnsigned(16);
        return grains.or(Float.floatToRawIntBits(128))
                .reinterpret()
                .plus(step.to(FLOAT).minus(128));
    }

    private static void keepNearest(Graph graph) {
        Value nearest = graph.get("first").reinterpret();
        for (String sites : List.of("a", "b", "c")) {
            Vec d = Vec.of(2, axis -> graph.load(FLOAT, sites + "[" + axis + "]")
                    .minus(graph.load(FLOAT, "fractions[" + axis + "]")));
            nearest = nearest.min(d.squaredLength().reinterpret());
        }
        graph.store("first", nearest.reinterpret());
    }

    /** A site has no border with itself. Negative distances all count as zero later, so their order does not matter. */
    private static void keepBorder(Graph graph) {
        Vec nearest = Vec.of(2, axis -> graph.load(FLOAT, "nearest[" + axis + "]"));
        Vec other = Vec.of(2, axis -> graph.load(FLOAT, "other[" + axis + "]"));
        Vec middle = Vec.of(2, axis -> nearest.get(axis).plus(other.get(axis)).times(0.5));
        Vec toMiddle = middle.minus(Vec.of(2, axis -> graph.load(FLOAT, "fractions[" + axis + "]")));
        Vec between = other.minus(nearest);
        Value distance =
                toMiddle.dot(between).over(between.squaredLength().sqrt()).reinterpret();
        Value least = graph.get("least").reinterpret();
        Value apart = between.squaredLength().reinterpret();
        graph.store(
                "least",
                ifLess(apart, graph.constant(INT, 1), least, distance)
                        .min(least)
                        .reinterpret());
    }

    /** With its sign cleared, NaN has larger bits than infinity. */
    private static void rank(Graph graph) {
        Value measure = graph.get("measures").reinterpret().and(Integer.MAX_VALUE);
        Value first = graph.load(FLOAT, "ranking.first()").reinterpret();
        Value second = graph.load(FLOAT, "ranking.second()").reinterpret();
        Value firstFrom = graph.load(INT, "ranking.firstFrom()");
        Value neighbour = graph.get("neighbour");
        Value runnerUp = ifLess(measure, second, neighbour, graph.load(INT, "ranking.secondFrom()"));
        graph.store("ranking.secondFrom()", ifLess(measure, first, firstFrom, runnerUp));
        graph.store("ranking.firstFrom()", ifLess(measure, first, neighbour, firstFrom));
        graph.store("ranking.second()", second.min(first.max(measure)).reinterpret());
        graph.store("ranking.first()", first.min(measure).reinterpret());
    }

    private static Value ifLess(Value a, Value b, Value then, Value otherwise) {
        return a.minus(b).shiftRight(31).and(then.xor(otherwise)).xor(otherwise);
    }
}
