package dev.knoll.window;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.knoll.NoiseProgram;
import dev.knoll.desktop.Needs;
import dev.knoll.eval.Grid;
import dev.knoll.script.NoiseScripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.junit.jupiter.api.io.TempDir;

/**
 * The tests of a class share one viewer, since it takes seconds to start. Each opens a script of its own, and leaves the
 * switches and the window's size as it found them; after a failure the next test gets a new viewer.
 */
abstract class AtTheViewer {
    static final int NOT_A_NUMBER = 0xff00ff;

    /** The scripts' folder, and the viewer's working folder. */
    @TempDir
    static Path folder;

    static Driver viewer;
    private static int scripts;

    @RegisterExtension
    final TestExecutionExceptionHandler discardOnFailure = (context, failure) -> {
        closeViewer();
        throw failure;
    };

    Path script;

    static void needsScreen() {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "the window is driven through X11, on Linux");
        Needs.display();
        Needs.that(VirtualScreen.isInstalled(), "driving the window needs Xvfb and xdotool");
    }

    @BeforeEach
    void nameTheScript() {
        needsScreen();
        script = folder.resolve("script" + ++scripts + ".groovy");
    }

    @AfterAll
    static void closeViewer() throws IOException {
        if (viewer != null) {
            viewer.close();
            viewer = null;
        }
    }

    Driver.Launch launch() {
        return Driver.Launch.of(script);
    }

    /** Saves the test's script, opens it, and waits for its first output. */
    Driver.Sight open(String text) throws IOException {
        save(text);
        if (viewer == null) {
            viewer = new Driver(launch());
        } else {
            viewer.ask("drop " + script);
        }
        return viewer.settle(frame -> frame.script().equals(script.getFileName().toString()));
    }

    void save(String text) throws IOException {
        Files.writeString(script, text);
    }

    static NoiseProgram program(String text) {
        return NoiseScripts.parse("expected", text);
    }

    /** The samples that a map shows at first, one to a pixel around the origin. */
    static Grid firstGrid() {
        Box canvas = viewer.box("canvas");
        return Grid.of(-(canvas.width() / 2), -(canvas.height() / 2), 1, canvas.width(), canvas.height());
    }

    /** An opaque colour output, by the Java API. */
    static Picture colors(NoiseProgram program, String name, Grid grid) {
        int[] colors = new int[grid.size()];
        program.colorEvaluator(name).fill(grid, colors);
        Arrays.setAll(colors, i -> colors[i] >>> 8);
        return new Picture(grid.width(), grid.rows(), colors);
    }

    /** Waits until every pixel of the canvas is the Java API's. */
    static Driver.Sight awaitColors(NoiseProgram program, String name, Grid grid) {
        return viewer.settleOn(colors(program, name, grid)::equals);
    }
}
