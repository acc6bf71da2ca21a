package dev.knoll.desktop.demo;

import dev.knoll.NoiseProgram;
import dev.knoll.error.NoiseException;
import dev.knoll.eval.Evaluator;
import dev.knoll.gdx.MeshData;
import dev.knoll.gdx.NoiseMeshes;
import dev.knoll.place.Scatter;
import java.util.List;
import java.util.stream.LongStream;

/** All that the game asks of its script. None of it changes, so every thread can share it. */
record World(
        NoiseProgram program,
        Evaluator height,
        float water,
        Scatter trees,
        Scatter rocks,
        Scatter rings,
        List<MeshData> shapes) {
    static final String LAND = "land";

    /** Looks everything up at once, so that a script which lacks a part is refused before it replaces a good one. */
    static World of(NoiseProgram program) {
        // One declaration gives any number of different rocks: each is the same planet in another world.
        List<MeshData> shapes = LongStream.range(0, 6)
                .mapToObj(seed -> NoiseMeshes.planet(program.withSeed(seed), "rock", 9))
                .toList();
        return new World(
                program,
                program.evaluator(LAND),
                (float) program.output(LAND).water().orElse(Double.NaN),
                scatter(program, "trees", 2000, List.of("size")),
                scatter(program, "rocks", 40, List.of("size", "lift")),
                scatter(program, "rings", 5, List.of("lift")),
                shapes);
    }

    private static Scatter scatter(NoiseProgram program, String name, int mostInAChunk, List<String> attributes) {
        Scatter scatter = program.scatter(name);
        if (!scatter.attributes().containsAll(attributes)) {
            throw new NoiseException("the game needs '" + name + "' to have the attributes " + attributes);
        }
        if (scatter.estimate(0, 0, Chunk.SIZE, Chunk.SIZE) > mostInAChunk) {
            throw new NoiseException("'" + name + "' is too dense for the game to draw; give it a wider spacing");
        }
        return scatter;
    }

    /** The height of the ground or the water, whichever is on top. */
    float surface(double x, double y) {
        float ground = height.sample(x, y);
        return water > ground ? water : ground;
    }
}
