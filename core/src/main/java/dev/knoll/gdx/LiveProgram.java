package dev.knoll.gdx;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.Disposable;
import dev.knoll.NoiseProgram;
import dev.knoll.error.NoiseException;
import org.jspecify.annotations.Nullable;

/**
 * A program that follows its file. When the script, a file that it includes, or a compiled file is saved, it is loaded
 * again in the background. A save that does not load leaves the last good program in place.
 *
 * <pre>{@code
 * live = LiveProgram.watch(Gdx.files.internal("world.groovy"));
 *
 * // In render():
 * if (live.update()) rebuild(live.program());
 * }</pre>
 *
 * <p>What it reports changes only in {@link #update}, so a frame never sees two programs. Use it from one thread,
 * normally the render thread; the programs themselves may go to any thread. Dispose it to stop watching.
 */
public final class LiveProgram implements Disposable {
    private final FileHandle file;
    private final Watcher watcher;
    private Watcher.State shown;

    private LiveProgram(FileHandle file, Watcher watcher) {
        this.file = file;
        this.watcher = watcher;
        this.shown = watcher.latest();
    }

    /**
     * Loads a {@code .groovy} or {@code .json} file now, and watches it from then on.
     *
     * @throws NoiseException if it does not load, in which case nothing is left to dispose
     */
    public static LiveProgram watch(FileHandle file) {
        LiveProgram live = new LiveProgram(file, new Watcher(file, () -> {}));
        live.watcher.loadNowAndStart();
        live.update();
        return live;
    }

    /**
     * Returns at once, and leaves the first load to the background too. That load may fail, so ask {@link #hasProgram}.
     *
     * @param wakeUp run on a background thread whenever {@link #update} has news; a game that does not render
     *     continuously passes {@code Gdx.graphics::requestRendering}
     */
    public static LiveProgram watchInBackground(FileHandle file, Runnable wakeUp) {
        LiveProgram live = new LiveProgram(file, new Watcher(file, wakeUp));
        live.watcher.start();
        return live;
    }

    /**
     * Takes over whatever has loaded, or failed to, since the last call. It never blocks or allocates: call it every
     * frame.
     *
     * @return whether there is a new {@link #program}; {@link #error} may have changed either way
     */
    @SuppressWarnings("ReferenceEquality") // Each load makes a new program.
    public boolean update() {
        Watcher.State before = shown;
        shown = watcher.latest();
        return shown.program() != before.program();
    }

    /** Whether any load has succeeded yet; always true after {@link #watch}. */
    public boolean hasProgram() {
        return shown.program() != null;
    }

    /**
     * The last program that loaded, with the file's own seed and params.
     *
     * @throws IllegalStateException unless it {@link #hasProgram}
     */
    public NoiseProgram program() {
        NoiseProgram program = shown.program();
        if (program == null) {
            throw new IllegalStateException(file + " has not loaded yet; ask hasProgram() first", shown.error());
        }
        return program;
    }

    /** Why the latest save did not load, or null if it did. Each failed load gives a new object. */
    public @Nullable NoiseException error() {
        return shown.error();
    }

    /** The {@link System#nanoTime} at which the latest save was noticed, or before any save, when watching began. */
    public long changedAtNanos() {
        return shown.changedAtNanos();
    }

    /** The file that it follows. */
    public FileHandle file() {
        return file;
    }

    /** Stops watching, and any load under way, without waiting for them. The last program stays usable. */
    @Override
    public void dispose() {
        watcher.stop();
    }
}
