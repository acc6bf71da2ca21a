/**
 * A program's outputs as GLSL, for any engine. Start at {@link dev.knoll.glsl.NoiseGlsl}. Uses programs, and makes no GL
 * call.
 */
@NullMarked
package dev.knoll.glsl;

import org.jspecify.annotations.NullMarked;
