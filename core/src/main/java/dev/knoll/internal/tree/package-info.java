/** The expression tree as its author wrote it: words applied to checked arguments. Scripts, Java and JSON all build this one form. Uses errors alone. */
@NullMarked
package dev.knoll.internal.tree;

import org.jspecify.annotations.NullMarked;
