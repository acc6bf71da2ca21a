package dev.knoll.desktop.viewer.solid;

import com.badlogic.gdx.math.Vector3;
import dev.knoll.desktop.viewer.session.Signal;
import dev.knoll.desktop.viewer.session.Subject;
import dev.knoll.desktop.viewer.work.Task;
import dev.knoll.eval.Bounds;
import dev.knoll.gdx.MeshData;
import dev.knoll.gdx.NoiseMeshes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The mesh of a planet or of a block of a volume.
 *
 * @param block null for a planet
 * @param radius of a sphere that holds it
 * @param seaLevel a planet's least radius, where its air begins
 * @param rough whether it has few enough triangles to turn smoothly on a software rasteriser
 */
record Body(
        Subject subject,
        double time,
        MeshData mesh,
        @Nullable Block block,
        double radius,
        double seaLevel,
        boolean rough) {
    private static final int[] PLANET_DIVISIONS = {16, 32, 64, 224};
    private static final int[] VOLUME_CELLS = {16, 28, 48, 120};

    static double[] costs(boolean planet) {
        return Arrays.stream(planet ? PLANET_DIVISIONS : VOLUME_CELLS)
                .mapToDouble(size -> Math.pow(size, planet ? 2 : 2.5))
                .toArray();
    }

    static Body planet(Subject subject, double time, int level) {
        MeshData mesh = NoiseMeshes.planet(subject.program(), subject.name(), PLANET_DIVISIONS[level], time);
        float[] radii = new float[mesh.vertexCount()];
        float[] positions = mesh.positions();
        for (int i = 0; i < radii.length; i++) {
            radii[i] = Vector3.len(positions[3 * i], positions[3 * i + 1], positions[3 * i + 2]);
            mesh.colors()[i] |= 0xff;
        }
        Bounds range = Signal.extremes(radii);
        return new Body(
                subject,
                time,
                mesh,
                null,
                range.max() > 0 ? range.max() : 1,
                range.min(),
                level < PLANET_DIVISIONS.length - 1);
    }

    static Body volume(Task<?> task, Subject subject, double time, Block block, int level) {
        MeshData mesh =
                NoiseMeshes.closedVolume(subject.program(), subject.name(), block.grid(VOLUME_CELLS[level], time));
        Occlusion.apply(task, mesh, subject, block, time);
        return new Body(subject, time, mesh, block, block.radius(), 0, level < VOLUME_CELLS.length - 1);
    }
}
