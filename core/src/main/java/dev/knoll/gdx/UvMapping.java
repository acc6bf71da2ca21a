package dev.knoll.gdx;

import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import dev.knoll.internal.platform.Fdlibm;
import dev.knoll.internal.platform.Portable;
import java.util.Arrays;

/** Projects texture coordinates onto a mesh. Where a projection has a seam, the vertices on it are copied. */
final class UvMapping {
    private final MeshData mesh;
    private final int[] indices;
    private final FloatArray uvs;

    /** For each vertex, the one in the given mesh that it is a copy of. */
    private final IntArray sources;

    /** For each vertex, the next copy of the same source, or -1. */
    private final IntArray nextCopy;

    private final boolean[] mapped;

    private UvMapping(MeshData mesh) {
        this.mesh = mesh;
        int count = mesh.vertexCount();
        indices = Arrays.copyOf(mesh.indices(), mesh.indices().length);
        uvs = new FloatArray(new float[2 * count]);
        sources = new IntArray(count);
        nextCopy = new IntArray(count);
        mapped = new boolean[count];
        for (int vertex = 0; vertex < count; vertex++) {
            sources.add(vertex);
            nextCopy.add(-1);
        }
    }

    /** From 0 to 1 between the least and the greatest x and z. */
    static float[] stretched(MeshData mesh) {
        float[] positions = mesh.positions();
        float[] uvs = new float[2 * mesh.vertexCount()];
        for (int part = 0; part < 2; part++) {
            double min = Double.POSITIVE_INFINITY;
            double max = Double.NEGATIVE_INFINITY;
            for (int at = 2 * part; at < positions.length; at += 3) {
                min = Math.min(min, positions[at]);
                max = Math.max(max, positions[at]);
            }
            for (int vertex = 0; vertex < mesh.vertexCount() && max > min; vertex++) {
                uvs[2 * vertex + part] = (float) ((positions[3 * vertex + 2 * part] - min) / (max - min));
            }
        }
        return uvs;
    }

    static float[] planar(MeshData mesh, double size) {
        float[] uvs = new float[2 * mesh.vertexCount()];
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            uvs[2 * vertex] = repeats(mesh, vertex, 0, size);
            uvs[2 * vertex + 1] = repeats(mesh, vertex, 2, size);
        }
        return uvs;
    }

    /** A coordinate in units of {@code size}, less the whole ones in the origin's, which a float may have no room for. */
    private static float repeats(MeshData mesh, int vertex, int axis, double size) {
        double origin = axis == 0 ? mesh.originX() : axis == 1 ? mesh.originY() : mesh.originZ();
        return (float) ((origin % size + mesh.positions()[3 * vertex + axis]) / size);
    }

    static MeshData box(MeshData mesh, double size) {
        UvMapping mapping = new UvMapping(mesh);
        double[] facing = new double[3];
        for (int first = 0; first < mesh.indices().length; first += 3) {
            Normals.ofTriangle(mesh.positions(), mesh.indices(), first, facing);
            int axis = Math.abs(facing[0]) > Math.abs(facing[1]) ? 0 : 1;
            axis = Math.abs(facing[2]) > Math.abs(facing[axis]) ? 2 : axis;
            // Seen from the air, no face shows the picture mirrored, and walls show it upright.
            float sign = facing[axis] < 0 ? -1 : 1;
            for (int corner = first; corner < first + 3; corner++) {
                int vertex = mesh.indices()[corner];
                float u = axis == 0
                        ? (float) Portable.negate(repeats(mesh, vertex, 2, size))
                        : repeats(mesh, vertex, 0, size);
                float v = axis == 1
                        ? repeats(mesh, vertex, 2, size)
                        : (float) Portable.negate(repeats(mesh, vertex, 1, size));
                mapping.set(corner, sign * u, v);
            }
        }
        return mapping.finish();
    }

    static MeshData spherical(MeshData mesh) {
        float[] p = mesh.positions();
        float[] longitudes = new float[mesh.vertexCount()];
        float[] latitudes = new float[mesh.vertexCount()];
        for (int vertex = 0; vertex < longitudes.length; vertex++) {
            double x = p[3 * vertex];
            double z = p[3 * vertex + 2];
            double ring = Math.sqrt(x * x + z * z);
            longitudes[vertex] = ring == 0 ? Float.NaN : (float) (0.5 - Fdlibm.atan2(z, x) / (2 * Math.PI));
            latitudes[vertex] = (float) (Fdlibm.atan2(ring, p[3 * vertex + 1]) / Math.PI);
        }
        UvMapping mapping = new UvMapping(mesh);
        float[] us = new float[3];
        for (int first = 0; first < mesh.indices().length; first += 3) {
            for (int i = 0; i < 3; i++) {
                us[i] = longitudes[mesh.indices()[first + i]];
            }
            unwrap(us);
            for (int i = 0; i < 3; i++) {
                mapping.set(first + i, us[i], latitudes[mesh.indices()[first + i]]);
            }
        }
        return mapping.finish();
    }

    /** Brings a triangle's corners to one side of the seam. A pole, which is NaN, takes the mean of the others. */
    private static void unwrap(float[] us) {
        float least = 1;
        for (float u : us) {
            least = u < least ? u : least;
        }
        float sum = 0;
        int known = 0;
        boolean across = false;
        for (float u : us) {
            across |= u - least > 0.5f && u < 1;
        }
        for (int i = 0; i < us.length; i++) {
            if (us[i] == 1 && !across && least < 0.5f) {
                us[i] = 0;
            } else if (across && us[i] < 0.5f) {
                us[i]++;
            }
            if (!Float.isNaN(us[i])) {
                sum += us[i];
                known++;
            }
        }
        for (int i = 0; i < us.length; i++) {
            us[i] = Float.isNaN(us[i]) ? sum / Math.max(1, known) : us[i];
        }
    }

    /** Points a triangle's corner at a copy of its vertex that has these coordinates. */
    private void set(int corner, float u, float v) {
        int source = indices[corner];
        if (!mapped[source]) {
            mapped[source] = true;
            uvs.set(2 * source, u);
            uvs.set(2 * source + 1, v);
        }
        int vertex = source;
        while (Math.abs(uvs.get(2 * vertex) - u) > 0 || Math.abs(uvs.get(2 * vertex + 1) - v) > 0) {
            if (nextCopy.get(vertex) < 0) {
                nextCopy.set(vertex, sources.size);
                nextCopy.add(-1);
                sources.add(source);
                uvs.add(u, v);
            }
            vertex = nextCopy.get(vertex);
        }
        indices[corner] = vertex;
    }

    private MeshData finish() {
        float[] positions = Arrays.copyOf(mesh.positions(), 3 * sources.size);
        float[] normals = Arrays.copyOf(mesh.normals(), 3 * sources.size);
        int[] colors = Arrays.copyOf(mesh.colors(), sources.size);
        for (int copy = mesh.vertexCount(); copy < sources.size; copy++) {
            System.arraycopy(positions, 3 * sources.get(copy), positions, 3 * copy, 3);
            System.arraycopy(normals, 3 * sources.get(copy), normals, 3 * copy, 3);
            colors[copy] = colors[sources.get(copy)];
        }
        return new MeshData(mesh.origin(), positions, normals, colors, uvs.toArray(), indices);
    }
}
