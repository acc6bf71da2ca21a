package dev.knoll.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knoll.desktop.Knoll;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code knoll demo}, as a player meets it. */
class DemoTest {
    /** A green runway along the glider's way, with blue ground to its right. */
    private static final String RUNWAY = """
            terrain 'land', height: 0, color: y > 60 ? '#00f' : '#0f0'
            scatter 'trees', spacing: 200, attributes: [size: 1]
            scatter 'rocks', spacing: 200, attributes: [size: 1, lift: 0]
            scatter 'rings', spacing: 200, where: 0, attributes: [lift: 0]
            planet 'rock', radius: 1
            """;

    private static final Box AHEAD = new Box(620, 600, 40, 20);
    private static final Box CAPTION = new Box(1260, 705, 10, 10);
    private static final IntPredicate RED = mostly(16);
    private static final IntPredicate GREEN = mostly(8);
    private static final IntPredicate BLUE = mostly(0);

    @TempDir
    Path folder;

    private VirtualScreen screen;
    private Process game;

    @BeforeEach
    void openAScreen() throws IOException {
        AtTheViewer.needsScreen();
        screen = new VirtualScreen(1280, 720);
    }

    @AfterEach
    void closeIt() throws IOException {
        if (game != null) {
            game.destroyForcibly().onExit().join();
        }
        if (screen != null) {
            screen.close();
        }
    }

    @Test
    void theGallerysWorldHasSkyWoodsAndALake() throws Exception {
        start("demo", "--screenshot", "shot.png");
        assertEndsQuietly();

        Picture shot = Picture.read(folder.resolve("shot.png"));
        assertThat(shot.part(new Box(0, 0, 1280, 50)).share(BLUE)).as("sky").isGreaterThan(0.9);
        assertThat(shot.part(new Box(0, 320, 1280, 90)).share(GREEN))
                .as("woods")
                .isGreaterThan(0.3);
        assertThat(shot.part(new Box(200, 560, 600, 100)).share(BLUE))
                .as("lake")
                .isGreaterThan(0.9);
    }

    @Test
    void keysSteerAndTheWorldFollowsEachSaveThatSuitsTheGame() throws Exception {
        Path script = Files.writeString(folder.resolve("runway.groovy"), RUNWAY);
        start("demo", "runway.groovy");
        await(AHEAD, GREEN, "the runway");
        screen.act("mousemove 640 360", "keydown Right");
        await(AHEAD, BLUE, "the ground to the right");
        screen.act("keyup Right");

        String red = RUNWAY.replace("y > 60 ? '#00f' : '#0f0'", "'#f00'");
        Files.writeString(script, red);
        await(AHEAD, RED, "the saved colour");
        for (String mistake : List.of(RUNWAY + "simplx()", RUNWAY.replace("'trees'", "'bushes'"))) {
            Files.writeString(script, mistake);
            await(CAPTION, RED, "an error");
            await(AHEAD, RED, "the last good world");
            Files.writeString(script, red);
            await(CAPTION, BLUE, "the usual caption");
        }

        screen.act("key Escape");
        assertEndsQuietly();
    }

    /** Passes a pixel whose channel at this shift is well above the other two. */
    private static IntPredicate mostly(int shift) {
        return pixel -> (pixel >> shift & 0xff)
                > 8 + Math.max(pixel >> (shift + 8) % 24 & 0xff, pixel >> (shift + 16) % 24 & 0xff);
    }

    private void start(String... arguments) throws IOException {
        game = screen.process(Driver.java(List.of("-XX:TieredStopAtLevel=1"), Knoll.class, arguments))
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("log").toFile())
                .start();
    }

    private void await(Box box, IntPredicate color, String what) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(90);
        while (screen.picture(box).share(color) < 0.9) {
            assertThat(game.isAlive() && System.nanoTime() - deadline < 0)
                    .as("%s shows; the game printed: %s", what, Files.readString(folder.resolve("log")))
                    .isTrue();
            Thread.sleep(10);
        }
    }

    private void assertEndsQuietly() throws InterruptedException {
        assertThat(game.waitFor(2, TimeUnit.MINUTES)).as("it ends").isTrue();
        assertThat(folder.resolve("log")).hasContent("");
        assertThat(game.exitValue()).isZero();
    }
}
