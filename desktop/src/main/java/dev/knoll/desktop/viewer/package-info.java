/**
 * The live viewer. This package opens the window and reports to the terminal. Beneath it, each using only those after
 * it: {@code panel}, {@code screen}, the views in {@code flat} and {@code solid}, {@code view}, {@code draw} and {@code
 * analysis}, {@code session}, {@code work}.
 */
@NullMarked
package dev.knoll.desktop.viewer;

import org.jspecify.annotations.NullMarked;
