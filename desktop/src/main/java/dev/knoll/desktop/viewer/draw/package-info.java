/** The viewer's look, and its means of drawing: colours, fonts, smooth lines, textures and shaders. */
@NullMarked
package dev.knoll.desktop.viewer.draw;

import org.jspecify.annotations.NullMarked;
