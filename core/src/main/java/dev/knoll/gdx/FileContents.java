package dev.knoll.gdx;

import com.badlogic.gdx.files.FileHandle;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The very bytes that one load read, file by file, so that no save can slip in between reading and watching. One thread
 * may add to it while another compares.
 */
final class FileContents {
    private final Map<FileHandle, Content> files = new ConcurrentHashMap<>();

    private static final class Content {
        final Function<FileHandle, byte[]> reader;

        /** Null for a file that could not be read. */
        final byte @Nullable [] bytes;

        Content(Function<FileHandle, byte[]> reader, byte @Nullable [] bytes) {
            this.reader = reader;
            this.bytes = bytes;
        }

        Content readAgain(FileHandle file) {
            try {
                return new Content(reader, reader.apply(file));
            } catch (RuntimeException unreadable) {
                return new Content(reader, null);
            }
        }

        boolean isBlank() {
            return bytes == null || bytes.length == 0;
        }
    }

    /** Reads a file and remembers it, also when that fails. */
    byte[] read(FileHandle file, Function<FileHandle, byte[]> reader) {
        byte[] bytes = null;
        try {
            bytes = reader.apply(file);
            return bytes;
        } finally {
            files.putIfAbsent(file, new Content(reader, bytes));
        }
    }

    /** Reads these files again, and gives what they hold now. */
    FileContents readAgain() {
        FileContents now = new FileContents();
        files.forEach((file, content) -> now.files.put(file, content.readAgain(file)));
        return now;
    }

    /** A hash of the files' present sizes and times, which takes no opening of them. Most saves change it. */
    long stamp() {
        long stamp = 0;
        for (FileHandle file : files.keySet()) {
            stamp = 31 * (31 * stamp + file.file().length()) + file.lastModified();
        }
        return stamp;
    }

    /** Whether any file has changed since it was read. */
    boolean areStale() {
        return files.entrySet().stream()
                .anyMatch(file ->
                        !Arrays.equals(file.getValue().bytes, file.getValue().readAgain(file.getKey()).bytes));
    }

    /** Whether a file that had something in it before is missing or empty here. */
    boolean lackWhatWasIn(FileContents before) {
        return before.files.entrySet().stream()
                .anyMatch(file -> !file.getValue().isBlank()
                        && files.getOrDefault(file.getKey(), file.getValue()).isBlank());
    }
}
