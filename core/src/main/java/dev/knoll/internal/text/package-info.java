/** Text as people save it, and the wording that error messages share. Uses errors alone. */
@NullMarked
package dev.knoll.internal.text;

import org.jspecify.annotations.NullMarked;
