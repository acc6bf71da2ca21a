package dev.knoll.desktop.viewer.draw;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.freetype.FreeTypeFontGenerator;
import com.badlogic.gdx.utils.Disposable;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/** The viewer's type, rasterised for one screen density so that no glyph is ever scaled. */
public final class Fonts implements Disposable {
    /** The sizes and weights in use. */
    public enum Face {
        BODY("Inter-Regular.otf", 13),
        SMALL("Inter-Regular.otf", 12),
        STRONG("Inter-SemiBold.otf", 13),
        TITLE("Inter-SemiBold.otf", 16),
        CODE("JetBrainsMono-Regular.ttf", 12),
        TICK("JetBrainsMono-Regular.ttf", 10);

        private final String file;
        private final int size;

        Face(String file, int size) {
            this.file = file;
            this.size = size;
        }
    }

    private final Map<String, FreeTypeFontGenerator> generators = new HashMap<>();
    private final Map<Face, BitmapFont> fonts = new EnumMap<>(Face.class);
    private final float scale;

    Fonts(float scale) {
        this.scale = scale;
    }

    public BitmapFont get(Face face) {
        return fonts.computeIfAbsent(face, this::generate);
    }

    private BitmapFont generate(Face face) {
        FreeTypeFontGenerator.FreeTypeFontParameter style = new FreeTypeFontGenerator.FreeTypeFontParameter();
        style.size = Math.round(face.size * scale);
        style.hinting = FreeTypeFontGenerator.Hinting.AutoSlight;
        // Names in a script may use any letters, so glyphs are made when first drawn.
        style.incremental = true;
        style.characters = "\0 xX";
        style.renderCount = 1;
        // Thickens the edges, since light type on a dark ground looks thin.
        style.gamma = 1.35f;
        return generators
                .computeIfAbsent(
                        face.file, file -> new FreeTypeFontGenerator(Gdx.files.classpath("assets/fonts/" + file)))
                .generateFont(style);
    }

    @Override
    public void dispose() {
        fonts.values().forEach(BitmapFont::dispose);
        generators.values().forEach(FreeTypeFontGenerator::dispose);
    }
}
