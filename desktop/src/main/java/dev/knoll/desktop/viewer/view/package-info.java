/** What every view of an output has in common. The views themselves are in the packages flat and solid. */
@NullMarked
package dev.knoll.desktop.viewer.view;

import org.jspecify.annotations.NullMarked;
