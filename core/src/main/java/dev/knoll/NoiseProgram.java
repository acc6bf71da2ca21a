package dev.knoll;

import dev.knoll.error.NoiseException;
import dev.knoll.error.Warning;
import dev.knoll.eval.ColorEvaluator;
import dev.knoll.eval.Evaluator;
import dev.knoll.eval.MultiEvaluator;
import dev.knoll.field.Field;
import dev.knoll.field.Outputs;
import dev.knoll.internal.lookup.GameFunction;
import dev.knoll.internal.noise.Interval;
import dev.knoll.internal.noise.Seeds;
import dev.knoll.internal.program.Declaration;
import dev.knoll.internal.program.OutputKind;
import dev.knoll.internal.program.PathsOutput;
import dev.knoll.internal.program.Program;
import dev.knoll.internal.program.ProgramBuilder;
import dev.knoll.internal.program.World;
import dev.knoll.internal.region.RegionCache;
import dev.knoll.internal.scatter.ScatterLayers;
import dev.knoll.internal.text.Phrases;
import dev.knoll.internal.tree.Value;
import dev.knoll.place.Paths;
import dev.knoll.place.Scatter;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;

/**
 * A world of noise: named outputs, a seed and params. It comes from a script, from compiled JSON or from Java, is
 * immutable, and is safe to share between threads.
 *
 * <pre>{@code
 * Evaluator height = world.withSeed(7L).withParam("sea", 0.1).evaluator("island");
 * height.fill(Grid.of(0, 0, 1, 256, 256), floats);
 * }</pre>
 *
 * <p>A name that the program lacks is a {@link NoiseException} that suggests the nearest one.
 */
public final class NoiseProgram {
    private final World world;
    private final ScatterLayers layers;

    private NoiseProgram(World world) {
        this.world = world;
        this.layers = (ScatterLayers) world.scatters();
    }

    /**
     * A program built in Java, with seed 0.
     *
     * @throws NoiseException if there is no output, two share a name, or one cannot be computed
     */
    public static NoiseProgram of(Outputs.Declared... outputs) {
        ProgramBuilder builder = new ProgramBuilder("");
        for (Outputs.Declared output : outputs) {
            builder.output(output.declaration());
        }
        return of(builder.build());
    }

    /**
     * Not API. Compiles every output, so that a mistake shows on loading and not on first use.
     *
     * @hidden
     */
    public static NoiseProgram of(Program program) {
        return checked(new World(program, ScatterLayers::new));
    }

    private static NoiseProgram checked(World world) {
        NoiseProgram checked = new NoiseProgram(world);
        checked.warnings();
        return checked;
    }

    /** The world seed; 0 unless the program or {@link #withSeed} sets it. */
    public long seed() {
        return world.seed();
    }

    /** A copy of this program with another world seed. */
    public NoiseProgram withSeed(long seed) {
        return new NoiseProgram(world.withSeed(seed));
    }

    /** A copy of this program with the world seed that a script's {@code seed 'word'} gives. */
    public NoiseProgram withSeed(String word) {
        return withSeed(Seeds.of(word));
    }

    /** The params, in the order declared. */
    public List<Param> params() {
        return world.program().params().stream()
                .map(param -> new Param(param, world.valueOf(param)))
                .collect(Collectors.toList());
    }

    /** One param. */
    public Param param(String name) {
        return new Param(world.param(name), world.valueOf(world.param(name)));
    }

    /**
     * A copy of this program with a param set.
     *
     * @throws NoiseException if the value is outside the param's range
     */
    public NoiseProgram withParam(String name, double value) {
        return new NoiseProgram(world.withParam(name, value));
    }

    /**
     * A copy of this program with a new, empty cache of this size; the default is 64 MB. The cache holds what words
     * such as {@code rivers} and {@code roads} compute for a whole region. It is shared by all threads, and by the
     * programs that the other {@code with} methods make from this one. Its size changes speed, and never a value.
     *
     * @throws IllegalArgumentException if the size is negative
     * @since 0.2.0
     */
    public NoiseProgram withCacheSize(long bytes) {
        if (bytes < 0) {
            throw new IllegalArgumentException("a cache size must not be negative: " + bytes);
        }
        return new NoiseProgram(world.withCache(new RegionCache(bytes)));
    }

    /**
     * The names of the program's {@code input} words.
     *
     * @since 0.2.0
     */
    public List<String> inputs() {
        return List.copyOf(world.inputs());
    }

    /**
     * A copy of this program with a field in place of an input's default. The field is read wherever the input is,
     * through warps and octaves, and is saved with the program.
     *
     * @throws NoiseException if there is no such input, or an output cannot be computed with this field
     * @since 0.2.0
     */
    public NoiseProgram withInput(String name, Field field) {
        return checked(world.withInput(name, field.tree()));
    }

    /**
     * A copy of this program with a function of x and y for an input. Such a program can be neither saved nor drawn by
     * a shader. Any thread that fills may call the function, at any place. When its values change, call this again:
     * words such as {@code rivers} keep what they have read.
     *
     * @param min the least value, to which lower ones are raised; the program's bounds rest on it
     * @param max the greatest value, to which higher ones are lowered
     * @throws NoiseException if there is no such input, or an output cannot be computed with a function
     * @since 0.2.0
     */
    public NoiseProgram withInput(String name, DoubleBinaryOperator function, double min, double max) {
        Objects.requireNonNull(function, "function");
        return withFunction(name, (x, y, z) -> function.applyAsDouble(x, y), 2, min, max);
    }

    /**
     * A copy of this program with a function of x, y and z for an input, on the terms of
     * {@link #withInput(String, DoubleBinaryOperator, double, double)}.
     *
     * @since 0.2.0
     */
    public NoiseProgram withInput(String name, VolumeFunction function, double min, double max) {
        return withFunction(name, function::at, 3, min, max);
    }

    private NoiseProgram withFunction(
            String name, GameFunction.Formula formula, int dimensions, double min, double max) {
        if (!(min <= max)) {
            throw new IllegalArgumentException(
                    "an input's range must run from its least value to its greatest, not " + min + ".." + max);
        }
        return checked(world.withInput(name, new GameFunction(formula, dimensions, new Interval(min, max))));
    }

    /** The outputs, in the order declared; there is at least one. */
    public List<Output> outputs() {
        return world.program().outputs().stream()
                .map(output -> new Output(world, output))
                .collect(Collectors.toList());
    }

    /** One output. */
    public Output output(String name) {
        return new Output(world, world.output(name));
    }

    /**
     * Computes a field, a terrain's height, a planet's or a shape's radius, or a volume's density; or, addressed as
     * {@code name.water}, the level of a terrain's water.
     */
    public Evaluator evaluator(String name) {
        Value part = world.part(name);
        if (part.isColor()) {
            throw new NoiseException(Phrases.quote(name) + " is a colour, not a field; use colorEvaluator");
        }
        Declaration output = world.owner(name);
        if (output.kind() == OutputKind.SCATTER) {
            throw new NoiseException(
                    Phrases.quote(name) + " is a scatter, which has points and no values; use scatter");
        } else if (output.kind() == OutputKind.PATHS) {
            throw new NoiseException(Phrases.quote(name) + " is a network, which has nodes and no values; use paths");
        }
        return new Evaluator(world.routine(part));
    }

    /** Computes a texture, or the colour of another output, addressed as {@code name.color} or by its name alone. */
    public ColorEvaluator colorEvaluator(String name) {
        return new ColorEvaluator(
                world.routine(world.part(name.endsWith(World.COLOR_SUFFIX) ? name : name + World.COLOR_SUFFIX)));
    }

    /**
     * Fills several fields and colours at once, and computes what they share only once. A colour is a texture's name, or
     * {@code name.color}.
     *
     * @since 0.2.0
     */
    public MultiEvaluator evaluators(String... names) {
        if (names.length == 0) {
            throw new IllegalArgumentException("name at least one output");
        }
        return new MultiEvaluator(Arrays.stream(names)
                .map(name -> world.part(name).isColor()
                        ? colorEvaluator(name).routine()
                        : evaluator(name).routine())
                .collect(Collectors.toList()));
    }

    /** Places the points of a scatter. */
    public Scatter scatter(String name) {
        return new Scatter(layers.get(name));
    }

    /**
     * Finds the nodes of a {@code paths} output.
     *
     * @since 0.2.0
     */
    public Paths paths(String name) {
        return new Paths(new PathsOutput(world, name));
    }

    /**
     * What may be unintended, with the seed and params as they are set.
     *
     * @throws NoiseException if the params make an output impossible, as a scale of 0 would
     */
    public List<Warning> warnings() {
        // First, since this is what stops a program that is too large.
        List<Warning> warnings = world.check();
        for (Output output : outputs()) {
            output.range();
            output.water();
            if (output.kind() == Output.Kind.PATHS) {
                paths(output.name());
            }
        }
        warnings.addAll(layers.check());
        return warnings;
    }

    /**
     * Not API.
     *
     * @hidden
     */
    public World world() {
        return world;
    }
}
