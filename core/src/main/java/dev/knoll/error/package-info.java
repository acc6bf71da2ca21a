/** How Knoll reports a mistake: what is wrong, and where. Uses no other Knoll package. */
@NullMarked
package dev.knoll.error;

import org.jspecify.annotations.NullMarked;
