/**
 * The example game, written to be read: start at {@link dev.knoll.desktop.demo.Flight}. It uses only Knoll's public API
 * and libGDX, so any part of it can be copied into a game.
 */
@NullMarked
package dev.knoll.desktop.demo;

import org.jspecify.annotations.NullMarked;
