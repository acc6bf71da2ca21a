/** The compiled form of a program, as JSON. Uses the vocabulary and libGDX's files, and never Groovy. */
@NullMarked
package dev.knoll.io;

import org.jspecify.annotations.NullMarked;
