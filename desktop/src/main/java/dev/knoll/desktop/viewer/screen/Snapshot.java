package dev.knoll.desktop.viewer.screen;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.PixmapIO;
import dev.knoll.desktop.export.Format;
import dev.knoll.desktop.export.WholeFile;
import dev.knoll.error.Location;
import dev.knoll.error.NoiseException;
import java.nio.file.Path;
import java.util.Optional;

/** Pixels of the window. */
public final class Snapshot {
    private Snapshot() {}

    /** Refuses a file that {@link #save} could not write, before any work is done for it. */
    public static void requireWritable(Path file) {
        if (!Format.of(file).equals(Optional.of(Format.PNG))) {
            throw new NoiseException(
                    Location.of(file.toString()), "a screenshot is a PNG, so its name must end in .png");
        }
        WholeFile.requireWritable(file);
    }

    /** Reads what has been drawn this frame, in an area given from the bottom left. The top row comes first. */
    public static Pixmap take(int x, int y, int width, int height) {
        Pixmap upward = Pixmap.createFromFrameBuffer(x, y, width, height);
        Pixmap picture = new Pixmap(width, height, Pixmap.Format.RGB888);
        picture.setBlending(Pixmap.Blending.None);
        for (int row = 0; row < height; row++) {
            picture.drawPixmap(upward, 0, row, 0, height - 1 - row, width, 1);
        }
        upward.dispose();
        return picture;
    }

    /**
     * Writes a PNG, whole or not at all, and disposes of the picture.
     *
     * @throws NoiseException if the file cannot be written
     */
    public static void save(Pixmap picture, Path file) {
        PixmapIO.PNG png = new PixmapIO.PNG();
        png.setFlipY(false);
        try {
            WholeFile.write(file, out -> png.write(out, picture));
        } finally {
            png.dispose();
            picture.dispose();
        }
    }
}
