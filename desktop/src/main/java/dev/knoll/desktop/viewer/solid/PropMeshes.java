package dev.knoll.desktop.viewer.solid;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.FloatArray;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Draws many copies of the props: as instances where the context has them, and else as meshes of merged copies. */
final class PropMeshes implements Disposable {
    private static final int USAGE = VertexAttributes.Usage.Generic;

    private final List<Mesh> meshes = new ArrayList<>();

    void show(List<Planting> plantings) {
        dispose();
        for (Planting planting : plantings) {
            float[] model = planting.prop().vertices();
            meshes.add(Gdx.gl30 != null ? instanced(model, planting.places()) : merged(model, planting.places()));
        }
    }

    private static VertexAttribute[] ofModel() {
        return new VertexAttribute[] {
            VertexAttribute.Position(), VertexAttribute.Normal(), VertexAttribute.ColorPacked()
        };
    }

    private static VertexAttribute[] ofPlace() {
        return new VertexAttribute[] {
            new VertexAttribute(USAGE, 4, "a_place"), new VertexAttribute(USAGE, 1, "a_random")
        };
    }

    private static Mesh instanced(float[] model, float[] places) {
        Mesh mesh = new Mesh(true, model.length / Prop.STRIDE, 0, ofModel());
        mesh.setVertices(model);
        mesh.enableInstancedRendering(true, places.length / Planting.STRIDE, ofPlace());
        mesh.setInstanceData(places);
        return mesh;
    }

    private static Mesh merged(float[] model, float[] places) {
        int count = model.length / Prop.STRIDE * (places.length / Planting.STRIDE);
        FloatArray vertices = new FloatArray(count * (Prop.STRIDE + Planting.STRIDE));
        for (int place = 0; place < places.length; place += Planting.STRIDE) {
            for (int vertex = 0; vertex < model.length; vertex += Prop.STRIDE) {
                vertices.addAll(model, vertex, Prop.STRIDE);
                vertices.addAll(places, place, Planting.STRIDE);
            }
        }
        Mesh mesh = new Mesh(
                true,
                count,
                0,
                Stream.concat(Stream.of(ofModel()), Stream.of(ofPlace())).toArray(VertexAttribute[]::new));
        mesh.setVertices(vertices.items, 0, vertices.size);
        return mesh;
    }

    void draw(ShaderProgram shader) {
        meshes.forEach(mesh -> mesh.render(shader, GL20.GL_TRIANGLES));
    }

    @Override
    public void dispose() {
        meshes.forEach(Mesh::dispose);
        meshes.clear();
    }
}
