package dev.knoll.desktop.export;

import dev.knoll.eval.Bounds;
import dev.knoll.eval.Grid;
import dev.knoll.internal.run.Routine;
import dev.knoll.internal.run.Store;
import java.io.IOException;
import java.io.OutputStream;

/**
 * A whole planet as an equirectangular map: the north pole (+z) at the top, +x in the middle, and east to the right.
 * It shows the colour, or the radius in grey if there is none.
 */
final class PlanetMap implements Levels.Source {
    private static final int OPAQUE = 0xFF;
    private static final int GREY_STEP = 0x01010100;

    private final Job job;
    private final double[] cosLongitude;
    private final double[] sinLongitude;

    private PlanetMap(Job job) {
        this.job = job;
        int width = job.grid.width();
        cosLongitude = new double[width];
        sinLongitude = new double[width];
        for (int column = 0; column < width; column++) {
            double longitude = ((column + 0.5) / width * 2 - 1) * Math.PI;
            cosLongitude[column] = StrictMath.cos(longitude);
            sinLongitude[column] = StrictMath.sin(longitude);
        }
    }

    static void png(Job job, OutputStream out) throws IOException {
        job.saySize("RGBA map");
        PlanetMap map = new PlanetMap(job);
        if (job.subject.output().hasColor()) {
            Routine color = job.subject.color().routine();
            Png.rgba(job, out, strip -> ColorPicture.packed(map.sample(color, strip, job.census)));
        } else {
            Levels levels = job.levels(map);
            Routine radius = job.subject.field().routine();
            Png.rgba(job, out, strip -> greys(levels.of(map.sample(radius, strip, job.census), 255, 0, job.census)));
        }
    }

    /** Counts the NaNs in the radius, on a map of this width, for a mesh, which shows them only as holes. */
    static void count(Job job, int width) throws IOException {
        PlanetMap map = ofWidth(job, width);
        Routine radius = job.subject.field().routine();
        map.job.strips("checking", 1, strip -> map.sample(radius, strip, job.census), values -> {});
    }

    private static PlanetMap ofWidth(Job job, int width) {
        Grid grid = Grid.of(0, 0, 1, width, width / 2).atTime(job.grid.time());
        return new PlanetMap(new Job(job.subject, grid, job.settings, Progress.NONE));
    }

    private static int[] greys(char[] levels) {
        int[] colors = new int[levels.length];
        for (int i = 0; i < colors.length; i++) {
            colors[i] = levels[i] * GREY_STEP | OPAQUE;
        }
        return colors;
    }

    private float[] sample(Routine routine, Job.Strip strip, Census census) {
        int width = job.grid.width();
        int count = strip.grid().size();
        double[] xs = new double[count];
        double[] ys = new double[count];
        double[] zs = new double[count];
        for (int start = 0; start < count; start += width) {
            long row = (strip.first() + start) / width;
            double latitude = (0.5 - (row + 0.5) / job.grid.rows()) * Math.PI;
            double ring = StrictMath.cos(latitude);
            double z = StrictMath.sin(latitude);
            for (int column = 0; column < width; column++) {
                xs[start + column] = ring * cosLongitude[column];
                ys[start + column] = ring * sinLongitude[column];
                zs[start + column] = z;
            }
        }
        double time = job.grid.time();
        int channels = routine.channels().size();
        float[] values = new float[count * channels];
        routine.fill(xs, ys, zs, time, count, Store.FLOATS, values);
        census.count(strip.first(), values, channels, i -> Census.place(xs[i], ys[i], zs[i], time));
        return values;
    }

    @Override
    public Bounds bounds() {
        return job.subject.bounds();
    }

    @Override
    public Extremes extremes() throws IOException {
        Routine radius = job.subject.field().routine();
        Extremes extremes = new Extremes();
        job.strips("measuring", 1, strip -> Extremes.of(sample(radius, strip, new Census())), extremes::add);
        return extremes;
    }

    @Override
    public Extremes glimpse() {
        PlanetMap small = ofWidth(job, FieldSamples.GLIMPSE);
        return Extremes.of(small.sample(job.subject.field().routine(), new Job.Strip(small.job.grid, 0), new Census()));
    }
}
