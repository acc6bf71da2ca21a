/** Runs terms: at one point, or in blocks over a grid or scattered points. Uses terms and batches. */
@NullMarked
package dev.knoll.internal.run;

import org.jspecify.annotations.NullMarked;
