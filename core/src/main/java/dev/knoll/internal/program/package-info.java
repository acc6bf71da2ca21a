/** A whole program as plain data: its seed, params and outputs, and the same bound to a seed and settings. Uses the vocabulary. */
@NullMarked
package dev.knoll.internal.program;

import org.jspecify.annotations.NullMarked;
