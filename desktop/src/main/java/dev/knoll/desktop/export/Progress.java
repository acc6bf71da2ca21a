package dev.knoll.desktop.export;

/** Hears how far an export has come, on the thread that asked for it. */
@FunctionalInterface
public interface Progress {
    /** Hears nothing. */
    Progress NONE = (task, fraction) -> {};

    /**
     * One more part is done.
     *
     * @param task a word for the pass that is under way, such as "writing"
     * @param fraction of that pass, from 0 to 1
     */
    void report(String task, double fraction);
}
