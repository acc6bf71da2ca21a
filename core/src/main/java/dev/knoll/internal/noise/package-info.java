/**
 * Noise kernels: plain mathematics at one point, in cells. They know nothing of fields, grids or programs, and use no
 * other Knoll package.
 */
@NullMarked
package dev.knoll.internal.noise;

import org.jspecify.annotations.NullMarked;
