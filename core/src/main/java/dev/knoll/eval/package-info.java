/** Evaluators, which turn a program's fields and colours into numbers, and the grids that they fill. Uses the internal runner. */
@NullMarked
package dev.knoll.eval;

import org.jspecify.annotations.NullMarked;
