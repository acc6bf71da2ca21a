package dev.knoll.desktop.demo;

import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelCache;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.RenderableProvider;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Pool;
import dev.knoll.eval.Grid;
import dev.knoll.gdx.MeshData;
import dev.knoll.gdx.NoiseMeshes;
import dev.knoll.place.Points;

/** A square of land with its trees and rocks: planned on any thread, then uploaded on the render thread. */
final class Chunk implements RenderableProvider, Disposable {
    static final int SIZE = 160;
    private static final int CELLS = 50;

    /** Every chunk is a window on this one grid, and so meets its neighbours exactly. */
    private static final Grid ALL_LAND = Grid.of(0, 0, (double) SIZE / CELLS, 1, 1);

    /** Where the chunk is drawn. It is set from the glider's place, so that floats stay small on any journey. */
    final Vector3 offset = new Vector3();

    private final Model groundModel;
    private final ModelInstance ground;
    private final ModelCache props = new ModelCache(new ModelCache.Sorter(), new ModelCache.TightMeshPool());

    /** The slow part, which needs no GL. */
    record Plan(MeshData ground, Points trees, Points rocks) {
        static Plan of(World world, long column, long row) {
            Grid grid = ALL_LAND.window(column * CELLS, row * CELLS, CELLS + 1, CELLS + 1);
            Plan plan = new Plan(NoiseMeshes.terrain(world.program(), World.LAND, grid), new Points(), new Points());
            world.trees().fill(grid.x(0), grid.y(0), grid.x(CELLS), grid.y(CELLS), plan.trees);
            world.rocks().fill(grid.x(0), grid.y(0), grid.x(CELLS), grid.y(CELLS), plan.rocks);
            return plan;
        }
    }

    Chunk(Plan plan, Props models) {
        groundModel = plan.ground.toModel();
        ground = new ModelInstance(groundModel);

        // The cache merges hundreds of small models into one mesh, and so into one draw call.
        props.begin();
        for (int i = 0; i < plan.trees.size(); i++) {
            props.add(place(models.tree(plan.trees.id(i)), plan.trees, i, 0, plan.ground));
        }
        for (int i = 0; i < plan.rocks.size(); i++) {
            props.add(
                    place(models.rock(plan.rocks.id(i)), plan.rocks, i, plan.rocks.attribute(i, "lift"), plan.ground));
        }
        props.end();
    }

    /** A script's (x, y, z) is libGDX's (x, z, y). */
    private static ModelInstance place(Model model, Points points, int i, float lift, MeshData ground) {
        float size = points.attribute(i, "size");
        ModelInstance instance = new ModelInstance(model);
        instance.transform
                .translate((float) (points.x(i) - ground.originX()), points.z(i) + lift, (float)
                        (points.y(i) - ground.originZ()))
                .rotate(Vector3.Y, (float) (360 * points.random(i)))
                .scale(size, size, size);
        return instance;
    }

    @Override
    public void getRenderables(Array<Renderable> renderables, Pool<Renderable> pool) {
        int first = renderables.size;
        ground.getRenderables(renderables, pool);
        props.getRenderables(renderables, pool);
        for (int i = first; i < renderables.size; i++) {
            renderables.get(i).worldTransform.setToTranslation(offset);
        }
    }

    @Override
    public void dispose() {
        groundModel.dispose();
        props.dispose();
    }
}
