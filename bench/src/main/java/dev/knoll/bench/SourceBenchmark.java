package dev.knoll.bench;

import dev.knoll.eval.Evaluator;
import dev.knoll.script.NoiseScripts;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** What each source costs on a plane grid at scale 64, beside perlin. */
@Fork(value = 2, jvmArgsAppend = Workloads.VECTOR_MODULE)
public class SourceBenchmark extends Measured {
    @Param({
        "perlin",
        "white",
        "value",
        "simplex",
        "cellular",
        "hill",
        "spectral",
        "blue",
        "openSimplex",
        "wavelet",
        "sparse",
        "midpoint",
        "gabor"
    })
    public String source;

    private Evaluator evaluator;

    @Setup
    public void load() {
        evaluator = NoiseScripts.parse("source.groovy", source + "(scale: 64)").evaluator("main");
    }

    @Benchmark
    public float[] fill() {
        evaluator.fill(Workloads.PLANE, out);
        return out;
    }
}
