package dev.knoll.desktop.viewer.solid;

import dev.knoll.desktop.viewer.session.Signal;
import dev.knoll.eval.Grid;
import java.util.stream.IntStream;

/**
 * The box of a volume that is meshed.
 *
 * @param x of its centre
 * @param z of its centre
 * @param width along x and along y
 */
record Block(double x, double y, double z, double width, double height) {
    private static final int SURVEY = 33;

    /** Finds, by sampling, a box that holds a bounded solid whole, or else the layers in which rock meets air. */
    static Block around(Signal density, double time) {
        double width = Math.min(density.scale().span(), 2.5 * density.scale().feature());
        double step = 3 * width / (SURVEY - 1);
        Grid grid = Grid.of(-1.5 * width, -1.5 * width, -1.5 * width, step, SURVEY, SURVEY, SURVEY)
                .atTime(time);
        float[] values = density.values(grid);
        int[] solidInLayer = new int[SURVEY];
        int reach = 0;
        for (int i = 0; i < values.length; i++) {
            if (values[i] > 0) {
                solidInLayer[i / (SURVEY * SURVEY)]++;
                reach = Math.max(
                        reach, Math.max(Math.abs(i % SURVEY - SURVEY / 2), Math.abs(i / SURVEY % SURVEY - SURVEY / 2)));
            }
        }
        int[] mixed = IntStream.range(0, SURVEY)
                .filter(layer -> solidInLayer[layer] > 0 && solidInLayer[layer] < SURVEY * SURVEY)
                .toArray();
        if (mixed.length == 0 || mixed[mixed.length - 1] == SURVEY - 1) {
            return new Block(0, 0, 0, width, 0.7 * width);
        }
        double top = grid.z(mixed[mixed.length - 1] + 1L);
        double bottom = grid.z(mixed[0] - 1L);
        if (reach < SURVEY / 2) {
            return new Block(0, 0, (top + bottom) / 2, 2 * (reach + 1) * step, top - bottom);
        }
        double height = Math.min(top - bottom + step, 0.8 * width);
        return new Block(0, 0, top - height / 2, width, height);
    }

    /** The radius of the sphere through its corners. */
    double radius() {
        return Math.sqrt(2 * width * width + height * height) / 2;
    }

    /** Samples that fill the box, about as many as a cube with {@code cells} along each side has. */
    Grid grid(int cells, double time) {
        int across = (int) Math.round(cells * Math.cbrt(width / height));
        double step = width / across;
        int layers = Math.max(2, (int) Math.round(height / step));
        return Grid.of(x - width / 2, y - width / 2, z - layers * step / 2, step, across + 1, across + 1, layers + 1)
                .atTime(time);
    }

    Block shifted(double dx, double dy, double dz) {
        return new Block(x + dx, y + dy, z + dz, width, height);
    }
}
