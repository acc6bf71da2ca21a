/** Every word of the language, declared once: its arguments, defaults, limits, visible effect, an example and its meaning. Checking, hints, JSON, the reference and the conformance tests all read these. Uses the tree, lowering and kernels. */
@NullMarked
package dev.knoll.internal.vocabulary;

import org.jspecify.annotations.NullMarked;
