package dev.knoll.desktop.viewer.work;

import com.badlogic.gdx.utils.Disposable;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** The viewer's background threads, and the way that they wake the window. */
public final class Workers implements Disposable {
    private final ExecutorService pool = Executors.newCachedThreadPool(Workers::thread);
    private final ScheduledExecutorService alarm = Executors.newSingleThreadScheduledExecutor(Workers::thread);
    private volatile Runnable wakeUp = () -> {};

    private static Thread thread(Runnable work) {
        Thread thread = new Thread(work, "knoll-viewer");
        thread.setDaemon(true);

        return thread;
    }

    /** Sets what asks for a frame. Work may begin before there is a window to wake. */
    public void onWake(Runnable action) {
        wakeUp = action;
    }

    /** Asks for a frame, from any thread. */
    public void wake() {
        wakeUp.run();
    }

    /** Asks for a frame later. */
    @SuppressWarnings("FutureReturnValueIgnored") // Waking has no result and does not fail.
    public void wakeAfter(Duration delay) {
        alarm.schedule(this::wake, delay.toNanos(), TimeUnit.NANOSECONDS);
    }

    void execute(Runnable work) {
        if (!pool.isShutdown()) {
            pool.execute(work);
        }
    }

    @Override
    public void dispose() {
        wakeUp = () -> {};
        pool.shutdownNow();
        alarm.shutdownNow();
    }
}
