package dev.knoll.shader;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import dev.knoll.NoiseProgram;
import dev.knoll.eval.Grid;
import dev.knoll.gdx.NoiseImages;
import dev.knoll.gdx.NoiseMeshes;
import dev.knoll.script.NoiseScripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The builders' last step, which needs GL. */
@ExtendWith(Gpu.class)
class UploadTest {
    private static final NoiseProgram WORLD = NoiseScripts.parse(
            "world.groovy", "terrain 'land', height: y / 2, color: y > 0 ? '#00f' : x > 0 ? '#0f0' : '#f00'");

    @Test
    void aTextureHoldsTheSmallestYInItsFirstRow() {
        Texture texture = NoiseImages.texture(WORLD, "land.color", Grid.of(0, 0, 1, 2, 2));
        FrameBuffer reader = new FrameBuffer(Pixmap.Format.RGBA8888, 2, 2, false);
        reader.begin();
        Gdx.gl.glFramebufferTexture2D(
                GL20.GL_FRAMEBUFFER,
                GL20.GL_COLOR_ATTACHMENT0,
                GL20.GL_TEXTURE_2D,
                texture.getTextureObjectHandle(),
                0);
        Pixmap texels = Pixmap.createFromFrameBuffer(0, 0, 2, 2);
        reader.end();

        assertThat(new int[] {texels.getPixel(0, 0), texels.getPixel(1, 0), texels.getPixel(0, 1)})
                .containsExactly(0xFF0000FF, 0x00FF00FF, 0x0000FFFF);
        texels.dispose();
        reader.dispose();
        texture.dispose();
    }

    @Test
    void aModelPastSixteenBitsStandsWholeInItsPlace() {
        Model model = NoiseMeshes.terrain(WORLD, "land", Grid.of(1000, -40, 1, 301, 301))
                .toModel();
        BoundingBox box = new ModelInstance(model).calculateBoundingBox(new BoundingBox());

        assertThat(model.meshes.size).isEqualTo(2);
        assertThat(box.min).isEqualTo(new Vector3(1000, -20, -40));
        assertThat(box.max).isEqualTo(new Vector3(1300, 130, 260));
        model.dispose();
    }
}
