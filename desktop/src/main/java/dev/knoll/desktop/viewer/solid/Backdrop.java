package dev.knoll.desktop.viewer.solid;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Disposable;
import dev.knoll.desktop.viewer.draw.Shaders;

/** Fills, with one fragment shader, whatever the scene has left uncovered. */
final class Backdrop implements Disposable {
    private final ShaderProgram shader;
    private final Mesh triangle = new Mesh(true, 3, 0, new VertexAttribute(0, 2, ShaderProgram.POSITION_ATTRIBUTE));

    Backdrop(String fragmentShader) {
        shader = Shaders.load("backdrop", fragmentShader);
        triangle.setVertices(new float[] {-1, -1, 3, -1, -1, 3});
    }

    /** Binds the shader, for the caller to set its own uniforms. */
    ShaderProgram bind(PerspectiveCamera lens) {
        float up = (float) Math.tan(Math.toRadians(lens.fieldOfView / 2));
        Vector3 right = lens.direction.cpy().crs(lens.up).nor();
        shader.bind();
        shader.setUniformf("u_ahead", lens.direction);
        shader.setUniformf("u_up", right.cpy().crs(lens.direction).scl(up));
        shader.setUniformf("u_right", right.scl(up * lens.viewportWidth / lens.viewportHeight));
        return shader;
    }

    void draw() {
        triangle.render(shader, GL20.GL_TRIANGLES);
    }

    @Override
    public void dispose() {
        shader.dispose();
        triangle.dispose();
    }
}
