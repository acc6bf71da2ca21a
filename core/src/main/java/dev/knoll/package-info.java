/** Start here: a {@link dev.knoll.NoiseProgram} holds a world's outputs and params, and hands out evaluators for them. */
@NullMarked
package dev.knoll;

import org.jspecify.annotations.NullMarked;
