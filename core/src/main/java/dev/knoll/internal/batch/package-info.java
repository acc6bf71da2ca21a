/** Computes a source at many points at once, with the same bits as one point at a time. Uses the kernels. */
@NullMarked
package dev.knoll.internal.batch;

import org.jspecify.annotations.NullMarked;
