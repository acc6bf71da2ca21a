package dev.knoll.window;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Pixels as {@code 0xRRGGBB}, row after row. Pictures compare by value. */
record Picture(int width, int height, int[] pixels) {
    static Picture read(Path png) {
        try {
            BufferedImage image = ImageIO.read(png.toFile());
            int[] argb = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
            Arrays.setAll(argb, i -> argb[i] & 0xffffff);
            return new Picture(image.getWidth(), image.getHeight(), argb);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    int at(int x, int y) {
        return pixels[y * width + x];
    }

    Picture part(Box box) {
        int[] part = new int[box.width() * box.height()];
        Arrays.setAll(part, i -> at(box.x() + i % box.width(), box.y() + i / box.width()));
        return new Picture(box.width(), box.height(), part);
    }

    /** The share of the pixels that pass a test. */
    double share(IntPredicate test) {
        return Arrays.stream(pixels).filter(test).count() / (double) pixels.length;
    }

    /** The share of the pixels with a channel more than some levels away from the other picture's. */
    double shareUnlike(Picture other, int levels) {
        return IntStream.range(0, pixels.length)
                        .filter(i -> distance(pixels[i], other.pixels[i]) > levels)
                        .count()
                / (double) pixels.length;
    }

    /** The greatest difference in any channel. */
    static int distance(int color, int other) {
        int most = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            most = Math.max(most, Math.abs((color >> shift & 0xff) - (other >> shift & 0xff)));
        }
        return most;
    }

    BufferedImage toImage() {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, width, height, pixels, 0, width);
        return image;
    }

    void write(Path png) {
        try {
            ImageIO.write(toImage(), "png", png.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Picture picture && width == picture.width && Arrays.equals(pixels, picture.pixels);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(pixels);
    }

    @Override
    public String toString() {
        return "%dx%d picture %08x".formatted(width, height, hashCode());
    }
}
