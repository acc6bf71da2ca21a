package dev.knoll.desktop.export;

import dev.knoll.eval.Grid;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** One export while it runs: what was asked for, and what there will be to say about it. */
final class Job {
    /** Samples in a strip: enough to share a grid kernel's set-up between rows, and only 1 MB of floats. */
    static final int STRIP = 1 << 18;

    /** The most that a strip takes for each sample: four floats, a colour, and its bytes before and after deflating. */
    private static final int BYTES_PER_SAMPLE = 40;

    final Subject subject;
    final Grid grid;
    final Settings settings;
    final Census census = new Census();

    private final Progress progress;
    private final List<String> facts = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private boolean usedRange;

    /**
     * Some rows of the grid, which one thread takes.
     *
     * @param grid its samples
     * @param first the index of its first sample in the whole grid
     */
    record Strip(Grid grid, long first) {}

    Job(Subject subject, Grid grid, Settings settings, Progress progress) {
        this.subject = subject;
        this.grid = grid;
        this.settings = settings;
        this.progress = progress;
    }

    /** Turns each strip of the first layers into something, on all cores, and hands the results over in order. */
    <T> void strips(String task, int layers, Function<Strip, T> make, InOrder.Sink<T> sink) throws IOException {
        int width = grid.width();
        int rows = Math.max(1, STRIP / width);
        int perLayer = (grid.rows() - 1) / rows + 1;
        parts(
                task,
                perLayer * layers,
                (long) rows * width * BYTES_PER_SAMPLE,
                index -> {
                    int layer = index / perLayer;
                    int row = index % perLayer * rows;
                    Grid strip = grid.window(0, row, layer, width, Math.min(rows, grid.rows() - row), 1);
                    return make.apply(new Strip(strip, ((long) layer * grid.rows() + row) * width));
                },
                sink);
    }

    /** The same for a grid's first row alone, which may be far longer than a picture is wide. */
    <T> void stretches(String task, Function<Strip, T> make, InOrder.Sink<T> sink) throws IOException {
        parts(
                task,
                (grid.width() - 1) / STRIP + 1,
                (long) STRIP * BYTES_PER_SAMPLE,
                index -> {
                    int column = index * STRIP;
                    Grid stretch = grid.window(column, 0, 0, Math.min(STRIP, grid.width() - column), 1, 1);
                    return make.apply(new Strip(stretch, column));
                },
                sink);
    }

    /** The same for numbered parts of any kind, each of which takes about {@code bytesEach} of the heap. */
    <T> void parts(String task, int count, long bytesEach, IntFunction<T> make, InOrder.Sink<T> sink)
            throws IOException {
        InOrder.run(count, bytesEach, make, sink, done -> progress.report(task, (double) done / count));
    }

    /** The levels of an integer format, whose range goes into the summary. */
    Levels levels(Levels.Source source) throws IOException {
        Levels levels = settings.range().levels(subject, source);
        usedRange = true;
        say("range " + levels);
        return levels;
    }

    /** Adds to the summary. */
    void say(String fact) {
        facts.add(fact);
    }

    /** Adds the grid's size to the summary. */
    void saySize(String samples) {
        say(grid.width() + "x" + grid.rows() + " " + samples);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    Receipt receipt(Path file) {
        List<String> all = new ArrayList<>(census.warnings());
        all.addAll(warnings);
        if (!usedRange && settings.range() != Levels.Rule.OWN) {
            all.add("the range has no effect here: it maps a field to the levels of an integer format");
        }
        return new Receipt("wrote " + file + ": " + subject + ", " + String.join(", ", facts), List.copyOf(all));
    }
}
