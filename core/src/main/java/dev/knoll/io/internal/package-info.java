/** What the JSON reader shares with hot reloading. Not API. */
@NullMarked
package dev.knoll.io.internal;

import org.jspecify.annotations.NullMarked;
