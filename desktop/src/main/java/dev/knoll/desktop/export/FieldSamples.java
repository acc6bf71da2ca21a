package dev.knoll.desktop.export;

import dev.knoll.eval.Bounds;
import dev.knoll.eval.Evaluator;
import dev.knoll.eval.Grid;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Function;

/** A field's values on the grid, and the three formats that hold them row after row. */
final class FieldSamples implements Levels.Source {
    /** Samples along each side of a glimpse. */
    static final int GLIMPSE = 128;

    private final Job job;
    private final Evaluator field;
    private final boolean firstRowOnly;

    FieldSamples(Job job, boolean firstRowOnly) {
        this.job = job;
        this.field = job.subject.field();
        this.firstRowOnly = firstRowOnly;
    }

    static void f32(Job job, OutputStream out) throws IOException {
        job.saySize("32-bit floats");
        FieldSamples samples = new FieldSamples(job, false);
        samples.each("writing", strip -> littleEndian(samples.counted(strip)), out::write);
    }

    static void r16(Job job, OutputStream out) throws IOException {
        job.saySize("16-bit levels");
        FieldSamples samples = new FieldSamples(job, false);
        Levels levels = job.levels(samples);
        samples.each("writing", strip -> bytes(samples.levels(strip, levels, 0), ByteOrder.LITTLE_ENDIAN), out::write);
    }

    static void png(Job job, OutputStream out) throws IOException {
        job.saySize("16-bit grey");
        FieldSamples samples = new FieldSamples(job, false);
        Levels levels = job.levels(samples);
        Png.grey(job, out, strip -> samples.levels(strip, levels, 0));
    }

    static byte[] bytes(char[] levels, ByteOrder order) {
        ByteBuffer bytes = ByteBuffer.allocate(levels.length * Character.BYTES).order(order);
        bytes.asCharBuffer().put(levels);
        return bytes.array();
    }

    private static byte[] littleEndian(float[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(values);
        return bytes.array();
    }

    <T> void each(String task, Function<Job.Strip, T> make, InOrder.Sink<T> sink) throws IOException {
        if (firstRowOnly) {
            job.stretches(task, make, sink);
        } else {
            job.strips(task, 1, make, sink);
        }
    }

    /** Counts the NaNs of the first layers, for a mesh, which shows them only as holes. */
    void count(int layers) throws IOException {
        job.strips("checking", layers, this::counted, values -> {});
    }

    char[] levels(Job.Strip strip, Levels levels, int nanLevel) {
        return levels.of(counted(strip), Levels.TOP, nanLevel, job.census);
    }

    private float[] counted(Job.Strip strip) {
        float[] values = values(strip);
        job.census.count(strip, values, 1);
        return values;
    }

    private float[] values(Job.Strip strip) {
        float[] values = new float[strip.grid().size()];
        field.fill(strip.grid(), values);
        return values;
    }

    @Override
    public Bounds bounds() {
        return field.bounds();
    }

    @Override
    public Extremes extremes() throws IOException {
        Extremes extremes = new Extremes();
        each("measuring", strip -> Extremes.of(values(strip)), extremes::add);
        return extremes;
    }

    @Override
    public Extremes glimpse() {
        Grid grid = job.grid;
        float[] values = new float[GLIMPSE * GLIMPSE];
        for (int i = 0; i < values.length; i++) {
            long column = (grid.width() - 1L) * (i % GLIMPSE) / (GLIMPSE - 1);
            long row = firstRowOnly ? 0 : (grid.rows() - 1L) * (i / GLIMPSE) / (GLIMPSE - 1);
            values[i] = field.sample(grid.x(column), grid.y(row), grid.z(0), grid.time());
        }
        return Extremes.of(values);
    }
}
