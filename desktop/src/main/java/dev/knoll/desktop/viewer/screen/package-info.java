/** The middle of the window: which view shows the subject, its analysis, and exporting it. It knows no widgets. */
@NullMarked
package dev.knoll.desktop.viewer.screen;

import org.jspecify.annotations.NullMarked;
