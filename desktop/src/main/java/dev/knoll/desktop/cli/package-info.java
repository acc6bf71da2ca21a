/**
 * The command line, a class for each command. It parses flags, loads programs and reports errors, and leaves the work to
 * core, the exporters, the viewer and the demo, none of which may use it.
 */
@NullMarked
package dev.knoll.desktop.cli;

import org.jspecify.annotations.NullMarked;
