package dev.knoll.desktop.viewer.draw;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Loads the shaders under {@code assets/shaders}, in the dialect of whichever context the window got. */
public final class Shaders {
    private static final String CORE_VERTEX = "#version 150\n#define attribute in\n#define varying out\n";
    private static final String CORE_FRAGMENT =
            "#version 150\n#define varying in\n#define texture2D texture\nout vec4 pixel;\n";
    private static final String LEGACY_VERTEX = "#version 120\n";
    private static final String LEGACY_FRAGMENT = "#version 120\n#define pixel gl_FragColor\n";
    private static final Pattern INCLUDE = Pattern.compile("#include \"(.+)\"");

    private static final Pattern SOFTWARE = Pattern.compile("(?i)llvmpipe|softpipe|swiftshader|software|basic render");

    private Shaders() {}

    /** Compiles {@code NAME.vert} with {@code NAME.frag}. */
    public static ShaderProgram load(String name) {
        return load(name, name);
    }

    /** Compiles a vertex shader with a fragment shader of another name. */
    public static ShaderProgram load(String vertex, String fragment) {
        boolean core = Gdx.gl30 != null;
        ShaderProgram shader = new ShaderProgram(
                (core ? CORE_VERTEX : LEGACY_VERTEX) + read(vertex + ".vert"),
                (core ? CORE_FRAGMENT : LEGACY_FRAGMENT) + read(fragment + ".frag"));
        if (!shader.isCompiled()) {
            throw new IllegalStateException("the " + fragment + " shader does not compile: " + shader.getLog());
        }
        return shader;
    }

    /** Whether the CPU does the drawing, so that every triangle and every shaded pixel is dear. */
    public static boolean runInSoftware() {
        return SOFTWARE.matcher(Gdx.gl.glGetString(GL20.GL_RENDERER)).find();
    }

    /** A file's text, with its includes. */
    public static String read(String file) {
        String text = Gdx.files.classpath("assets/shaders/" + file).readString("UTF-8");
        return INCLUDE.matcher(text).replaceAll(include -> Matcher.quoteReplacement(read(include.group(1))));
    }
}
