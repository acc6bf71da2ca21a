/** Wording shared by error messages. Uses no other Knoll package. */
@NullMarked
package dev.knoll.internal.text;

import org.jspecify.annotations.NullMarked;
