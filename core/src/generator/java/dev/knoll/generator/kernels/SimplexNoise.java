package dev.knoll.generator.kernels;

import static dev.knoll.generator.Type.FLOAT;
import static dev.knoll.generator.Type.INT;

import dev.knoll.generator.Graph;
import dev.knoll.generator.PassClass;
import dev.knoll.generator.Sources;
import dev.knoll.generator.Value;
import dev.knoll.generator.Variant;
import dev.knoll.internal.noise.Simplices;
import dev.knoll.internal.noise.Triangles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Simplex noise in n dimensions, or a derivative of it: the sum of a share from each corner of the sample's simplex.
 *
 * @param slope the axis of a first derivative, {@link #VALUE} or {@link #ANY_ORDER}
 */
record SimplexNoise(int n, int slope) {
    private static final int VALUE = -1;

    /** Whatever derivative the kernel's orders say, by the general formula. */
    private static final int ANY_ORDER = -2;

    Value value(Graph graph) {
        Vec point = Layered.coordinates(graph, n);
        return Layered.scaled(n == 2 ? overTriangle(graph, point) : overSimplex(graph, point));
    }

    /** The two nearest points of the row below and of the row above; see {@link Triangles}. */
    private Value overTriangle(Graph graph, Vec point) {
        Split sides = Split.of(point.get(0).times(Triangles.SIDES_PER_UNIT));
        Split rows = Split.of(point.get(1).times(Triangles.ROWS_PER_UNIT));
        Value sum = null;
        for (int up = 0; up < 2; up++) {
            Split along = sides.lessHalves(rows.cell().plus(up));
            Vec cell = Vec.of(along.cell().asKey(), rows.cell().asKey());
            Value dy = rows.fraction().minus(up).times(Triangles.HEIGHT);
            for (int right = 0; right < 2; right++) {
                Value hash = Hash.ofKernel(graph, 2)
                        .rough(cell, Vec.of(graph.constant(INT, right), graph.constant(INT, up)));
                Vec gradient = Gradient.of(2, hash);
                Value share =
                        share(gradient, Vec.of(along.fraction().minus(right).times(Triangles.SIDE), dy));
                sum = sum == null ? share : sum.plus(share);
            }
        }
        return sum;
    }

    /** A skew turns space into cubes. Each corner takes one more step than the last, along the axes in order of rank. */
    private Value overSimplex(Graph graph, Vec point) {
        Value total = point.get(n - 1);
        for (int axis = n - 2; axis >= 0; axis--) {
            total = point.get(axis).plus(total);
        }
        Value skew = total.times(Simplices.skew(n));
        List<Split> splits =
                point.values().stream().map(along -> Split.of(along.plus(skew))).toList();
        Vec cell = Vec.of(n, axis -> splits.get(axis).cell().asKey());
        Vec ranks =
                Ranking.asKeys(Ranking.ranks(Vec.of(n, axis -> splits.get(axis).mantissa())));
        Vec fractions = Vec.of(n, axis -> splits.get(axis).fraction());
        Value sum = null;
        for (int corner = 0; corner <= n; corner++) {
            Value number = graph.constant(INT, corner);
            boolean fixed = corner == 0 || corner == n;
            Value all = graph.constant(INT, corner / n);
            Vec steps = ranks.map(rank -> fixed ? all : Ranking.isLess(rank, number));
            Vec gradient = Gradient.of(n, Hash.ofKernel(graph, n).rough(cell, steps));
            Value share = share(gradient, offset(fractions, steps, corner));
            sum = sum == null ? share : sum.plus(share);
        }
        return sum;
    }

    /** From a corner to the sample, unskewed. The two ways round differently, and each case keeps to its own. */
    private Vec offset(Vec fractions, Vec steps, int corner) {
        float unskew = (float) Simplices.unskew(n);
        Vec moves = steps.map(step -> step.times(Split.ONE).reinterpret());
        if (n == 3 && slope != ANY_ORDER) {
            Value back = fractions.sum().times(unskew);
            return Vec.of(n, axis -> fractions
                    .get(axis)
                    .minus(back)
                    .minus(moves.get(axis).minus(corner * unskew)));
        }
        Value back = fractions.sum().from(corner).times(unskew);
        return Vec.of(n, axis -> fractions.get(axis).minus(moves.get(axis)).plus(back));
    }

    /** With gradient g, at offset d: (1/2 - d²)⁴ (g · d), with the power 3 in four dimensions; or its derivative. */
    private Value share(Vec g, Vec d) {
        if (slope == ANY_ORDER) {
            return OpenSimplexNoise.differentiated(g, d).to(FLOAT);
        }
        Value room = d.get(0).graph().constant(FLOAT, Simplices.SQUARED_RADIUS);
        for (int axis = 0; axis < n; axis++) {
            // In the plane y comes first, since a row of a grid shares it.
            room = room.minus(d.get(n == 2 ? 1 - axis : axis).squared());
        }
        if (n == 4) {
            // Here most corners are out of reach, so a branch pays.
            return room.ifPositive(inside -> inside.squared().times(inside).times(g.dot(d)));
        }
        room = room.positivePart();
        Value ramp = g.dot(d);
        if (slope != VALUE) {
            return room.squared()
                    .times(room)
                    .times(room.times(g.get(slope)).minus(ramp.times(8).times(d.get(slope))));
        }
        return room.squared().squared().times(ramp);
    }

    static void define(Sources sources) {
        List<Variant<Function<Graph, Value>>> atPoint = new ArrayList<>();
        List<Variant<Consumer<Graph>>> atStrip = new ArrayList<>();
        PassClass passes = sources.passes(
                "SimplexPasses", "TrianglePasses", "Simplex noise at a strip of points, and along a row.");
        for (int n : new int[] {2, 3, 4, 1}) {
            for (int slope = VALUE; slope < (n == 2 || n == 3 ? n : 0); slope++) {
                SimplexNoise noise = new SimplexNoise(n, slope);
                String suffix = n + (slope == VALUE ? "" : "D" + Vec.axisName(slope));
                String condition = "kernel.dimensions() == " + n + " && kernel.variant() == " + (slope + 1);
                atPoint.add(new Variant<>(suffix, condition, noise::value));
                atStrip.add(new Variant<>(suffix, condition, graph -> {
                    Layered.sharePlainRuns(graph);
                    Layered.addToSum(noise.value(graph));
                }));
                if (n == 2) {
                    String parameters = "(float[] gx, float[] gy, float[] dx, float dy, float[] sum, int count)";
                    passes.define("addShares" + suffix.substring(1) + parameters, noise::addSharesAlongRow);
                }
            }
        }
        for (int n = 1; n <= 4; n++) {
            atPoint.add(new Variant<>(
                    n + "AnyOrder", "kernel.dimensions() == " + n, new SimplexNoise(n, ANY_ORDER)::value));
        }
        sources.points("SimplexFormulas", "Simplex noise at one point.")
                .defineVariants(Layered.at("at", "Simplex"), atPoint);
        passes.defineVariants(Layered.add("add", "Simplex"), atStrip);
    }

    /** For a sweep, which has found the gradients and offsets. */
    private void addSharesAlongRow(Graph graph) {
        Value share = share(Vec.of(graph.get("gx"), graph.get("gy")), Vec.of(graph.get("dx"), graph.get("dy")));
        graph.store("sum", graph.get("sum").plus(share));
    }
}
