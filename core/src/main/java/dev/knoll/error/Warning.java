package dev.knoll.error;

/**
 * Something in a program that runs, but may not do what its author meant.
 *
 * @param location where it was written
 * @param message what may be wrong, with a hint
 */
public record Warning(Location location, String message) {
    /** {@code file:line:column: warning: message}, then the source line and a caret. */
    @Override
    public String toString() {
        return Report.of(location, "warning: " + message);
    }
}
