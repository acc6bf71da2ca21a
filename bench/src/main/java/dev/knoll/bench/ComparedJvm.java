package dev.knoll.bench;

import com.badlogic.gdx.files.FileHandle;
import dev.knoll.eval.Evaluator;
import dev.knoll.eval.Grid;
import dev.knoll.io.NoiseJson;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * One side of a {@link ReleaseComparison}. It uses only what the first release has, so it runs on any. It takes a
 * compiled file, a workload and a way to run it. For each line of input it works for that many milliseconds, and prints
 * its samples a microsecond of CPU time, a checksum of its last values, and the nanoseconds that it took.
 */
final class ComparedJvm {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    /** The x, y and z of points in no order, spread over 20,000 units. */
    private static final double[][] SCATTERED = IntStream.range(0, 3)
            .mapToObj(axis -> new Random(axis).doubles(128 * 128, -1e4, 1e4).toArray())
            .toArray(double[][]::new);

    /** How the samples are asked for. */
    enum Way {
        GRID,
        CHUNKS,
        SAMPLE,
        POINTS,
        /** The first 400 chunks of 65 x 65, once, by the clock on the wall. */
        COLD
    }

    private ComparedJvm() {}

    public static void main(String[] args) throws IOException {
        Evaluator field = NoiseJson.read(new FileHandle(args[0])).evaluator(args[1]);
        Way way = Way.valueOf(args[2]);
        List<Grid> grids = grids(args[1], way);
        float[] out = new float[grids.get(0).size()];
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            long end = THREADS.getCurrentThreadCpuTime() + 1_000_000 * Long.parseLong(line);
            long start = way == Way.COLD ? System.nanoTime() : THREADS.getCurrentThreadCpuTime();
            long samples = 0;
            do {
                for (Grid grid : grids) {
                    run(field, way, grid, out);
                    samples += out.length;
                }
            } while (THREADS.getCurrentThreadCpuTime() < end);
            long nanos = (way == Way.COLD ? System.nanoTime() : THREADS.getCurrentThreadCpuTime()) - start;
            System.out.println(1e3 * samples / nanos + " " + Arrays.hashCode(out) + " " + nanos);
        }
    }

    private static void run(Evaluator field, Way way, Grid grid, float[] out) {
        if (way == Way.POINTS) {
            field.fill(SCATTERED[0], SCATTERED[1], SCATTERED[2], 0, out.length, out);
            return;
        } else if (way != Way.SAMPLE) {
            field.fill(grid, out);
            return;
        }
        // A stride that is prime to the size visits every sample, each far from the last.
        for (int n = 0, i = 0; n < out.length; n++, i = (i + 7919) % out.length) {
            out[i] = field.sample(grid.x(i % grid.width()), grid.y(i / grid.width()));
        }
    }

    private static List<Grid> grids(String workload, Way way) {
        if (way == Way.COLD) {
            return IntStream.range(0, 400)
                    .mapToObj(i -> Grid.of(i % 20 * 64 - 640, i / 20 * 64 - 640, 1, 65, 65))
                    .toList();
        } else if (way == Way.SAMPLE || way == Way.POINTS) {
            return List.of(Grid.of(-256, -256, 4.1, 128, 128));
        }
        return way == Way.CHUNKS || workload.equals("column")
                ? Workloads.chunks(workload)
                : List.of(Workloads.grid(workload));
    }
}
