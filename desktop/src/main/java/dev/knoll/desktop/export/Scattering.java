package dev.knoll.desktop.export;

import dev.knoll.eval.Grid;
import dev.knoll.place.Scatter;
import dev.knoll.place.ScatterPoint;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiConsumer;

/** A scatter's points in the grid's area, which runs from the first sample up to, but without, one step past the last. */
final class Scattering {
    /** A dot's radius in spacings: neighbours stay well apart. */
    static final double DOT = 0.22;

    /** A dot's least radius in steps, so that it never vanishes between pixels. */
    static final double SMALLEST_DOT = 0.6;

    /** About how many points one thread takes at a time. */
    private static final int PATCH = 1 << 14;

    private static final int BYTES_PER_POINT = 600;

    final Scatter scatter;
    private final Job job;
    private final Grid grid;
    private final double expected;

    Scattering(Job job) {
        this.job = job;
        this.grid = job.grid;
        this.scatter = job.subject.program().scatter(job.subject.name());
        this.expected = scatter.estimate(grid.x(0), grid.y(0), grid.x(grid.width()), grid.y(grid.rows()));
        if (expected > SizeLimits.POINTS) {
            throw job.subject.mistake("this area is too large for " + job.subject + ": it has room for more"
                    + " than the limit of " + SizeLimits.POINTS + " points; use a smaller size or step");
        }
    }

    /** In world units. */
    double dotRadius(float spacing) {
        return Math.max(DOT * spacing, SMALLEST_DOT * grid.step());
    }

    /** Writes some text for every point, patch by patch, in an order that does not depend on the machine. */
    void write(OutputStream out, BiConsumer<ScatterPoint, StringBuilder> line) throws IOException {
        double side = Math.sqrt((double) grid.width() * grid.rows() * PATCH / Math.max(expected, 1));
        int across = (int) Math.ceil(grid.width() / side);
        int down = (int) Math.ceil(grid.rows() / side);
        LongAdder count = new LongAdder();
        job.parts(
                "writing",
                across * down,
                (long) PATCH * BYTES_PER_POINT,
                patch -> {
                    StringBuilder text = new StringBuilder();
                    scatter.forEach(
                            cut(grid.x(0), grid.x(grid.width()), patch % across, across),
                            cut(grid.y(0), grid.y(grid.rows()), patch / across, down),
                            cut(grid.x(0), grid.x(grid.width()), patch % across + 1, across),
                            cut(grid.y(0), grid.y(grid.rows()), patch / across + 1, down),
                            point -> {
                                line.accept(point, text);
                                count.increment();
                            });
                    return text.toString().getBytes(StandardCharsets.UTF_8);
                },
                out::write);
        sayCount(count.sum());
    }

    void sayCount(long count) {
        job.say(count + (count == 1 ? " point" : " points"));
    }

    private static double cut(double from, double to, int index, int parts) {
        return index == parts ? to : from + (to - from) * index / parts;
    }
}
