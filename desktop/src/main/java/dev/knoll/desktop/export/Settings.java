package dev.knoll.desktop.export;

/**
 * The choices that only some formats read.
 *
 * @param range which values become the lowest and highest levels of an integer format
 * @param fitsShape whether a shape is centred, and scaled if need be
 * @param rate a sound's samples a second
 */
record Settings(Levels.Rule range, boolean fitsShape, int rate) {}
