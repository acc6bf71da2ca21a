package dev.knoll.desktop.viewer.work;

import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * What a running job knows of its request.
 *
 * @param <T> the kind of result
 */
public interface Task<T> {
    /** Hands over a result. A job may publish several, each better than the last. */
    void publish(T result);

    /**
     * Whether nobody wants further results. A job is never stale before its first result: during a drag, requests
     * follow each other so closely that nothing would ever be shown.
     */
    boolean isStale();

    /** Waits a moment before costly work that cannot be stopped half way, and ends the job if it goes stale. */
    void linger();

    /** Ends the job if it is stale. */
    default void check() {
        if (isStale()) {
            throw new CancellationException();
        }
    }

    /** Runs parts 0 to {@code count - 1} on all cores, and ends the job as soon as it is stale. */
    default void forEach(int count, IntConsumer part) {
        IntStream.range(0, count).parallel().filter(index -> !isStale()).forEach(part);
        check();
    }
}
