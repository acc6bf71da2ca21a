/** The language's words for plain Java: start from {@link dev.knoll.field.Noise}, and declare outputs with {@link dev.knoll.field.Outputs}. They build the same tree as a script does. Uses the internal vocabulary. */
@NullMarked
package dev.knoll.field;

import org.jspecify.annotations.NullMarked;
