package dev.knoll.error;

import org.jspecify.annotations.Nullable;

/**
 * A mistake in a script, a compiled file, or a program built in Java. {@link #getMessage()} is fit to show to a user:
 * {@code file:line:column: reason}, then the source line and a caret.
 */
public final class NoiseException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Location location;
    private final String reason;

    /** A mistake that belongs to no place. */
    public NoiseException(String reason) {
        this(Location.NONE, reason);
    }

    /** A mistake at a place. */
    public NoiseException(Location location, String reason) {
        this(location, reason, null);
    }

    /** A mistake at a place, which first showed as another exception. */
    public NoiseException(Location location, String reason, @Nullable Throwable cause) {
        super(Report.of(location, reason), cause);
        this.location = location;
        this.reason = reason;
    }

    /** Where the mistake was written. */
    public Location location() {
        return location == null ? Location.NONE : location;
    }

    /** What is wrong, with a hint, and without the place. */
    public String reason() {
        return reason;
    }
}
