package dev.knoll.bench;

import dev.knoll.eval.Evaluator;
import dev.knoll.eval.Grid;
import dev.knoll.script.NoiseScripts;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Fields to compare with one another: what more octaves cost, and what sharing, hoisting and skipping save. */
@Fork(value = 2, jvmArgsAppend = Workloads.VECTOR_MODULE)
public class ScalingBenchmark extends Measured {
    private static final String SCRIPT = """
            def hills = { octaves -> simplex(scale: 4096).fbm(octaves: octaves).warp(by: perlin(scale: 256), strength: 40) }
            def rock = perlin(x, y, z, scale: 64)

            [3, 6, 12].each { field "octaves$it", hills(it) }
            field 'usedTwice', hills(6) * hills(6)
            field 'twoFields', hills(6) * hills(6).reseed(1)
            field 'branchSkipped', x < 0 ? hills(6).reseed(1) : hills(6)
            field 'perColumn', rock + hills(6)
            """;

    @Param({"octaves3", "octaves6", "octaves12", "usedTwice", "twoFields", "branchSkipped", "perColumn"})
    public String field;

    private Evaluator evaluator;
    private Grid grid;

    @Setup
    public void load() {
        evaluator = NoiseScripts.parse("scaling.groovy", SCRIPT).evaluator(field);
        grid = field.equals("perColumn") ? Workloads.VOLUME : Workloads.PLANE;
    }

    @Benchmark
    public float[] fill() {
        evaluator.fill(grid, out);
        return out;
    }
}
