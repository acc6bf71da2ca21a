package dev.knoll.script.internal;

import dev.knoll.error.Location;
import dev.knoll.error.NoiseException;
import org.codehaus.groovy.control.MultipleCompilationErrorsException;
import org.codehaus.groovy.control.messages.SyntaxErrorMessage;
import org.codehaus.groovy.syntax.SyntaxException;

/** Puts the compiler's first complaint in a script author's words. */
final class SyntaxErrors {
    private SyntaxErrors() {}

    static NoiseException explain(Source source, Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof NoiseException ours) {
                return ours;
            }
        }
        if (failure instanceof MultipleCompilationErrorsException errors
                && errors.getErrorCollector().getError(0) instanceof SyntaxErrorMessage message) {
            SyntaxException error = message.getCause();
            return new NoiseException(source.at(error.getLine(), error.getStartColumn()), error.getOriginalMessage());
        }
        return new NoiseException(Location.of(source.name()), "Groovy cannot compile this: " + failure, failure);
    }
}
