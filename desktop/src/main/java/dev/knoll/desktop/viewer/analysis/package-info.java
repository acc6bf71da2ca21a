/** The figures beside the picture: range, histogram, spectrum and speed. It knows no GL and no widgets. */
@NullMarked
package dev.knoll.desktop.viewer.analysis;

import org.jspecify.annotations.NullMarked;
