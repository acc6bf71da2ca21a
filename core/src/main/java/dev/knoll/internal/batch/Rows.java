package dev.knoll.internal.batch;

/** Lays a stream of values into rows and planes that may have gaps between them. */
final class Rows {
    private int width;
    private int height;
    private int rowStride;
    private int planeStride;
    private int planeStart;
    private int row;
    private int column;

    void begin(int[] counts, int start, int betweenRows, int betweenPlanes) {
        // Rows with no gap between them are copied as one.
        boolean packed = betweenRows == counts[0];
        width = packed ? counts[0] * counts[1] : counts[0];
        height = packed ? 1 : counts[1];
        rowStride = betweenRows;
        planeStride = betweenPlanes;
        planeStart = start;
        row = 0;
        column = 0;
    }

    void append(float[] values, int count, float[] out) {
        for (int from = 0; from < count; ) {
            int run = Math.min(count - from, width - column);
            System.arraycopy(values, from, out, planeStart + row * rowStride + column, run);
            from += run;
            column += run;
            if (column == width) {
                column = 0;
                if (++row == height) {
                    row = 0;
                    planeStart += planeStride;
                }
            }
        }
    }
}
