package dev.knoll.generator.kernels;

import static dev.knoll.generator.Type.DOUBLE;
import static dev.knoll.generator.Type.FLOAT;
import static dev.knoll.generator.Type.INT;

import dev.knoll.generator.Graph;
import dev.knoll.generator.PassClass;
import dev.knoll.generator.PointClass;
import dev.knoll.generator.ShaderClass;
import dev.knoll.generator.Sources;
import dev.knoll.generator.Type;
import dev.knoll.generator.Value;
import dev.knoll.generator.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Perlin and value noise. Each axis is blended away in turn, x first. That leaves, at the corners of a cell with one axis
 * fewer, a value and for Perlin noise the slopes along the axes still to come.
 */
record FadedNoise(boolean hasSlopes, Hash hash, Vec cell, List<Weights> weights) {
    /** The four weights along one axis, as {@code Fade} explains them. */
    record Weights(Value low, Value high, Value lowSlope, Value highSlope) {
        static Weights quintic(Value t) {
            Value high = t.times(t).times(t).times(t.times(t.times(6).minus(15)).plus(10));
            return new Weights(high.from(1), high, high.from(1).times(t), high.times(t.minus(1)));
        }

        /** The derivatives of the quintic's weights. */
        static Weights quinticSlope(Value t) {
            Weights before = quintic(t);
            Value arch = t.times(t.from(1));
            Value high = arch.times(30).times(arch);
            Value low = high.negated();
            return new Weights(
                    low,
                    high,
                    low.times(t).plus(before.low),
                    high.times(t.minus(1)).plus(before.high));
        }

        /** For the kernel's own fade and derivative. */
        static Weights ofKernel(int axis, Value t) {
            Graph graph = t.graph();
            Value order = graph.uniform(INT, "kernel.orders()." + Vec.axisName(axis) + "()");
            Value high = graph.call(FLOAT, "kernel.fade().high(%s, %s)", order, t);
            Value low = graph.call(FLOAT, "Fade.low(%s, %s)", order, high);
            return new Weights(
                    low,
                    high,
                    graph.call(FLOAT, "kernel.fade().lowSlope(%s, %s, %s)", order, t, low),
                    graph.call(FLOAT, "kernel.fade().highSlope(%s, %s, %s)", order, t, high));
        }

        static Weights load(Graph graph, String weights) {
            Function<String, Value> part = name -> graph.load(FLOAT, weights + "." + name + "()");
            return new Weights(part.apply("low"), part.apply("high"), part.apply("lowSlope"), part.apply("highSlope"));
        }

        void store(String weights) {
            Graph graph = low.graph();
            graph.store(weights + ".low()", low);
            graph.store(weights + ".high()", high);
            graph.store(weights + ".lowSlope()", lowSlope);
            graph.store(weights + ".highSlope()", highSlope);
        }
    }

    /** The blend of the whole cell, before the kernel's scale. */
    Value value() {
        return blend(cell.size() - 1, 0).get(0);
    }

    /**
     * Blends the axes up to one, at the corner that the higher bits of a number pick along the rest. Returns the value, and
     * then the slope along each of the rest. A lone corner of Perlin noise has slopes and no value.
     */
    private List<Value> blend(int axis, int corner) {
        if (axis < 0) {
            Graph graph = cell.get(0).graph();
            Value bits = hash.rough(cell, Vec.of(cell.size(), along -> graph.constant(INT, corner >> along & 1)));
            return hasSlopes ? Gradient.of(cell.size(), bits).values() : List.of(Hash.signed(Hash.polish(bits)));
        }
        Weights along = weights.get(axis);
        Vec low = weigh(axis, blend(axis - 1, corner), along.low, along.lowSlope);
        Vec high = weigh(axis, blend(axis - 1, corner | 1 << axis), along.high, along.highSlope);
        return Vec.of(low.size(), part -> low.get(part).plus(high.get(part))).values();
    }

    /** One side's share of a blend. */
    private Vec weigh(int axis, List<Value> side, Value weight, Value slopeWeight) {
        if (!hasSlopes) {
            return Vec.of(side.get(0).times(weight));
        }
        int slope = axis == 0 ? 0 : 1;
        Value ramp = side.get(slope).times(slopeWeight);
        Value value = axis == 0 ? ramp : side.get(0).times(weight).plus(ramp);
        return Vec.of(
                side.size() - slope,
                part -> part == 0 ? value : side.get(slope + part).times(weight));
    }

    static void define(Sources sources) {
        PointClass points = sources.points("FadedFormulas", "Perlin and value noise at one point.");
        PassClass passes =
                sources.passes("FadedPasses", "Perlin and value noise at a strip that is split and weighed.");
        ShaderClass shaders =
                sources.shaders("FadedGlsl", "The blend of a cell's corners, for Perlin and value noise.");
        for (boolean perlin : new boolean[] {true, false}) {
            List<Variant<Function<Graph, Value>>> atPoint = new ArrayList<>();
            List<Variant<Consumer<Graph>>> atStrip = new ArrayList<>();
            for (int n : new int[] {2, 3, 4, 1}) {
                String condition = "kernel.dimensions() == " + n;
                atPoint.add(new Variant<>("" + n, condition, graph -> at(graph, perlin, n, Weights::ofKernel)));
                defineShader(shaders, perlin, n);
                atStrip.add(new Variant<>("" + n, condition, graph -> addToStrip(graph, perlin, n)));
            }
            points.defineVariants(Layered.at(perlin ? "perlin" : "value", "FadedKernel"), atPoint);
            passes.defineVariants(Layered.add(perlin ? "addPerlin" : "addValue", "FadedKernel"), atStrip);
        }
        List<Variant<Consumer<Graph>>> fused = new ArrayList<>();
        for (int n : new int[] {2, 3}) {
            fused.add(new Variant<>(
                    "" + n,
                    "kernel.dimensions() == " + n + " && kernel.variant() == 0",
                    graph -> addQuinticPerlin(graph, n)));
        }
        passes.defineVectorVariants(Layered.add("addQuinticPerlin", "Perlin"), fused);
        points.define(
                "plainPerlin(PlainPerlin[] layers, double x, double y)",
                graph -> graph.sum("layers.length", FadedNoise::plainPerlin));
        points.define("quintic(float t)", graph -> Weights.quintic(graph.get("t")).high);

        PassClass weigh =
                sources.passes("QuinticPasses", "BlendPasses", "The weights of the quintic fade and its slope.");
        String parameters = "(float[] fractions, Weights weights, int count)";
        weigh.define("weighQuintic" + parameters, graph -> Weights.quintic(graph.get("fractions"))
                .store("weights"));
        weigh.define("weighQuinticSlope" + parameters, graph -> Weights.quinticSlope(graph.get("fractions"))
                .store("weights"));
    }

    /** The noise at the sample's coordinates, given the weights of a fraction along an axis. */
    private static Value at(Graph graph, boolean perlin, int n, BiFunction<Integer, Value, Weights> fade) {
        List<Split> splits =
                Layered.coordinates(graph, n).values().stream().map(Split::of).toList();
        List<Weights> weights = IntStream.range(0, n)
                .mapToObj(axis -> fade.apply(axis, splits.get(axis).fraction()))
                .toList();
        Vec cell = Vec.of(n, axis -> splits.get(axis).cell());
        return Layered.scaled(new FadedNoise(perlin, Hash.ofKernel(graph, n), cell, weights).value());
    }

    /** In vectors, the commonest noise gains from having its weights in the same passes. Plain loops lose by it. */
    private static void addQuinticPerlin(Graph graph, int n) {
        Layered.addToSum(at(graph, true, n, (axis, t) -> Weights.quintic(t)));
    }

    /** Takes each axis's weights as a vec4. The seed's type is left open, since a lattice that repeats has its own. */
    private static void defineShader(ShaderClass shaders, boolean perlin, int n) {
        String weights = IntStream.range(0, n)
                .mapToObj(axis -> "vec4 w" + Vec.axisName(axis) + ", ")
                .collect(Collectors.joining());
        shaders.define(
                (perlin ? "PERLIN_" : "VALUE_") + n, "float $name(ivec4 cell, " + weights + "$Seed seed)", graph -> {
                    Hash hash = (cell, steps) -> graph.call(
                            INT, "knollHash(cell + ivec4(" + steps.placeholders() + "), seed)", steps.toArray());
                    List<Weights> all = IntStream.range(0, n)
                            .mapToObj(axis -> {
                                Vec parts = Vec.of(
                                        4,
                                        part -> graph.uniform(
                                                FLOAT, "w" + Vec.axisName(axis) + "." + Vec.axisName(part)));
                                return new Weights(parts.get(0), parts.get(1), parts.get(2), parts.get(3));
                            })
                            .toList();
                    Vec cell = Vec.of(n, axis -> graph.uniform(INT, "cell." + Vec.axisName(axis)));
                    return new FadedNoise(perlin, hash, cell, all).value();
                });
    }

    /** With every choice made: in the plane, quintic, endless, near and not differentiated. */
    private static Value plainPerlin(Value layer) {
        Graph graph = layer.graph();
        BiFunction<Type, String, Value> its = (type, name) -> graph.call(type, "layers[%s]." + name + "()", layer);
        Split x =
                Split.near(graph.get("x").times(its.apply(DOUBLE, "frequencyX")).plus(its.apply(DOUBLE, "offsetX")));
        Split y =
                Split.near(graph.get("y").times(its.apply(DOUBLE, "frequencyY")).plus(its.apply(DOUBLE, "offsetY")));
        Hash hash = Hash.endless(Vec.of(its.apply(INT, "startX"), its.apply(INT, "startY")), its.apply(INT, "key"));
        List<Weights> weights = List.of(Weights.quintic(x.fraction()), Weights.quintic(y.fraction()));
        Value blend = new FadedNoise(true, hash, Vec.of(x.cell(), y.cell()), weights).value();
        return blend.times(its.apply(FLOAT, "scale")).times(its.apply(FLOAT, "weight"));
    }

    /** The weights come from passes of their own, so that this one serves every fade and derivative. */
    private static void addToStrip(Graph graph, boolean perlin, int n) {
        Layered.sharePlainRuns(graph);
        Vec cell =
                Vec.of(n, axis -> graph.load(INT, "strip.cells(" + axis + ")").asKey());
        List<Weights> weights = IntStream.range(0, n)
                .mapToObj(axis -> Weights.load(graph, "strip.weights(" + axis + ")"))
                .toList();
        Layered.addToSum(Layered.scaled(new FadedNoise(perlin, Hash.ofKernel(graph, n), cell, weights).value()));
    }
}
