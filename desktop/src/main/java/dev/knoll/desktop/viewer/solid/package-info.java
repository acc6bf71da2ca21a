/**
 * The views in three dimensions: landscapes, planets and volumes. Their axes are a mesh's: x, then Knoll's z upward,
 * then Knoll's y, so that from above a landscape looks like its map.
 */
@NullMarked
package dev.knoll.desktop.viewer.solid;

import org.jspecify.annotations.NullMarked;
