/** Terms: the few primitives that every word is lowered to, with their derivatives, bounds and optimiser. Uses the kernels. */
@NullMarked
package dev.knoll.internal.term;

import org.jspecify.annotations.NullMarked;
