/**
 * Drives the real viewer from outside: in a process of its own, on a virtual screen, by mouse and keyboard, judged by
 * the screen's pixels. The viewer's benchmark and the manual's pictures use the same means.
 */
package dev.knoll.window;
