/**
 * The widgets, in scene2d.ui. Each reads the session or the screen once a frame, and writes to them on input. The stage's
 * units are pixels, so that text is crisp at any density; sizes are given in points, through {@code Pen.px}.
 */
@NullMarked
package dev.knoll.desktop.viewer.panel;

import org.jspecify.annotations.NullMarked;
