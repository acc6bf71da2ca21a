package dev.knoll.gdx;

import dev.knoll.eval.ColorEvaluator;
import dev.knoll.eval.Evaluator;
import dev.knoll.eval.Grid;
import dev.knoll.internal.platform.Portable;
import org.jspecify.annotations.Nullable;

/**
 * A height field as a mesh. Normals are central differences, over one more sample all round: they are then the same in
 * both chunks along a border, and unlike the exact gradient they leave out detail that the mesh is too coarse to show.
 */
final class TerrainMesher {
    private TerrainMesher() {}

    /** The grid with one more sample all round. */
    static Grid padded(Grid grid) {
        return grid.window(-1, -1, grid.width() + 2, grid.rows() + 2);
    }

    static float[] paddedHeights(Evaluator height, Grid grid) {
        Grid padded = padded(grid);
        float[] heights = new float[padded.size()];
        height.fill(padded, heights);
        return heights;
    }

    /** Takes the grid's {@link #paddedHeights}. */
    static MeshData mesh(float[] heights, @Nullable ColorEvaluator color, Grid grid) {
        int width = grid.width();
        double step = grid.step();
        MeshBuilder surface = new MeshBuilder(grid.size());
        for (int row = 0; row < grid.rows(); row++) {
            for (int column = 0; column < width; column++) {
                int at = (row + 1) * (width + 2) + column + 1;
                double fallX = Portable.negate(Slopes.perStep(heights, at, 1));
                double fallY = Portable.negate(Slopes.perStep(heights, at, width + 2));
                int vertex = surface.vertex(column * step, row * step, heights[at], fallX, fallY, step);
                if (row > 0 && column > 0) {
                    surface.quad(vertex - width - 1, vertex - width, vertex, vertex - 1);
                }
            }
        }
        MeshData mesh = surface.finish(grid.x(0), grid.y(0), 0);
        if (color != null) {
            color.fill(grid, mesh.colors());
        }
        return mesh;
    }
}
