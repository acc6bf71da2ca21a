package dev.knoll.desktop.viewer.flat;

import dev.knoll.eval.Bounds;

/** The colours that stand for a field's values. */
enum Palette {
    /** As in an exported image. */
    GREY(0x000000ff, 0xffffffff),

    /** Brightness rises steadily, so it shows no false edges, while hue tells apart values that grey would not. */
    TINT(0x120d31ff, 0x283a80ff, 0x1f7a99ff, 0x35b389ff, 0xb5d95cff, 0xfff5c2ff),

    /** Pale enough for bump lighting to show in the hollows. */
    CLAY(0x6a6a6aff, 0xd8d8d8ff),

    /** Dim enough for points to stand out. */
    MASK(0x12151bff, 0x274a45ff);

    private static final int LEVELS = 256;

    @SuppressWarnings("ImmutableEnumChecker") // It is never written after this constructor.
    private final int[] colors = new int[LEVELS];

    @SuppressWarnings("ImmutableEnumChecker") // Nor is this.
private final int[] stops;

Palette(int... stops) {
this.stops = stops;
        for (int level = 0; level < LEVELS; level++) {
            float place = level * (stops.length - 1f) / (LEVELS - 1);
            int stop = Math.min((int) place, stops.length - 2);
            colors[level] = Pixels.mix(stops[stop], stops[stop + 1], place - stop);
        }
    }

    /** Red, green and blue of each evenly spaced stop, for a shader. */
float[] stops() {
 float[] channels = new float[3 * stops.length];
 for (int i = 0; i < channels.length; i++) {
  channels[i] = (stops[i / 3] >>> (24 - 8 * (i % 3)) & 0xff) / 255f;
 }
 return channels;
}

int color(float value, Bounds range) {
        double share = (value - (double) range.min()) / ((double) range.max() - range.min());
        return colors[(int) Math.max(0, Math.min(LEVELS - 1, share * (LEVELS - 1) + 0.5))];
    }
}
