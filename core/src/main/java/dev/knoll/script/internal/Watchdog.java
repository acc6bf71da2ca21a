package dev.knoll.script.internal;

import dev.knoll.internal.text.Phrases;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a script on a thread of its own, and gives up on it when it takes too long or too much memory. The script
 * notices at its next {@link #check}, which starts every loop, closure and method; the caller does not wait for that.
 */
final class Watchdog {
    /** Groovy parses a sum by recursion, and this holds one as deep as a tree may be. Untouched pages cost nothing. */
    private static final long STACK_BYTES = 32L << 20;

    private static final long POLL_MILLIS = 5;
    private static final int CHECKS_TO_A_LOOK = 256;

    private final Duration runningLimit;
    private final long heapAllowance;
    private final long heapCeiling;

    private volatile Deadline deadline = Deadline.forCompiling();
    private volatile boolean heapLooksFull;
    private volatile @Nullable Stop stop;
    private int checks;

    /** Why a script was given up. It is an error, so that a script's {@code catch} of exceptions lets it pass. */
    static final class Stop extends Error {
        private static final long serialVersionUID = 1;

        Stop(String reason) {
            super(reason);
        }
    }

    private record Deadline(long nanoTime, String reason) {
        static Deadline forCompiling() {
            return new Deadline(
                    System.nanoTime() + ScriptLimits.COMPILING.toNanos(),
                    "compiling passes the time limit of " + ScriptLimits.COMPILING.toSeconds()
                            + " s; split deeply nested expressions into variables");
        }
    }

    Watchdog(Duration runningLimit) {
        long used = heapUsed();
        this.runningLimit = runningLimit;
        // Half of what is free leaves the application's other threads room to live.
        this.heapAllowance =
                Math.min(ScriptLimits.HEAP_BYTES, (Runtime.getRuntime().maxMemory() - used) / 2);
        this.heapCeiling = used + heapAllowance;
    }

    /** The task's result. Whatever goes wrong is the cause of the exception, with the stack of the script's thread. */
    <T> T run(Callable<T> task) throws ExecutionException {
        FutureTask<T> result = new FutureTask<>(task);
        Thread thread = new Thread(null, result, "knoll-script", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        while (true) {
            try {
                return result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException | OutOfMemoryError e) {
                // A script that has filled the heap inside one library call is about to run out itself.
                Deadline current = deadline;
                if (System.nanoTime() - current.nanoTime > 0) {
                    throw giveUp(thread, current.reason);
                }
                heapLooksFull = isWorthCollecting();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw giveUp(thread, "loading was interrupted");
            }
        }
    }

    private ExecutionException giveUp(Thread thread, String reason) {
        Stop stopped = new Stop(reason);
        stopped.setStackTrace(thread.getStackTrace());
        stop = stopped;
        thread.interrupt();
        return new ExecutionException(stopped);
    }

    void startRunning() {
        deadline = new Deadline(
                System.nanoTime() + runningLimit.toNanos(),
                "the script passes the time limit of " + Phrases.number(runningLimit.toMillis() / 1000.0)
                        + " s; look for a loop that never ends");
    }

    /** Does work that is not the script's own, with the running time stopped. */
    <T> T compiling(Supplier<T> work) {
        Deadline before = deadline;
        long start = System.nanoTime();
        deadline = Deadline.forCompiling();
        try {
            return work.get();
        } finally {
            deadline = new Deadline(before.nanoTime + System.nanoTime() - start, before.reason);
        }
    }

    /** Called on the script's thread: throws once the script has been given up. */
    void check() {
        // On a busy machine the watching thread may wake too late, so the script looks for itself now and then.
        if (heapLooksFull || (++checks % CHECKS_TO_A_LOOK == 0 && isWorthCollecting())) {
            // Only a collection tells what the script holds from the garbage that it left.
            System.gc();
            heapLooksFull = false;
            if (heapUsed() > heapCeiling) {
                stop = new Stop(memoryReason());
            }
        }
        Stop stopped = stop;
        if (stopped != null) {
            throw stopped;
        }
    }

    /** The margin keeps a script just below its ceiling from asking for one collection after another. */
    private boolean isWorthCollecting() {
        return heapUsed() > heapCeiling + heapAllowance / 8;
    }

    /** After a greedy script, clears what it left, which would count against the next script's allowance. */
    void tidy() {
        if (heapUsed() > heapCeiling) {
            System.gc();
        }
    }

    String memoryReason() {
        return "the script passes the memory limit of " + (heapAllowance >> 20)
                + " MB; look for a huge array, or a list that grows without end";
    }

    private static long heapUsed() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
