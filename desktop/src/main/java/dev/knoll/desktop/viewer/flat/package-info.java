/** The views in two dimensions: maps of fields, colours and scatters, line plots, and shapes. */
@NullMarked
package dev.knoll.desktop.viewer.flat;

import org.jspecify.annotations.NullMarked;
