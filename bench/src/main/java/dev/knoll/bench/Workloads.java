package dev.knoll.bench;

import com.badlogic.gdx.files.FileHandle;
import dev.knoll.NoiseProgram;
import dev.knoll.eval.Evaluator;
import dev.knoll.eval.Grid;
import dev.knoll.script.NoiseScripts;

/** What the benchmarks measure. They run in the project's root folder, where they find the gallery. */
final class Workloads {
    /** The samples in one call of any benchmark, so that each score reads as million samples a second. */
    static final int SAMPLES = 1 << 20;

    static final String VECTOR_MODULE = "--add-modules=jdk.incubator.vector";
    static final Grid PLANE = Grid.of(0, 0, 1, 1024, 1024);
    static final Grid VOLUME = Grid.of(0, 0, 0, 1, 128, 128, 64);

    private Workloads() {}

    private static NoiseProgram gallery(String script) {
        return NoiseScripts.load(new FileHandle("scripts/" + script + ".groovy"));
    }

    static Evaluator evaluator(String workload) {
        return switch (workload) {
            case "island" -> gallery("island").evaluator("island");
            case "lava" -> gallery("lava").evaluator("twice");
            default -> gallery("bench").evaluator(workload);
        };
    }

    static Grid grid(String workload) {
        return switch (workload) {
            case "perlin3", "simplex3" -> VOLUME;
            // The island with its coast, and not the open sea beyond.
            case "island" -> Grid.of(-256, -256, 0.5, 1024, 1024);
            default -> PLANE;
        };
    }
}
