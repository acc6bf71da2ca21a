/** Walks over any graph without cycles. Uses no other Knoll package. */
@NullMarked
package dev.knoll.internal.walk;

import org.jspecify.annotations.NullMarked;
