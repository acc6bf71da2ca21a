package dev.knoll.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knoll.NoiseProgram;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The GPU plays what the CPU would, and the CPU takes over wherever it cannot. */
class GpuTest extends AtTheViewer {
    /** Time stops mattering at 0.2, so that a frame in play can be compared with a known one. */
    static final String SCRIPT = """
            def n = perlin(x / 50, y / 50, min(t, 0.2) * 5).fbm(octaves: 3) + param('lift', 0.0, -1..1)
            texture 'fire', n.ramp([-1, '#200'], [0, '#e40'], [1, '#ffa'])
            field 'heat', n
            texture 'smoke', rgb(1, 1, 1, n + 0.5)
            """;

    private static void play(boolean onGpu) {
        if (viewer.frame().isOn("toggle:GPU") != onGpu) {
            viewer.pick("toggle:GPU");
        }
        viewer.click("play");
    }

    private static Driver.Sight pause() {
        viewer.key("space");
        return viewer.settle(frame -> !frame.text("status").matches("[CG]PU.*"));
    }

    private static void awaitOnGpu(Picture expected) {
        viewer.until(frame -> frame.text("status").startsWith("GPU"));
        viewer.glimpse(canvas -> canvas.shareUnlike(expected, 2) == 0);
    }

    @Test
    void theSwitchHandsPlayToTheGpuAndPausingGivesExactSamples() throws IOException {
        NoiseProgram world = program(SCRIPT);
        open(SCRIPT);
        play(true);
        awaitOnGpu(colors(world, "fire", firstGrid().atTime(1)));
        viewer.enter("param:lift:value", "0.5");
        awaitOnGpu(colors(world.withParam("lift", 0.5), "fire", firstGrid().atTime(1)));

        String edited = SCRIPT.replace("#e40", "#04e");
        save(edited);
        Picture blue = colors(
                program(edited).withParam("lift", 0.5), "fire", firstGrid().atTime(1));
        awaitOnGpu(blue);

        viewer.key("g");
        viewer.until(frame -> frame.text("status").startsWith("CPU"));
        assertThat(pause().canvas()).isEqualTo(blue);
    }

    @Test
    void fieldsAndTransparencyLookTheSameOnBoth() throws IOException {
        open(SCRIPT);
        viewer.enter("time:value", "1");
        for (String output : new String[] {"heat", "smoke"}) {
            Picture still = viewer.pick("output:" + output).canvas();
            play(true);
            awaitOnGpu(still);
            pause();
        }
    }

    @Test
    void theCpuTakesOverWhereFloatsRunOut() throws IOException {
        open(SCRIPT);
        viewer.enter("time:value", "1000000");
        play(true);
        viewer.until(frame -> frame.text("status").startsWith("CPU: too far out"));
        pause();
    }
}
