package dev.knoll.internal.run;

import org.jspecify.annotations.Nullable;

/** Cuts a grid or a list of points into blocks. */
final class Fills {
    /** Rows that a block of a plane should span, so that a grid kernel reuses each row of its lattice. */
    private static final int PLANE_ROWS = 32;

    /** The same for the rows of a volume, and for its layers. The rest of a block goes to long rows. */
    private static final int VOLUME_ROWS = 8;

    private static final int VOLUME_LAYERS = 16;

    private Fills() {}

    /** Fills {@code out} from sample {@code offset} on: x fastest, then y, then z. */
    static <T> void grid(Plan plan, Axes region, BlockCopier<T> store, T out, int offset) {
        int size = plan.blockSize;
        boolean volume = plan.layout == Layout.VOLUME;
        int depth = volume ? Math.min(region.layers(), VOLUME_LAYERS) : 1;
        int height = Math.min(region.rows(), volume ? VOLUME_ROWS : PLANE_ROWS);
        int width = Math.min(region.width(), Math.max(8, size / (height * depth)));
        height = Math.min(region.rows(), Math.max(1, size / (width * depth)));
        depth = Math.min(region.layers(), size / (width * height));

        Block block = Block.fitting(plan);
        block.axes[3][0] = region.time();
        for (int row = 0, rows; row < region.rows(); row += rows) {
            rows = setAxis(block, region, 1, row, Math.min(height, region.rows() - row));
            for (int column = 0, columns; column < region.width(); column += columns) {
                columns = setAxis(block, region, 0, column, Math.min(width, region.width() - column));
                for (int layer = 0, layers; layer < region.layers(); layer += layers) {
                    layers = setAxis(block, region, 2, layer, Math.min(depth, region.layers() - layer));
                    block.run(plan, columns, rows, layers, layer > 0);
                    // Rows that span the whole region follow one another in the output, and go as one copy.
                    int run = columns == region.width() ? rows : 1;
                    for (int k = 0; k < layers; k++) {
                        for (int j = 0; j < rows; j += run) {
                            int to = offset + ((layer + k) * region.rows() + row + j) * region.width() + column;
                            store.copy(plan, block, (k * rows + j) * columns, out, to, columns * run);
                        }
                    }
                }
            }
        }
    }

    private static int setAxis(Block block, Axes region, int axis, int first, int count) {
        region.coordinates(axis, first, count, block.axes[axis]);
        return count;
    }

    static <T> void points(
            Plan plan,
            double[] xs,
            double[] ys,
            double @Nullable [] zs,
            double time,
            int count,
            BlockCopier<T> store,
            T out) {
        Block block = Block.fitting(plan);
        block.axes[2][0] = 0;
        block.axes[3][0] = time;
        for (int first = 0, size; first < count; first += size) {
            size = Math.min(plan.blockSize, count - first);
            System.arraycopy(xs, first, block.axes[0], 0, size);
            System.arraycopy(ys, first, block.axes[1], 0, size);
            if (zs != null) {
                System.arraycopy(zs, first, block.axes[2], 0, size);
            }
            block.run(plan, size, 1, 1, false);
            store.copy(plan, block, 0, out, first, size);
        }
    }
}
