/** What is being viewed: the script, its tuning, the chosen output and the time. It knows no GL and no widgets. */
@NullMarked
package dev.knoll.desktop.viewer.session;

import org.jspecify.annotations.NullMarked;
