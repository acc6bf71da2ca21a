package dev.knoll.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fails when a file that is generated from the vocabulary is stale. {@link #COMMAND} writes them all anew. */
class ReferenceTest {
    static final String COMMAND =
            "mvn test -Dtest=ReferenceTest -Dsurefire.failIfNoSpecifiedTests=false -Dknoll.regenerate=true";

    private static final boolean REGENERATE = Boolean.getBoolean("knoll.regenerate");
    private static final Path DOCS = Page.ROOT.resolve("docs");

    @Test
    void thePageIsUpToDate() throws IOException {
        check(DOCS.resolve("reference.md"), new Reference().markdown());
    }

    @Test
    void theCompletionFileIsUpToDate() throws IOException {
        check(Page.ROOT.resolve("core/src/main/resources/" + Gdsl.RESOURCE), Gdsl.text());
    }

    @Test
    void thePicturesShowTodaysValuesAndNoneIsLeftOver(@TempDir Path scratch) throws IOException {
        Map<String, String> scripts = new Reference().pictures();
        List<Path> stale = new ArrayList<>();
        try (Stream<Path> files = Files.list(Files.createDirectories(DOCS.resolve("reference")))) {
            files.filter(file -> !scripts.containsKey("reference/" + file.getFileName()))
                    .forEach(stale::add);
        }
        if (REGENERATE) {
            while (!stale.isEmpty()) {
                Files.delete(stale.remove(0));
            }
        }
        for (Map.Entry<String, String> script : scripts.entrySet()) {
            Path file = DOCS.resolve(script.getKey());
            BufferedImage picture = Thumbnail.of(script.getValue(), scratch.resolve("rendered.png"));
            if (REGENERATE && !holds(file, picture)) {
                write(file, picture);
            }
            if (!holds(file, picture)) {
                stale.add(file);
            }
        }
        assertThat(stale).as("stale pictures; run " + COMMAND).isEmpty();
    }

    private static void check(Path file, String expected) throws IOException {
        if (REGENERATE) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, expected);
        }
        assertThat(Files.readString(file).lines().toList())
                .withFailMessage("%s is stale; run %s", file, COMMAND)
                .isEqualTo(expected.lines().toList());
    }

    /** Pixels are compared, since the bytes depend on the JDK's deflater. */
    private static boolean holds(Path file, BufferedImage picture) throws IOException {
        return Files.exists(file) && Arrays.equals(pixels(ImageIO.read(file.toFile())), pixels(picture));
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    private static void write(Path file, BufferedImage picture) throws IOException {
        Files.deleteIfExists(file);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        ImageWriteParam smallest = writer.getDefaultWriteParam();
        smallest.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        smallest.setCompressionQuality(0);
        try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(picture, null, null), smallest);
        } finally {
            writer.dispose();
        }
    }
}
