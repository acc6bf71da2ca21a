package dev.knoll.field;

import dev.knoll.error.Location;
import dev.knoll.internal.program.Declaration;
import dev.knoll.internal.program.OutputKind;
import dev.knoll.internal.tree.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Declares the outputs of a program built in Java, for {@code NoiseProgram.of}. Each step returns a changed copy. */
public final class Outputs {
    private Outputs() {}

    /** A plain field. */
    public static Plain field(String name, Field value) {
        return new Plain(declare(OutputKind.FIELD, name, value));
    }

    /** An image. */
    public static Declared texture(String name, ColorField color) {
        return new Declared(declare(OutputKind.TEXTURE, name, color));
    }

    /** A height field in world units. */
    public static Terrain terrain(String name, Field height) {
        return new Terrain(declare(OutputKind.TERRAIN, name, height));
    }

    /** A globe, whose fields are read at (x, y, z) on the unit sphere. */
    public static Body planet(String name, Field radius) {
        return new Body(declare(OutputKind.PLANET, name, radius));
    }

    /** A solid where the density is above 0. */
    public static Body volume(String name, Field density) {
        return new Body(declare(OutputKind.VOLUME, name, density));
    }

    /** A closed outline, whose radius at angle a is read at (cos a, sin a). */
    public static Body shape(String name, Field radius) {
        return new Body(declare(OutputKind.SHAPE, name, radius));
    }

    /** Points spread over the endless plane, or with {@link Scattered#on} over a planet or the floors of a volume. */
    public static Scattered scatter(String name, double spacing) {
        return scatter(name, Noise.constant(spacing));
    }

    /** As {@link #scatter(String, double)}, but with a param or a bounded field for the spacing. */
    public static Scattered scatter(String name, Field spacing) {
        return new Scattered(declare(OutputKind.SCATTER, name, spacing));
    }

    /**
     * The lines of a network.
     *
     * @since 0.2.0
     */
    public static Lines paths(String name, Network network) {
        return new Lines(
                Declaration.of(OutputKind.PATHS, List.of(Value.of(name), network.tree()), Map.of(), Location.NONE));
    }

    private static Declaration declare(OutputKind kind, String name, Spatial<?> main) {
        return Declaration.of(kind, List.of(Value.of(name)), Map.of(kind.mainSlot(), main.tree()), Location.NONE);
    }

    /** How a scatter spreads its points. */
    public enum Method {
        /** Never closer than the spacing. */
        POISSON,
        /** One to each cell of a grid. */
        JITTER,
        /** Relaxed toward a honeycomb. */
        LLOYD,
        /** Unrelated to one another. */
        RANDOM,
        /**
         * Blue noise from recursive Wang tiles: fast, and still even at a lower density. It needs a plane.
         *
         * @since 0.2.0
         */
        WANG
    }

    /** Any declared output. */
    public static class Declared {
        private final Declaration declaration;

        Declared(Declaration declaration) {
            this.declaration = declaration;
        }

        /**
         * Not API.
         *
         * @hidden
         */
        public final Declaration declaration() {
            return declaration;
        }

        final Declaration with(String option, Value value) {
            return new Declaration(declaration.kind(), declaration.arguments().with(Map.of(option, value)));
        }

        final Declaration withEntry(String option, String name, Field value) {
            Map<String, Value> entries =
                    new LinkedHashMap<>(declaration.arguments().table(option));
            entries.put(name, value.tree());
            return with(option, new Value.Table(entries));
        }
    }

    /** A field. */
    public static final class Plain extends Declared {
        private Plain(Declaration declaration) {
            super(declaration);
        }

        /** The values shown as black and white, and the ends of integer formats. */
        public Plain range(double min, double max) {
            return range(Noise.constant(min), Noise.constant(max));
        }

        /** The values shown as black and white, and the ends of integer formats, as params. */
        public Plain range(Field min, Field max) {
            return new Plain(with("range", Words.list(min, max)));
        }
    }

    /** A terrain. */
    public static final class Terrain extends Declared {
        private Terrain(Declaration declaration) {
            super(declaration);
        }

        /** Its colour. */
        public Terrain color(ColorField color) {
            return new Terrain(with("color", color.tree()));
        }

        /** The height of the sea. */
        public Terrain water(double level) {
            return water(Noise.constant(level));
        }

        /** The height of the water: a param, or a field. There is water wherever it is above the ground. */
        public Terrain water(Field level) {
            return new Terrain(with("water", level.tree()));
        }

        /** The values shown as black and white, and the ends of integer formats. */
        public Terrain range(double min, double max) {
            return range(Noise.constant(min), Noise.constant(max));
        }

        /** The values shown as black and white, and the ends of integer formats, as params. */
        public Terrain range(Field min, Field max) {
            return new Terrain(with("range", Words.list(min, max)));
        }
    }

    /** A planet, a volume or a shape. */
    public static final class Body extends Declared {
        private Body(Declaration declaration) {
            super(declaration);
        }

        /** Its colour. */
        public Body color(ColorField color) {
            return new Body(with("color", color.tree()));
        }
    }

    /** A scatter. */
    public static final class Scattered extends Declared {
        private Scattered(Declaration declaration) {
            super(declaration);
        }

        /**
         * Its points, for fields and networks to read. The program must declare this scatter, or another of its name.
         *
         * @since 0.2.0
         */
        public PointSet points() {
            return PointSet.named(declaration().name());
        }

        /** From 0 to 1, the chance that a point is kept. */
        public Scattered where(double chance) {
            return where(Noise.constant(chance));
        }

        /** From 0 to 1, the chance that a point is kept, as a field or a param. */
        public Scattered where(Field chance) {
            return new Scattered(with("where", chance.tree()));
        }

        /** How the points are spread. */
        public Scattered method(Method method) {
            return new Scattered(with("method", Words.choice(method)));
        }

        /** Keeps a distance from another scatter's points; call it once for each. */
        public Scattered avoid(String scatter, double distance) {
            return avoid(scatter, Noise.constant(distance));
        }

        /** Keeps a distance that is a param from another scatter's points; call it once for each scatter. */
        public Scattered avoid(String scatter, Field distance) {
            return new Scattered(withEntry("avoid", scatter, distance));
        }

        /** Adds a field to read at each point. */
        public Scattered attribute(String name, Field value) {
            return new Scattered(withEntry("attributes", name, value));
        }

        /** The terrain, planet or volume that the points stand on. */
        public Scattered on(String terrain) {
            return new Scattered(with("on", Value.of(terrain)));
        }

        /**
         * Repeats the points with one period along x and y, for a world that wraps. The spacing holds across the wrap.
         *
         * @since 0.2.0
         */
        public Scattered tile(double period) {
            return new Scattered(with("tile", Words.list(Words.constants(period))));
        }

        /**
         * Repeats the points with a period along x and another along y. The spacing holds across the wrap.
         *
         * @since 0.2.0
         */
        public Scattered tile(double width, double height) {
            return tile(Noise.constant(width), Noise.constant(height));
        }

        /**
         * Repeats the points with periods along x and y that may be params. The spacing holds across the wrap.
         *
         * @since 0.2.0
         */
        public Scattered tile(Field width, Field height) {
            return new Scattered(with("tile", Words.list(width, height)));
        }
    }

    /**
     * A {@code paths} output.
     *
     * @since 0.2.0
     */
    public static final class Lines extends Declared {
        private Lines(Declaration declaration) {
            super(declaration);
        }

        /** The terrain that gives the nodes their z, in place of the one that the network's points stand on. */
        public Lines on(String terrain) {
            return new Lines(with("on", Value.of(terrain)));
        }
    }
}
