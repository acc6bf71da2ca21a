package dev.knoll.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knoll.eval.Grid;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A screen with two pixels to a point, and a driver with nothing newer than OpenGL 2.1. */
class OtherScreensTest extends AtTheViewer {
    @Override
    Driver.Launch launch() {
        return super.launch().sized(640, 360, 2).withEnvironment(Map.of("MESA_GL_VERSION_OVERRIDE", "2.1"));
    }

    @Test
    void widgetsDoubleAndEveryPixelIsStillASample() throws IOException {
        Frame frame = open(GpuTest.SCRIPT).frame();
        assertThat(frame.window()).isEqualTo(new Box(0, 0, 1280, 720));
        assertThat(frame.box("reroll").height()).isEqualTo(52);

        viewer.drag("param:lift", 1, -600, 0);
        Grid points = firstGrid();
        Grid pixels = Grid.of(points.x(0) / 2, points.y(0) / 2, 0.5, points.width(), points.rows());
        awaitColors(program(GpuTest.SCRIPT).withParam("lift", -1), "fire", pixels);
    }

    @Test
    void withoutShadersForNoiseTheCpuPlays() throws IOException {
        Picture still = open(GpuTest.SCRIPT).canvas();
        viewer.pick("toggle:GPU");
        viewer.key("space");
        viewer.until(frame -> frame.text("status").startsWith("CPU: no OpenGL 3.3"));
        viewer.glimpse(canvas -> canvas.shareUnlike(still, 24) > 0.2);
        viewer.key("space");
        viewer.settle(frame -> !frame.text("status").startsWith("CPU"));
    }

    @Test
    void withoutInstancingPropsStillStand() throws IOException {
        Picture canvas = open("""
                terrain 'land', height: 9 * perlin(scale: 100), color: '#c03020'
                scatter 'trees', spacing: 30, on: 'land'
                """).canvas();
        assertThat(canvas.share(color -> (color >> 8 & 0xff) > Math.max(color >> 16, color & 0xff) + 10))
                .isGreaterThan(0.005);
    }
}
