package dev.knoll.desktop.viewer.solid;

/** The light on a landscape: a warm sun low in the west, and a cool sky. {@code daylight.glsl} has the same figures. */
final class Sunlight {
    private static final float SUN_LENGTH = (float) Math.hypot(1, Patch.SUN_SLOPE);
    private static final float[] SUN = {1.62f, 1.44f, 1.14f};
    private static final float[] SKY = {0.26f, 0.32f, 0.43f};

    /** Above this, brightness is compressed, so that sunlit snow keeps its shading. */
    private static final float SHOULDER = 0.8f;

    private Sunlight() {}

    /** The colour of ground with some slope, of which a share from 0 to 1 sees the sun. */
    static int on(int albedo, float slopeX, float slopeY, float sun) {
        float upward = 1 / (float) Math.sqrt(slopeX * slopeX + slopeY * slopeY + 1);
        if (!(upward > 0)) {
            return albedo | 0xff;
        }
        float direct = sun * Math.max(0, (slopeX + Patch.SUN_SLOPE) * upward / SUN_LENGTH);
        // Southern slopes get a little more of the sky, so that ground in shadow still has form.
        float open = 0.5f + upward * (0.5f - 0.15f * slopeY);
        int lit = 0;
        for (int channel = 0; channel < 3; channel++) {
            // Light adds up linearly, and a colour is near enough its square root.
            float light = (float) Math.sqrt(SUN[channel] * direct + SKY[channel] * open);
            float value = light * (albedo >>> (24 - 8 * channel) & 0xff) / 255;
            float over = Math.max(0, value - SHOULDER);
            lit = lit << 8 | (int) (255 * (value - over + over / (1 + over / (1 - SHOULDER))));
        }
        return lit << 8 | 0xff;
    }
}
