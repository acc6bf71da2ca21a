package dev.knoll.desktop.export;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/** Makes numbered parts on all cores, and hands them to the calling thread in order. Only a few exist at a time. */
final class InOrder {
    /** Parts under way may fill a quarter of the heap, however many cores there are. */
    private static final int SHARE_OF_HEAP = 4;

    /** Takes the finished parts. */
    @FunctionalInterface
    interface Sink<T> {
        void accept(T part) throws IOException;
    }

    private InOrder() {}

    static <T> void run(int count, long bytesEach, IntFunction<T> make, Sink<T> sink, IntConsumer done)
            throws IOException {
        Runtime runtime = Runtime.getRuntime();
        long affordable = runtime.maxMemory() / SHARE_OF_HEAP / bytesEach;
        int ahead = (int) Math.max(1, Math.min(affordable, 2L * runtime.availableProcessors()));
        ExecutorService workers =
                Executors.newFixedThreadPool(Math.min(ahead, runtime.availableProcessors()), InOrder::daemon);
        try {
            Queue<Future<T>> underWay = new ArrayDeque<>();
            int next = 0;
            for (int finished = 1; finished <= count; finished++) {
                while (next < count && underWay.size() < ahead) {
                    int index = next++;
                    underWay.add(workers.submit(() -> make.apply(index)));
                }
                sink.accept(await(underWay.remove()));
                done.accept(finished);
            }
        } finally {
            workers.shutdownNow();
        }
    }

    private static <T> T await(Future<T> part) throws InterruptedIOException {
        try {
            return part.get();
        } catch (InterruptedException cancelled) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the export was cancelled");
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "knoll-export");
        thread.setDaemon(true);
        return thread;
    }
}
