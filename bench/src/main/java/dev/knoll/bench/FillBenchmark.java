package dev.knoll.bench;

import dev.knoll.eval.Evaluator;
import dev.knoll.eval.Grid;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One large grid on one thread. */
public class FillBenchmark extends Measured {
    @Param({
        "perlin2",
        "perlinFbm6",
        "perlin3",
        "cell2",
        "simplex2",
        "simplex3",
        "simplexFbm6",
        "warpSimplexFbm6",
        "island",
        "lava"
    })
    public String workload;

    private Evaluator evaluator;
    private Cringe.Noise peer;
    private Grid grid;

    @Setup
    public void load() {
        evaluator = Workloads.evaluator(workload);
        peer = Cringe.of(workload);
        grid = Workloads.grid(workload);
    }

    @Benchmark
    public float[] cringe() {
        Cringe.fill(peer, grid.width(), grid.rows(), grid.layers(), out);
        return out;
    }

    @Benchmark
    public float[] plain() {
        evaluator.fill(grid, out);
        return out;
    }

    @Benchmark
    @Fork(value = 2, jvmArgsAppend = Workloads.VECTOR_MODULE)
    public float[] vector() {
        return plain();
    }
}
