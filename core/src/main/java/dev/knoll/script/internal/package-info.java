/**
 * Turns a script into a program. {@code ScriptCompiler} has Groovy parse it, and {@code Rewriter} turns its words and
 * operators into calls of {@code Hooks}, each with the place where it was written. A {@code Run} then executes it once,
 * under a {@code Watchdog}. Uses the vocabulary and the program builder, and knows no word's meaning.
 */
@NullMarked
package dev.knoll.script.internal;

import org.jspecify.annotations.NullMarked;
