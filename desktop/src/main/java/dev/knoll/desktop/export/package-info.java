/**
 * Writes one output of a program to a file: pictures, raw samples, tables, drawings, meshes and sound. Start at {@link
 * dev.knoll.desktop.export.Export}. Uses core, and needs no display.
 */
@NullMarked
package dev.knoll.desktop.export;

import org.jspecify.annotations.NullMarked;
