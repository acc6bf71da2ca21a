/** The desktop program: {@link dev.knoll.desktop.Knoll} starts it. Nothing here or below is API. */
@NullMarked
package dev.knoll.desktop;

import org.jspecify.annotations.NullMarked;
