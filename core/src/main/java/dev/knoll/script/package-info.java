/** Loads Groovy scripts. This is the only part of Knoll that needs Groovy on the class path. */
@NullMarked
package dev.knoll.script;

import org.jspecify.annotations.NullMarked;
