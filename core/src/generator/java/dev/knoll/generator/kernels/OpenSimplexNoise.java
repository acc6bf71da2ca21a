package dev.knoll.generator.kernels;

import static dev.knoll.generator.Type.DOUBLE;
import static dev.knoll.generator.Type.FLOAT;
import static dev.knoll.generator.Type.INT;
import static dev.knoll.generator.Type.LONG;

import dev.knoll.generator.Form;
import dev.knoll.generator.Graph;
import dev.knoll.generator.Sources;
import dev.knoll.generator.Value;
import dev.knoll.generator.Variant;
import dev.knoll.internal.noise.OpenSimplexGradients;
import dev.knoll.internal.noise.OpenSimplexLattice;
import dev.knoll.internal.noise.Vector4;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** OpenSimplex2 noise, all in double: a share from each point of an {@link OpenSimplexLattice} that may reach the sample. */
record OpenSimplexNoise(OpenSimplexLattice lattice, boolean isDerivative) {
    /** Doubles near this one are whole numbers, so adding it rounds, and leaves the result in the low bits. */
    private static final double ROUNDER = 0x1.8p52;

    /** With runs this long, drawing a gradient once a run beats hashing in vectors and reading a table for each lane. */
    private static final int VECTOR_RUN = 5;

    /** A coordinate rounded down, and what is left of it. */
    private record Floor(Value cell, Value fraction) {
        static Floor of(Value coordinate) {
            Graph graph = coordinate.graph();
            // Adding zero turns -0 into 0, so that sign bits can stand for comparisons.
            Value x = coordinate.plus(0);
            if (graph.form() != Form.VECTOR) {
                Value floor = x.floor();
                return new Floor(floor.to(graph.form() == Form.POINT ? LONG : INT), x.minus(floor));
            }
            Value nearest = x.plus(ROUNDER);
            Value roundedUp = x.minus(nearest.minus(ROUNDER)).reinterpret().shiftRightUnsigned(63);
            Value bits = nearest.reinterpret().minus(roundedUp);
            return new Floor(bits.to(INT), x.minus(bits.reinterpret().minus(ROUNDER)));
        }
    }

    Value value(Graph graph) {
        int n = lattice.dimensions();
        Vec point = Layered.coordinates(graph, n);
        Value skew = point.sum().times(lattice.skew());
        List<Floor> floors =
                point.values().stream().map(along -> Floor.of(along.plus(skew))).toList();
        Vec cell = Vec.of(n, axis -> floors.get(axis).cell.asKey());
        Vec fractions = Vec.of(n, axis -> floors.get(axis).fraction);
        Value unskew = fractions.sum().times(lattice.unskew());
        Vec fromCell = fractions.map(fraction -> fraction.minus(unskew));
        Vec selectors = Ranking.asKeys(Ranking.ranks(fractions)).map(rank -> powerOfSixteen(rank, n));

        Value sum = graph.sum(String.valueOf(lattice.size()), term -> {
            // A product brings the four bits of an axis's rank to the top.
            Value packed = graph.lookUp(INT, table(lattice.size(), this::packedSteps), term);
            Vec steps = selectors.map(selector -> selector.times(packed).shiftRight(28));
            Value back = graph.lookUp(DOUBLE, table(lattice.size(), i -> lattice.unskew() * totalSteps(i)), term);
            Vec offset = steps.map(step -> step.to(DOUBLE).minus(back));
            skipIfOutOfReach(fromCell, term);
            Vec d = fromCell.minus(offset);
            Vec g = gradient(Hash.ofKernel(graph, n).rough(cell, steps));
            Value room = d.squaredLength().from(lattice.squaredRadius());
            return isDerivative ? room.ifPositive(inside -> differentiated(g, d)) : sixteenShares(room, g.dot(d));
        });
        Value result = sum.over(graph.constant(DOUBLE, lattice.peak() * (isDerivative ? 1 : 16)))
                .to(FLOAT);
        return graph.form() == Form.POINT
                ? graph.call(FLOAT, "(Double.isNaN(%s) ? Float.NaN : %s)", unskew, result)
                : result;
    }

    /** A share is the ramp times the fourth power of the room's positive part. Twice that part takes one step fewer. */
    private static Value sixteenShares(Value room, Value ramp) {
        return room.plus(room.abs()).squared().squared().times(ramp).zeroUnlessPositive(room);
    }

    /** A lattice point adds nothing to a run if its reach misses a ball that holds the run. The margin covers rounding. */
    private void skipIfOutOfReach(Vec samples, Value term) {
        Vec point = Vec.of(samples.size(), rank -> term.graph()
                .lookUp(
                        DOUBLE,
                        table(lattice.size(), i -> lattice.get(i).offset().get(rank)),
                        term));
        Vec centre = samples.map(Value::atMiddleOfRun);
        Value radius = samples.minus(centre).squaredLength().mostInRun().sqrt();
        Value reach = radius.plus(Math.sqrt(lattice.squaredRadius()) + 1e-9);
        reach.graph()
                .skipTermUnlessPositive(
                        reach.squared().minus(descending(centre).minus(point).squaredLength()));
    }

    /** The axes in order of rank, as the lattice lists them, to within rounding. */
    private static Vec descending(Vec place) {
        Value[] sorted = place.toArray();
        for (int last = 1; last < sorted.length; last++) {
            for (int i = last; i > 0; i--) {
                Value excess = sorted[i].minus(sorted[i - 1]).positivePart();
                sorted[i - 1] = sorted[i - 1].plus(excess);
                sorted[i] = sorted[i].minus(excess);
            }
        }
        return Vec.of(sorted);
    }

    /** Of a rank below n. Shifts by a different count in each lane are missing from some processors. */
    private static Value powerOfSixteen(Value rank, int n) {
        Value low = rank.and(1).times(15).plus(1);
        return n == 2 ? low : low.times(rank.shiftRight(1).times(255).plus(1));
    }

    /** A lattice point's steps in order of rank, four bits each, from the top down. */
    private int packedSteps(int point) {
        Vector4 steps = lattice.get(point).steps();
        return IntStream.range(0, 4)
                .map(rank -> ((int) steps.get(rank) & 15) << (28 - 4 * rank))
                .sum();
    }

    private double totalSteps(int point) {
        return IntStream.range(0, 4)
                .mapToDouble(lattice.get(point).steps()::get)
                .sum();
    }

    private Vec gradient(Value rough) {
        int n = lattice.dimensions();
        int count = OpenSimplexGradients.count(n);
        Value index = Hash.polishTop(rough).shiftRightUnsigned(16).times(count).shiftRightUnsigned(16);
        return Vec.of(n, axis -> rough.graph()
                .lookUp(DOUBLE, table(count, i -> OpenSimplexGradients.get(n, i).get(axis)), index));
    }

    private static List<Number> table(int size, IntFunction<Number> entry) {
        return IntStream.range(0, size).mapToObj(entry).toList();
    }

    /** A lattice point's share, differentiated as the kernel's orders say. */
    static Value differentiated(Vec g, Vec d) {
        String template =
                "Radial.ramp(kernel.falloff(), kernel.orders(), " + g.placeholders() + ", " + d.placeholders() + ")";
        Value[] arguments =
                Stream.concat(g.values().stream(), d.values().stream()).toArray(Value[]::new);
        return g.get(0).graph().call(DOUBLE, template, arguments);
    }

    static void define(Sources sources) {
        List<Variant<Function<Graph, Value>>> atPoint = new ArrayList<>();
        List<Variant<Consumer<Graph>>> atStrip = new ArrayList<>();
        for (boolean isDerivative : new boolean[] {false, true}) {
            for (int i = 0; i < 6; i++) {
                int n = 2 + i / 2;
                boolean smooth = i % 2 == 1;
                OpenSimplexNoise noise = new OpenSimplexNoise(OpenSimplexLattice.of(n, smooth), isDerivative);
                String suffix = n + (smooth ? "Smooth" : "") + (isDerivative ? "AnyOrder" : "");
                String condition = "kernel.dimensions() == " + n + " && kernel.variant() == "
                        + ((smooth ? 1 : 0) + (isDerivative ? 2 : 0));
                atPoint.add(new Variant<>(suffix, condition, noise::value));
                if (!isDerivative) {
                    atStrip.add(new Variant<>(suffix, condition, graph -> {
                        graph.shareRuns(graph.form() == Form.VECTOR ? VECTOR_RUN : Layered.PLAIN_RUN);
                        Layered.addToSum(noise.value(graph));
                    }));
                }
            }
        }
        sources.points("OpenSimplexFormulas", "OpenSimplex2 noise at one point.")
                .defineVariants(Layered.at("at", "OpenSimplex"), atPoint);
        sources.passes("OpenSimplexPasses", "OpenSimplex2 noise at a strip of points.")
                .defineVariants(Layered.add("add", "OpenSimplex"), atStrip);
    }
}
