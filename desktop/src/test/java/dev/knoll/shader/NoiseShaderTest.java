package dev.knoll.shader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.math.Matrix4;
import dev.knoll.NoiseProgram;
import dev.knoll.desktop.Needs;
import dev.knoll.error.NoiseException;
import dev.knoll.eval.Evaluator;
import dev.knoll.eval.Grid;
import dev.knoll.gdx.NoiseShader;
import dev.knoll.script.NoiseScripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The libGDX helper, as a game uses it. */
@ExtendWith(Gpu.class)
class NoiseShaderTest {
    private static final NoiseProgram WORLD = NoiseScripts.parse("world.groovy", """
            def waves = simplex(x, y, t, scale: param('size', 20, 5..50)).fbm(octaves: param('octaves', 2, 1..5))
            field 'water', waves + param('level', 0.0, -1..1), range: -2..2
            field 'dither', blue() * waves.abs(), range: 0..1
            """);

    private static Comparison compare(NoiseShader shader, NoiseProgram program) {
        return Comparison.of(shader, program.evaluator("water").routine());
    }

    @Test
    void aUniformParamKeepsTheCompiledShaderAndAShapingOneReplacesIt() {
        NoiseShader shader = new NoiseShader(WORLD, "water", Comparison.RAW);
        ShaderProgram first = shader.bind();
        shader.setParam("size", 33);
        shader.setProgram(shader.program().withParam("level", 0.5));
        NoiseProgram set = WORLD.withParam("size", 33).withParam("level", 0.5);
        assertThat(shader.bind()).isSameAs(first);
        assertThat(compare(shader, set).error()).isLessThan(Comparison.TOLERANCE);
        assertThat(compare(shader, WORLD).error()).as("against the old params").isGreaterThan(0.1);

        shader.setParam("octaves", 4);
        assertThat(shader.bind()).isNotSameAs(first);
        assertThat(compare(shader, set.withParam("octaves", 4)).error()).isLessThan(Comparison.TOLERANCE);
        shader.dispose();
    }

    @Test
    void aRefusedChangeLeavesTheShaderAsItWas() {
        NoiseShader shader = new NoiseShader(WORLD, "water", Comparison.RAW);
        assertThatThrownBy(() -> shader.setParam("size", 500)).isInstanceOf(NoiseException.class);
        assertThatThrownBy(() -> shader.setProgram(NoiseScripts.parse("other.groovy", "x")))
                .hasMessageContaining("no output 'water'");
        assertThat(compare(shader, WORLD).error()).isLessThan(Comparison.TOLERANCE);
        shader.dispose();
        assertThatThrownBy(() -> new NoiseShader(WORLD, "water", "vec4 shade(vec4 p) { return oops; }"))
                .isInstanceOf(NoiseException.class)
                .hasMessageContaining("oops");
    }

    @Test
    void aGamesOwnShaderPrefixIsLeftOutAndKept() {
        ShaderProgram.prependFragmentCode = "#version 150\n";
        try {
            new NoiseShader(WORLD, "water").dispose();
            assertThat(ShaderProgram.prependFragmentCode).isEqualTo("#version 150\n");
        } finally {
            ShaderProgram.prependFragmentCode = "";
        }
    }

    /** A desktop driver that has this extension compiles GLSL ES by the rules of a phone. */
    @Test
    void bothStagesAlsoLinkAsGlslEs() {
        Needs.that(Gdx.graphics.supportsExtension("GL_ARB_ES3_compatibility"), "this driver compiles no GLSL ES");
        NoiseShader shader = new NoiseShader(WORLD, "dither");
        ShaderProgram desktop = shader.bind();

        ShaderProgram phone = new ShaderProgram(
                desktop.getVertexShaderSource().replace("330 core", "300 es"),
                desktop.getFragmentShaderSource().replace("330 core", "300 es"));

        assertThat(phone.getFragmentShaderSource()).startsWith("#version 300 es");
        assertThat(phone.isCompiled()).as(phone.getLog()).isTrue();
        phone.dispose();
        shader.dispose();
    }

    @Test
    void theProgramDrawsAGamesOwnQuad() {
        NoiseShader shader = new NoiseShader(WORLD, "water");
        Mesh quad = new Mesh(true, 4, 0, VertexAttribute.Position());
        quad.setVertices(new float[] {0, 0, 0, 8, 0, 0, 0, 8, 0, 8, 8, 0});
        shader.setTime(3);

        float[] drawn = Gpu.capture(8, () -> {
            ShaderProgram bound = shader.bind();
            bound.setUniformMatrix("u_projTrans", new Matrix4().setToOrtho2D(0, 0, 8, 8));
            quad.render(bound, GL20.GL_TRIANGLE_STRIP);
        });

        assertThat(drawn[0]).isCloseTo((WORLD.evaluator("water").sample(0.5, 7.5, 0, 3) + 2) / 4, within(1e-4f));
        assertThat(drawn[3]).isCloseTo(1, within(1e-6f));
        quad.dispose();
        shader.dispose();
    }

    @Test
    void aFieldIsGreyOverItsRangeWithRowZeroOnTop() {
        NoiseShader shader = new NoiseShader(WORLD, "water");
        Grid grid = Grid.of(3, 5, 2, 8, 8).atTime(7);
        Evaluator water = WORLD.evaluator("water");
        assertThat(Gpu.capture(16, () -> shader.draw(grid))[4 * 2])
                .isCloseTo((water.sample(5, 5, 0, 7) + 2) / 4, within(1e-4f));
        shader.setRange(1, -1);
        assertThat(Gpu.capture(16, () -> shader.draw(grid))[0])
                .isCloseTo((1 - water.sample(3, 5, 0, 7)) / 2, within(1e-4f));
        shader.dispose();
    }

    @Test
    void aBatchDrawsTheNoiseAtEachPixelsPlaceTimesTheSprite() {
        NoiseShader shader = new NoiseShader(WORLD, "dither");
        Pixmap pixel = new Pixmap(1, 1, Pixmap.Format.RGBA8888);
        pixel.drawPixel(0, 0, Color.rgba8888(Color.YELLOW));
        Texture sprite = new Texture(pixel);
        // The batch's own default shader does not compile on a core context.
        SpriteBatch batch = new SpriteBatch(10, shader.bind());
        batch.getProjectionMatrix().setToOrtho2D(100, 200, 16, 16);
        batch.setColor(1, 0.2f, 1, 1);
        shader.setPlacement(-30, 10, 3);
        shader.setTime(4);
        float[] drawn = Gpu.capture(16, () -> {
            shader.applyTo(batch);
            batch.begin();
            batch.draw(sprite, 100, 200, 16, 16);
            batch.end();
        });
        Evaluator dither = WORLD.evaluator("dither");
        for (int i = 0; i < 256; i++) {
            float value = dither.sample(-30 + 3 * (100.5 + i % 16), 10 + 3 * (215.5 - i / 16), 0, 4);
            assertThat(new float[] {drawn[4 * i], drawn[4 * i + 1], drawn[4 * i + 2]})
                    .containsExactly(new float[] {value, 0.2f * value, 0}, within(1e-3f));
        }
        batch.dispose();
        sprite.dispose();
        pixel.dispose();
        shader.dispose();
    }
}
