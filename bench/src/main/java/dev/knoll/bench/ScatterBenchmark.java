package dev.knoll.bench;

import com.badlogic.gdx.math.Vector2;
import com.github.tommyettinger.cringe.PoissonDiskSmooth;
import dev.knoll.NoiseProgram;
import dev.knoll.field.Outputs;
import dev.knoll.place.Scatter;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Poisson disks at spacing 4. The peers pack points differently, so compare the {@code points} lines, which count
 * points a second.
 */
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(2)
@State(Scope.Thread)
public class ScatterBenchmark {
    private static final int SIDE = 1024;
    private static final int CHUNK = 128;
    private static final int SPACING = 4;

    private final Scatter trees =
            NoiseProgram.of(Outputs.scatter("trees", SPACING)).scatter("trees");

    /** What JMH reports beside each benchmark. */
    @AuxCounters(AuxCounters.Type.OPERATIONS)
    @State(Scope.Thread)
    public static class Count {
        /** The points placed. */
        public long points;

        double sum;
    }

    /** The peer, on 1024 x 1024. */
    @Benchmark
    public void cringe(Count count) {
        count.points += PoissonDiskSmooth.sampleRectangle(new Vector2(), new Vector2(SIDE, SIDE), SPACING).size;
    }

    /** 1024 x 1024 in one query. */
    @Benchmark
    public void whole(Count count) {
        query(0, 0, SIDE, count);
    }

    /** The same area in 64 queries. */
    @Benchmark
    public void chunks(Count count) {
        for (int y = 0; y < SIDE; y += CHUNK) {
            for (int x = 0; x < SIDE; x += CHUNK) {
                query(x, y, CHUNK, count);
            }
        }
    }

    /** Sixteen times the area in one query, which should keep the rate. */
    @Benchmark
    public void large(Count count) {
        query(0, 0, 4 * SIDE, count);
    }

    private void query(int x, int y, int side, Count count) {
        trees.forEach(x, y, x + side, y + side, point -> {
            count.points++;
            count.sum += point.x() + point.y();
        });
    }
}
