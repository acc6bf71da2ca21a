package dev.knoll.window;

/** A rectangle of the screen, in pixels from its top left. */
record Box(int x, int y, int width, int height) {
    /** The column that lies a share of the way across. */
    int across(double share) {
        return x + (int) (share * width);
    }

    /** The row that lies a share of the way down. */
    int down(double share) {
        return y + (int) (share * height);
    }

    boolean holds(Box other) {
        return other.x >= x
                && other.y >= y
                && other.x + other.width <= x + width
                && other.y + other.height <= y + height;
    }
}
