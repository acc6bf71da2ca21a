package dev.knoll.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knoll.NoiseProgram;
import dev.knoll.eval.Grid;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The mouse and the keys do what they say, to the pixel. */
class ControlsTest extends AtTheViewer {
    private static final String SCRIPT = """
            seed 5
            def veins = perlin(scale: 50).fbm(octaves: param('octaves', 2, 1..5)) + param('lift', 0.0, -1..1)
            def hidden = value(scale: 40).ramp([-1, '#f00'], [1, '#00f'])
            texture 'stone', veins.ramp([-2, '#102030'], [2, '#f0e0d0'])
            texture 'moss', simplex(scale: 60).ramp([-1, '#020'], [1, '#8f4'])
            field 'plain', veins, range: -1..1
            """;

    private static final NoiseProgram WORLD = program(SCRIPT);

    @Test
    void outputsArePickedByMouseAndByTab() throws IOException {
        open(SCRIPT);
        awaitColors(WORLD, "stone", firstGrid());
        viewer.click("output:moss");
        awaitColors(WORLD, "moss", firstGrid());
        viewer.key("shift+Tab");
        awaitColors(WORLD, "stone", firstGrid());
        viewer.key("Tab");
        awaitColors(WORLD, "moss", firstGrid());
    }

    @Test
    void aVariableIsShownThoughNoOutputUsesIt() throws IOException {
        open(SCRIPT);
        viewer.click("variable:hidden");
        awaitColors(program(SCRIPT + "texture 'shown', hidden"), "shown", firstGrid());
    }

    @Test
    void aSliderSetsItsParamWhileItIsHeldAndResetUndoesIt() throws IOException {
        open(SCRIPT);
        Box slider = viewer.box("param:lift");
        viewer.screen()
                .act(
                        "mousemove " + slider.across(0.5) + " " + slider.down(0.5),
                        "mousedown 1",
                        "mousemove_relative 400 0");
        awaitColors(WORLD.withParam("lift", 1), "stone", firstGrid());
        viewer.screen().act("mouseup 1");
        viewer.drag("param:octaves", 1, 50, 0);
        awaitColors(WORLD.withParam("lift", 1).withParam("octaves", 4), "stone", firstGrid());
        viewer.click("reset");
        awaitColors(WORLD, "stone", firstGrid());
    }

    @Test
    void aTypedValueIsCheckedAndHeldToItsRange() throws IOException {
        open(SCRIPT);
        viewer.enter("param:lift:value", "much");
        viewer.awaitNotice("'much' is not a number");
        viewer.enter("param:lift:value", "-7");
        viewer.awaitNotice("'lift' runs from -1 to 1");
        viewer.settle(frame -> frame.text("param:lift:value").equals("-1"));
    }

    @Test
    void rerollGivesTheWorldOfTheSeedThatItShows() throws IOException {
        open(SCRIPT);
        viewer.click("reroll");
        String seed = viewer.until(frame -> !frame.text("seed").equals("5")).text("seed");
        awaitColors(WORLD.withSeed(Long.parseLong(seed)), "stone", firstGrid());
    }

    @Test
    void tunedValuesAreCopiedAsFlags() throws IOException {
        open(SCRIPT);
        viewer.enter("param:lift:value", "0.25");
        viewer.key("ctrl+c");
        viewer.awaitNotice("Copied");
        assertThat(viewer.ask("clipboard")).isEqualTo("--seed 5 --set lift=0.25");
    }

    @Test
    void theMapPansZoomsAboutThePointerAndGoesHome() throws IOException {
        open(SCRIPT);
        Grid first = firstGrid();
        viewer.drag("canvas", 1, -101, 37);
        awaitColors(WORLD, "stone", first.window(101, -37, first.width(), first.rows()));
        viewer.key("Home");
        awaitColors(WORLD, "stone", first);

        viewer.point(0, 0);
        viewer.screen().act("click --repeat 4 --delay 1 4");
        awaitColors(WORLD, "stone", Grid.of(first.x(0), first.y(0), 0.5, first.width(), first.rows()));
    }

    @Test
    void theValueUnderThePointerIsTheSample() throws IOException {
        open(SCRIPT);
        viewer.pick("output:plain");
        viewer.point(firstGrid().width() / 2 + 12, firstGrid().rows() / 2 - 30);
        assertThat(viewer.until(frame -> frame.text("readout").startsWith("x 12   y -30"))
                        .text("readout"))
                .endsWith("= " + WORLD.evaluator("plain").sample(12, -30));
    }

    @Test
    void atEverySizeThePictureFillsTheCanvasAndTheButtonsAreInReach() throws IOException {
        Box full = open(SCRIPT).frame().window();
        for (Box size : List.of(new Box(0, 0, 701, 403), new Box(0, 0, 320, 240), full)) {
            viewer.resize(size.width(), size.height());
            Frame frame = viewer.until(drawn -> drawn.window().equals(size));
            awaitColors(WORLD, "stone", firstGrid());
            assertThat(List.of("canvas", "export", "keys", "status")).allMatch(name -> size.holds(frame.box(name)));
            assertThat(frame.box("canvas").width()).isGreaterThan(size.width() / 2);
        }
    }

    @Test
    void theKeyHelpOpensAndCloses() throws IOException {
        open(SCRIPT);
        viewer.key("question");
        Frame helped = viewer.until(frame -> frame.has("help"));
        assertThat(helped.window().holds(helped.box("help"))).isTrue();
        viewer.key("Escape");
        viewer.until(frame -> !frame.has("help"));
    }

    @Test
    void aDroppedFolderIsListedAndAnotherFileIsRefused() throws IOException {
        open(SCRIPT);
        viewer.ask("drop " + Files.writeString(folder.resolve("notes.txt"), "words"));
        viewer.awaitNotice("notes.txt is not a .groovy or .json file");
        assertThat(viewer.frame().script()).isEqualTo(script.getFileName().toString());

        Path others = Files.createDirectory(folder.resolve("my worlds"));
        Files.writeString(others.resolve("a.groovy"), "texture 'a', '#123456'");
        Files.writeString(others.resolve("b.groovy"), "texture 'b', '#654321'");
        viewer.ask("drop " + others);
        viewer.settleOn(canvas -> canvas.at(5, 5) == 0x123456);
        viewer.key("Page_Down");
        viewer.settleOn(canvas -> canvas.at(5, 5) == 0x654321);
    }

    @Test
    void anExportHoldsTheSamplesOfThePixelsInView() throws IOException {
        open(SCRIPT);
        viewer.drag("canvas", 1, 20, 10);
        Grid grid =
                firstGrid().window(-20, -10, firstGrid().width(), firstGrid().rows());
        Picture stone = awaitColors(WORLD, "stone", grid).canvas();
        assertThat(Picture.read(export("png", "stone.png"))).isEqualTo(stone);
        assertThat(Picture.read(export("png", "stone-2.png"))).isEqualTo(stone);
        assertThat(Picture.read(export("view", "stone-view.png"))).isEqualTo(stone);

        Picture grey = viewer.pick("output:plain").canvas();
        float[] exported = new float[grid.size()];
        ByteBuffer.wrap(Files.readAllBytes(export("f32", "plain.f32")))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asFloatBuffer()
                .get(exported);
        float[] samples = new float[grid.size()];
        WORLD.evaluator("plain").fill(grid, samples);
        assertThat(exported).isEqualTo(samples);
        // The notice of the last export lies over the foot of the picture.
        for (int i = 0; i < samples.length / 2; i += 7) {
            assertThat((double) (grey.pixels()[i] & 0xff)).isCloseTo(127.5 * (samples[i] + 1.0), within(0.5001));
        }
    }

    private static Path export(String item, String file) {
        viewer.click("export");
        viewer.click("export:" + item);
        viewer.awaitNotice(file);
        return folder.resolve(file);
    }

    @Test
    void anIdleViewerDrawsNothing() throws IOException {
        open("terrain 'a', height: 20 * perlin(x, y, t, scale: 100)");
        viewer.key("space");
        int playing = viewer.until(frame -> frame.text("time:value").matches("[1-9].*|0\\.[2-9]"))
                .number();
        viewer.key("space");
        viewer.settle(frame -> frame.number() > playing);
        viewer.awaitStillness(Duration.ofSeconds(1));
    }
}
