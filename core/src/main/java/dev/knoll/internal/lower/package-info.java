/** Lowering: binds a seed and params, and turns the expression tree into terms. Uses the tree, terms and kernels. */
@NullMarked
package dev.knoll.internal.lower;

import org.jspecify.annotations.NullMarked;
