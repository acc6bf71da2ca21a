package dev.knoll.desktop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knoll.NoiseProgram;
import dev.knoll.io.NoiseJson;
import dev.knoll.script.NoiseScripts;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Runs commands in this JVM, on files in a folder that starts with a compiled world.json. */
final class Shell {
    static final String SCRIPT = """
            seed 42
            def sea = param('sea', 0.0, -0.5..0.5)
            def hills = perlin(x, y, z, t, scale: 9).fbm(octaves: param('detail', 1, 1..4))
            terrain 'island', height: 60 * (hills - sea).clamp(-1, 1), color: hills.ramp([-1, '#004'], [1, '#fc8']), water: 0
            field 'cells', white(), range: -2..2
            field 'slope', x
            texture 'paint', x > 0 ? '#11223344' : '#fff'
            scatter 'trees', spacing: 3, on: 'island', attributes: [size: hills]
            shape 'rock', radius: 2 + simplex()
            planet 'globe', radius: 10 + z
            volume 'caves', density: 3.5 - z
            """;

    static final NoiseProgram WORLD = NoiseScripts.parse("world.groovy", SCRIPT);

    private final Path folder;

    record Result(int status, String out, String err) {
        /** The standard output of a command that must succeed with nothing to warn of. */
        String quietly() {
            assertThat(err).isEmpty();
            assertThat(status).isZero();
            return out;
        }
    }

    Shell(Path folder) throws IOException {
        this.folder = folder;
        write("world.json", NoiseJson.toJson(WORLD));
    }

    /** The words are parted by spaces, and one that starts with ./ is a file of the folder, also in the result. */
    Result run(String command) {
        return run(false, command.isEmpty() ? new String[0] : command.split(" "));
    }

    Result run(boolean onTerminal, String... words) {
        String[] args = Arrays.stream(words)
                .map(word -> word.startsWith("./") ? file(word.substring(2)).toString() : word)
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = KnollCommand.run(new PrintWriter(out), new PrintWriter(err), onTerminal, args);
        return new Result(status, shortened(out), shortened(err));
    }

    private String shortened(StringWriter text) {
        String path = folder + File.separator;
        return text.toString()
                .replace(path, "")
                .replace(path.replace('\\', '/'), "")
                .replace("\r\n", "\n");
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    void write(String name, String text) throws IOException {
        Files.writeString(file(name), text);
    }

    float[] floats(String name) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file(name))).order(ByteOrder.LITTLE_ENDIAN);
        float[] values = new float[bytes.capacity() / Float.BYTES];
        bytes.asFloatBuffer().get(values);
        return values;
    }
}
