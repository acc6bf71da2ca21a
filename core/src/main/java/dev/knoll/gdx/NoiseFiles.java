package dev.knoll.gdx;

import com.badlogic.gdx.files.FileHandle;
import dev.knoll.NoiseProgram;
import dev.knoll.error.Location;
import dev.knoll.error.NoiseException;
import dev.knoll.internal.platform.Target;
import dev.knoll.io.NoiseJson;
import dev.knoll.io.internal.JsonFiles;
import java.util.Locale;

/**
 * Loads a program from either kind of file, on any thread. The extension decides, in any letter case: {@code .groovy}
 * is a script, which needs Groovy and is trusted code, and {@code .json} is compiled. Give a file from a stranger to
 * {@link NoiseJson#read} instead, which runs no code whatever the file is called.
 */
public final class NoiseFiles {
    private NoiseFiles() {}

    /** Whether the file's name ends in {@code .groovy} or {@code .json}. */
    public static boolean canLoad(FileHandle file) {
        return has(file, "groovy") || has(file, "json");
    }

    /**
     * Loads a script or a compiled program.
     *
     * @throws NoiseException if the file cannot be read or has a mistake, or if it is a script and Groovy is missing
     */
    public static NoiseProgram load(FileHandle file) {
        return load(file, new FileContents());
    }

    /** As {@link #load(FileHandle)}, but notes each file that it reads or fails to read. */
    static NoiseProgram load(FileHandle file, FileContents contents) {
        if (has(file, "groovy")) {
            if (Target.isBrowser()) {
                throw new NoiseException(
                        Location.of(file.path()),
                        "a browser cannot run a script; load the JSON that knoll compile makes of it");
            }
            return ScriptFiles.load(file, contents);
        }
        if (has(file, "json")) {
            return NoiseJson.parse(file.path(), JsonFiles.decode(contents.read(file, JsonFiles::read), file.path()));
        }
        String problem = file.isDirectory() ? "this is a folder; " : file.exists() ? "" : "there is no such file; ";
        throw new NoiseException(
                Location.of(file.path()), problem + "expected a script (.groovy) or a compiled program (.json)");
    }

    private static boolean has(FileHandle file, String extension) {
        return file.extension().toLowerCase(Locale.ROOT).equals(extension);
    }
}
