package dev.knoll.bench;

import dev.knoll.eval.Evaluator;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Threads;

/** One large grid, on the calling thread alone and with an executor's one thread. */
@Fork(value = 2, jvmArgsAppend = Workloads.VECTOR_MODULE)
public class ParallelBenchmark extends Measured {
    @Param({"perlinFbm6", "warpSimplexFbm6"})
    public String workload;

    private final ExecutorService executor = Executors.newSingleThreadExecutor();
    private Evaluator evaluator;

    @Setup
    public void load() {
        evaluator = Workloads.evaluator(workload);
    }

    @TearDown
    public void stop() {
        executor.shutdown();
    }

    @Benchmark
    public float[] oneThread() {
        evaluator.fill(Workloads.PLANE, out);
        return out;
    }

    /** The most that the machine allows: two threads that share nothing. */
    @Benchmark
    @Threads(2)
    public float[] twoSeparateFills() {
        return oneThread();
    }

    @Benchmark
    public float[] twoThreads() {
        evaluator.fill(Workloads.PLANE, out, executor);
        return out;
    }
}
