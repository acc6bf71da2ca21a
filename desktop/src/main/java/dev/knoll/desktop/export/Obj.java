package dev.knoll.desktop.export;

import dev.knoll.Output;
import dev.knoll.eval.Grid;
import dev.knoll.gdx.MeshData;
import dev.knoll.gdx.NoiseMeshes;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.LongAdder;

/**
 * The meshes that a game gets from {@link NoiseMeshes}, as Wavefront text. As there, and as importers expect, y is up:
 * a script's (x, y, z) is written as (x, z, y). An address that ends in {@code .color} adds a colour to each vertex.
 */
final class Obj {
    /** Vertices or triangles that one thread turns into text at a time. */
    private static final int BATCH = 1 << 14;

    /** A vertex with its normal and two triangles, as numbers, as growing text and as bytes. */
    private static final long BYTES_PER_VERTEX = 800;

    private static final int NORMAL_DECIMALS = 5;
    private static final int COLOR_DECIMALS = 4;
    private static final int MOST_DIVISIONS = 1024;

    private final Job job;
    private final OutputStream out;
    private final LongAdder vertices = new LongAdder();
    private final LongAdder triangles = new LongAdder();

    private Obj(Job job, OutputStream out) {
        this.job = job;
        this.out = out;
    }

    static void write(Job job, OutputStream out) throws IOException {
        String name = job.subject.name().replaceAll("[^\\p{L}\\p{N}_.-]", "_");
        out.write(bytes("# Made by Knoll. y is up: the script's (x, y, z) is (x, z, y) here.\no " + name + "\n"));
        Obj obj = new Obj(job, out);
        if (job.subject.kind() == Output.Kind.TERRAIN) {
            obj.terrain();
        } else {
            obj.whole(job.subject.kind() == Output.Kind.PLANET ? obj.planet() : obj.volume());
        }
        job.say(obj.vertices.sum() + " vertices");
        job.say(obj.triangles.sum() + " triangles");
        if (obj.triangles.sum() == 0) {
            job.warn("the mesh is empty: no surface passes through these samples");
        }
    }

    /** Each band of rows starts with the last row of the one before, whose vertices it uses and does not write again. */
    private void terrain() throws IOException {
        Grid grid = job.grid;
        int width = grid.width();
        int rows = Math.max(1, BATCH / width);
        job.saySize("mesh");
        new FieldSamples(job, false).count(1);
        job.parts(
                "writing",
                (grid.rows() - 2) / rows + 1,
                (long) rows * width * BYTES_PER_VERTEX,
                index -> {
                    int row = index * rows;
                    Grid band = grid.window(0, row, 0, width, Math.min(rows + 1, grid.rows() - row), 1);
                    MeshData mesh = NoiseMeshes.terrain(job.subject.program(), job.subject.name(), band);
                    StringBuilder text = new StringBuilder();
                    for (int i = index == 0 ? 0 : width; i < mesh.vertexCount(); i++) {
                        String height = Digits.of(mesh.positions()[3 * i + 1]);
                        vertex(mesh, i, Digits.of(band.x(i % width)), height, Digits.of(band.y(i / width)), text);
                    }
                    faces(mesh, 0, mesh.indices().length / 3, row * width, text);
                    return bytes(text);
                },
                out::write);
    }

    /** The width counts the vertices round the equator, as it does the pixels of a map. */
    private MeshData planet() throws IOException {
        int divisions = Math.max(1, Math.min(MOST_DIVISIONS, job.grid.width() / 4));
        job.say(4 * divisions + " quads round the equator");
        PlanetMap.count(job, 4 * divisions);
        return NoiseMeshes.planet(job.subject.program(), job.subject.name(), divisions, job.grid.time());
    }

    private MeshData volume() throws IOException {
        Grid grid = job.grid;
        job.say(grid.width() + "x" + grid.rows() + "x" + grid.layers() + " mesh");
        new FieldSamples(job, false).count(grid.layers());
        return NoiseMeshes.volume(job.subject.program(), job.subject.name(), grid);
    }

    private void whole(MeshData mesh) throws IOException {
        int vertexCount = mesh.vertexCount();
        int triangleCount = mesh.indices().length / 3;
        int vertexBatches = (vertexCount + BATCH - 1) / BATCH;
        job.parts(
                "writing",
                vertexBatches + (triangleCount + BATCH - 1) / BATCH,
                BATCH * BYTES_PER_VERTEX,
                batch -> {
                    StringBuilder text = new StringBuilder();
                    if (batch < vertexBatches) {
                        vertices(mesh, batch * BATCH, Math.min(vertexCount, (batch + 1) * BATCH), text);
                    } else {
                        int first = (batch - vertexBatches) * BATCH;
                        faces(mesh, first, Math.min(triangleCount, first + BATCH), 0, text);
                    }
                    return bytes(text);
                },
                out::write);
    }

    private void vertices(MeshData mesh, int from, int to, StringBuilder text) {
        float[] positions = mesh.positions();
        for (int i = from; i < to; i++) {
            String x = coordinate(mesh.originX(), positions[3 * i]);
            String y = coordinate(mesh.originY(), positions[3 * i + 1]);
            vertex(mesh, i, x, y, coordinate(mesh.originZ(), positions[3 * i + 2]), text);
        }
    }

    /** A float's digits are shorter, but far from home only a double can hold the sum. */
    private static String coordinate(double origin, float offset) {
        return origin == 0 ? Digits.of(offset) : Digits.of(origin + offset);
    }

    private void vertex(MeshData mesh, int i, String x, String y, String z, StringBuilder text) {
        text.append("v ").append(x).append(' ').append(y).append(' ').append(z);
        for (int shift = 24; shift > 0 && job.subject.isColor(); shift -= 8) {
            text.append(' ').append(Digits.rounded((mesh.colors()[i] >>> shift & 0xFF) / 255.0, COLOR_DECIMALS));
        }
        text.append("\nvn");
        for (int axis = 0; axis < 3; axis++) {
            text.append(' ').append(Digits.rounded(mesh.normals()[3 * i + axis], NORMAL_DECIMALS));
        }
        text.append('\n');
        vertices.increment();
    }

    private void faces(MeshData mesh, int from, int to, int firstVertex, StringBuilder text) {
        for (int triangle = from; triangle < to; triangle++) {
            text.append('f');
            for (int corner = 0; corner < 3; corner++) {
                int number = firstVertex + mesh.indices()[3 * triangle + corner] + 1;
                text.append(' ').append(number).append("//").append(number);
            }
            text.append('\n');
        }
        triangles.add(to - from);
    }

    private static byte[] bytes(CharSequence text) {
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
