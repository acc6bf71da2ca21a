package dev.knoll.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knoll.eval.Grid;
import dev.knoll.io.NoiseJson;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Saving the script changes the picture, and nothing that is saved can take the picture away. */
class SavingTest extends AtTheViewer {
    private static String version(int number) {
        return "texture 'a', perlin(scale: 50 * param('size', 1, 1..2.5), seed: " + number
                + ").ramp([-1, '#024'], [1, '#fc8'])\n";
    }

    private static Driver.Sight awaitVersion(int number) {
        return awaitColors(program(version(number)), "a", firstGrid());
    }

    /** The error's card lies over the upper half. */
    private static Picture lowerHalf(Picture canvas) {
        return canvas.part(new Box(0, canvas.height() / 2, canvas.width(), canvas.height() / 2));
    }

    @Test
    void aChangeShowsAnErrorKeepsThePictureAndAMendRecovers() throws IOException {
        Picture first = open(version(1)).canvas();
        save(version(2));
        Picture second = awaitVersion(2).canvas();
        assertThat(second.shareUnlike(first, 8)).isGreaterThan(0.5);
        viewer.printed(lines ->
                lines.stream().anyMatch(line -> line.matches("reloaded " + script.getFileName() + " in \\d+ ms")));

        save("\n" + version(3).replace("perlin", "perlim"));
        Driver.Sight broken = viewer.settle(frame -> frame.has("error"));
        assertThat(broken.frame().text("place")).isEqualTo(script.getFileName() + ":2:14");
        assertThat(broken.frame().text("error")).contains("perlim", "perlin");
        assertThat(lowerHalf(broken.canvas())).isEqualTo(lowerHalf(second));
        assertThat(broken.canvas()).isNotEqualTo(second);
        viewer.printed(lines -> lines.stream().anyMatch(line -> line.startsWith(script + ":2:14: ")));

        save(version(3));
        assertThat(awaitVersion(3).frame().has("error")).isFalse();
    }

    @Test
    void aScriptThatIsBrokenFromTheStartShowsOnceItIsMended() throws IOException {
        assertThat(open("texture 'a', (").frame().has("error")).isTrue();
        save(version(1));
        awaitVersion(1);
    }

    @Test
    void theCameraTheSeedAndTheSlidersOutliveAReload() throws IOException {
        open(version(1));
        viewer.drag("canvas", 1, 40, -30);
        viewer.enter("param:size:value", "1.5");
        viewer.enter("seed", "99");
        Grid panned =
                firstGrid().window(-40, 30, firstGrid().width(), firstGrid().rows());
        awaitColors(program(version(1)).withParam("size", 1.5).withSeed(99), "a", panned);
        assertThat(script).hasContent(version(1));

        save(version(2));
        awaitColors(program(version(2)).withParam("size", 1.5).withSeed(99), "a", panned);
    }

    @Test
    void everyWayOfSavingIsSeen() throws IOException {
        open(version(1));
        Files.move(Files.writeString(folder.resolve("draft.tmp"), version(2)), script, StandardCopyOption.ATOMIC_MOVE);
        awaitVersion(2);

        try (Writer truncated = Files.newBufferedWriter(script)) {
            viewer.settle(frame -> frame.has("error"));
            truncated.write(version(3));
        }
        awaitVersion(3);

        Files.delete(script);
        viewer.settle(frame -> frame.has("error"));
        save(version(4));
        awaitVersion(4);

        FileTime before = Files.getLastModifiedTime(script);
        save(version(5));
        Files.setLastModifiedTime(script, before);
        awaitVersion(5);

        for (int number = 6; number <= 200; number++) {
            save(version(number));
        }
        awaitVersion(200);
    }

    @Test
    void aChangeToAnIncludedFileIsSeen() throws IOException {
        Path part = Files.writeString(folder.resolve("part.groovy"), "perlin(scale: 50, seed: 1)");
        open("texture 'a', include('part.groovy').ramp([-1, '#024'], [1, '#fc8'])");
        awaitVersion(1);
        Files.writeString(part, "perlin(scale: 50, seed: 2)");
        awaitVersion(2);
    }

    @Test
    void aCompiledFileIsFollowedToo() throws IOException {
        script = folder.resolve("compiled.json");
        open(NoiseJson.toJson(program(version(1))));
        awaitVersion(1);
        save(NoiseJson.toJson(program(version(2))));
        awaitVersion(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            while (true) {}                  | time limit
            def f(n) { f(n + 1) }; f(0)      | calls itself
            def all = new double[2000000000] | memory
            System.exit(3)                   | may not end
            """)
    void theViewerOutlivesARunawayScript(String runaway, String complaint) throws IOException {
        Picture good = open(version(1)).canvas();
        save(runaway + "\n" + version(2));
        Driver.Sight refused = viewer.settle(frame -> frame.has("error"));
        assertThat(refused.frame().text("error")).contains(complaint);
        assertThat(lowerHalf(refused.canvas())).isEqualTo(lowerHalf(good));

        save(version(3));
        awaitVersion(3);
    }
}
