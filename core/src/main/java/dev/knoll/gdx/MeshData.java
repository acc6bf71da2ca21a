package dev.knoll.gdx;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.utils.Array;

/**
 * Triangles in plain arrays, of any size, as {@link NoiseMeshes} builds them. It holds nothing to dispose, and only
 * {@link #toModel} and {@link #toMeshes} need the GL thread. The arrays are not copies: a change shows in later uploads.
 *
 * <p>The axes are libGDX's, with y up: a script's (x, y, z) is a mesh's (x, z, y). Positions are measured from an
 * origin held in doubles, so a chunk far from home is as precise as one nearby.
 */
public final class MeshData {
    private final double[] origin;
    private final float[] positions;
    private final float[] normals;
    private final int[] colors;
    private final int[] indices;

    MeshData(double[] origin, float[] positions, float[] normals, int[] colors, int[] indices) {
        this.origin = origin;
        this.positions = positions;
        this.normals = normals;
        this.colors = colors;
        this.indices = indices;
    }

    /** The x that positions are measured from. */
    public double originX() {
        return origin[0];
    }

    /** The height that positions are measured from: a script's z. */
    public double originY() {
        return origin[1];
    }

    /** The z that positions are measured from: a script's y. */
    public double originZ() {
        return origin[2];
    }

    /** The number of vertices. */
    public int vertexCount() {
        return colors.length;
    }

    /** The x, y and z of each vertex, from the origin. */
    public float[] positions() {
        return positions;
    }

    /** The x, y and z of each vertex's unit normal. */
    public float[] normals() {
        return normals;
    }

    /** Each vertex's colour as RGBA8888; white for an output with no {@code color:}. */
    public int[] colors() {
        return colors;
    }

    /** Three vertices for each triangle, counter-clockwise as seen from the air. */
    public int[] indices() {
        return indices;
    }

    /** Whether there is no triangle, as in a chunk of nothing but air or rock. */
    public boolean isEmpty() {
        return indices.length == 0;
    }

    /**
     * Uploads a model for a {@code ModelBatch}, on the GL thread. Its one node is translated to the origin, so it is
     * drawn in its place. Dispose the model, which owns its meshes.
     */
    public Model toModel() {
        ModelBuilder model = new ModelBuilder();
        model.begin();
        model.node().translation.set((float) originX(), (float) originY(), (float) originZ());
        Material material = new Material();
        Array<Mesh> meshes = toMeshes();
        for (int i = 0; i < meshes.size; i++) {
            model.part("part" + i, meshes.get(i), GL20.GL_TRIANGLES, material);
        }
        return model.end();
    }

    /**
     * Uploads as many meshes as 16-bit indices call for, on the GL thread: one up to 65,535 vertices, and none if this
     * is empty. They have {@code a_position} (from the origin), {@code a_normal} and a packed {@code a_color}. Dispose
     * each one.
     */
    public Array<Mesh> toMeshes() {
        Array<Mesh> meshes = new Array<>();
        for (MeshPiece piece : MeshPiece.split(this)) {
            Mesh mesh = new Mesh(
                    true,
                    piece.vertices.size / MeshPiece.STRIDE,
                    piece.indices.size,
                    VertexAttribute.Position(),
                    VertexAttribute.Normal(),
                    VertexAttribute.ColorPacked());
            mesh.setVertices(piece.vertices.items, 0, piece.vertices.size);
            mesh.setIndices(piece.indices.items, 0, piece.indices.size);
            meshes.add(mesh);
        }
        return meshes;
    }
}
