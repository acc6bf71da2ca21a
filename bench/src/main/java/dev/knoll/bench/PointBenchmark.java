package dev.knoll.bench;

import dev.knoll.eval.Evaluator;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Points in no order, spread over 20,000 units: one at a time, and all in one fill. */
public class PointBenchmark extends Measured {
    @Param({"perlinFbm6", "simplexFbm6", "cell2"})
    public String workload;

    private final double[] xs =
            new Random(1).doubles(Workloads.SAMPLES, -1e4, 1e4).toArray();
    private final double[] ys =
            new Random(2).doubles(Workloads.SAMPLES, -1e4, 1e4).toArray();
    private Evaluator evaluator;
    private Cringe.Noise peer;

    @Setup
    public void load() {
        evaluator = Workloads.evaluator(workload);
        peer = Cringe.of(workload);
    }

    @Benchmark
    public float[] cringe() {
        for (int i = 0; i < out.length; i++) {
            out[i] = peer.at((float) xs[i], (float) ys[i], 0);
        }
        return out;
    }

    @Benchmark
    public float[] sample() {
        for (int i = 0; i < out.length; i++) {
            out[i] = evaluator.sample(xs[i], ys[i]);
        }
        return out;
    }

    @Benchmark
    public float[] plain() {
        evaluator.fill(xs, ys, out);
        return out;
    }

    @Benchmark
    @Fork(value = 2, jvmArgsAppend = Workloads.VECTOR_MODULE)
    public float[] vector() {
        return plain();
    }
}
