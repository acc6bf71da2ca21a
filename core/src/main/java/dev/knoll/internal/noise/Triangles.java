package dev.knoll.internal.noise;

/**
 * Simplex noise in the plane. Its lattice of equilateral triangles is laid with the rows of points along x, so that no
 * skew mixes x with y and a grid can share work between its rows. Point i of row j lies at ((i + j / 2) × side, j ×
 * height).
 *
 * <p>A sample takes the two points around it from the row below and from the row above. Three of them are the corners of
 * its triangle; the fourth is out of reach, and costs less to add than to rule out.
 */
public final class Triangles {
    public static final double SIDE = Math.sqrt(2 / 3.0);
    public static final double HEIGHT = Math.sqrt(Simplex.SQUARED_RADIUS);
    public static final double SIDES_PER_UNIT = 1 / SIDE;
    public static final double ROWS_PER_UNIT = 1 / HEIGHT;

    private Triangles() {}

    static double[][] basis() {
        return new double[][] {{SIDE, 0}, {SIDE / 2, HEIGHT}};
    }

    /** A {@link Fixed} x, in sides, counted from point zero of a row. */
    public static long alongRow(long sides, long row) {
        return sides - (row << (Fixed.FRACTION_BITS - 1));
    }

    static float sum(Simplex kernel, double x, double y) {
        long sides = Fixed.of(x * SIDES_PER_UNIT);
        long rows = Fixed.of(y * ROWS_PER_UNIT);
        float up = Fixed.fraction(rows);
        float below = addRow(0, kernel, sides, Fixed.cell(rows), up * (float) HEIGHT);
        return addRow(below, kernel, sides, Fixed.cell(rows) + 1, (up - 1) * (float) HEIGHT);
    }

    private static float addRow(float sum, Simplex kernel, long sides, long row, float dy) {
        long along = alongRow(sides, row);
        int left = kernel.hash().rough(Fixed.cell(along), row, 0, 0);
        int right = kernel.hash().rough(Fixed.cell(along) + 1, row, 0, 0);
        float toLeft = Fixed.fraction(along) * (float) SIDE;
        float toRight = (Fixed.fraction(along) - 1) * (float) SIDE;
        if (kernel.orders().total() > 1) {
            return sum + Shares.of(kernel, left, toLeft, dy, 0, 0) + Shares.of(kernel, right, toRight, dy, 0, 0);
        }
        int axis = kernel.orders().slopeAxis();
        return sum
                + Shares.inPlane(axis, Gradients.arcX(left), Gradients.arcY(left), toLeft, dy)
                + Shares.inPlane(axis, Gradients.arcX(right), Gradients.arcY(right), toRight, dy);
    }
}
