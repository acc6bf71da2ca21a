package dev.knoll.gdx;

import dev.knoll.eval.ColorEvaluator;
import dev.knoll.eval.Evaluator;
import dev.knoll.eval.Grid;
import org.jspecify.annotations.Nullable;

/**
 * A height field as a mesh. Normals are central differences, over one more sample all round: they are then the same in
 * both chunks along a border, and unlike the exact gradient they leave out detail that the mesh is too coarse to show.
 */
final class TerrainMesher {
    private TerrainMesher() {}

    static MeshData mesh(Evaluator height, @Nullable ColorEvaluator color, Grid grid) {
        int width = grid.width();
        Grid padded = grid.window(-1, -1, width + 2, grid.rows() + 2);
        float[] heights = new float[padded.size()];
        height.fill(padded, heights);

        double step = grid.step();
        Surface surface = new Surface(grid.size());
        for (int row = 0; row < grid.rows(); row++) {
            for (int column = 0; column < width; column++) {
                int at = (row + 1) * padded.width() + column + 1;
                double riseX = Slopes.perStep(heights, at, 1);
                double riseY = Slopes.perStep(heights, at, padded.width());
                int vertex = surface.vertex(column * step, row * step, heights[at], -riseX, -riseY, step);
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
