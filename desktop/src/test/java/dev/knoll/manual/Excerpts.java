package dev.knoll.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Java that a page quotes from the project, and that cannot stand alone. */
final class Excerpts {
    private Excerpts() {}

    /** Whether some source file holds the text, however it is laid out. */
    static boolean isInTheSource(String excerpt) throws IOException {
        for (String folder : List.of("core/src", "desktop/src")) {
            try (Stream<Path> files = Files.walk(Page.ROOT.resolve(folder))) {
                for (Path file :
                        files.filter(path -> path.toString().endsWith(".java")).toList()) {
                    if (squeezed(Files.readString(file)).contains(squeezed(excerpt))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private static String squeezed(String code) {
        return code.replaceAll("\\s", "");
    }
}
