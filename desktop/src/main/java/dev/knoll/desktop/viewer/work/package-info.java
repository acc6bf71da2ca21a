/** Background work: numbered requests, a draft before the fine result, and stale work dropped. It knows no GL. */
@NullMarked
package dev.knoll.desktop.viewer.work;

import org.jspecify.annotations.NullMarked;
