package dev.knoll.gdx;

import static dev.knoll.gdx.Triangles.normal;
import static dev.knoll.gdx.Triangles.position;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.knoll.NoiseProgram;
import dev.knoll.eval.Grid;
import dev.knoll.gdx.Triangles.Point;
import dev.knoll.script.NoiseScripts;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Planets and volumes. */
class SolidMeshTest {
    private static final NoiseProgram WORLD = NoiseScripts.parse("solids.groovy", """
            def distance = sqrt(x * x + y * y + z * z)
            def lumps = simplex(x, y, z, scale: 4)
            planet 'globe', radius: 10 + t, color: z > 0.5 ? '#fff' : '#00f'
            planet 'rough', radius: 10 + 2 * simplex(x, y, z, scale: 0.5)
            volume 'ball', density: 6 + t - distance, color: z > 3 ? '#fff' : '#00f'
            volume 'sponge', density: min(lumps, 7 - distance), color: lumps.shift(1, 2).ramp([-1, '#000'], [1, '#fff'])
            volume 'caves', density: lumps
            volume 'ground', density: 3 * lumps - z
            volume 'flat', density: 2.25 - z
            """);
    private static final Grid BOX = Grid.of(-8, -8, -8, 0.5, 33, 33, 33);

    @Test
    void aPlanetOfOneRadiusIsASphereWithItsPoleUp() {
        MeshData mesh = NoiseMeshes.planet(WORLD, "globe", 16, 2);

        assertThat(new Triangles(mesh).volume()).isCloseTo(4 * Math.PI / 3 * 12 * 12 * 12, withinPercentage(1));
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            Point at = position(mesh, vertex);
            assertThat(at.length()).isCloseTo(12, within(1e-5));
            assertThat(normal(mesh, vertex).dot(at) / 12).isGreaterThan(0.999);
            assertThat(mesh.colors()[vertex]).isEqualTo(at.y() > 6 ? 0xFFFFFFFF : 0x0000FFFF);
        }
    }

    @Test
    void aPlanetIsClosedAndItsFacesShareTheirVertices() {
        for (int divisions : new int[] {1, 2, 7}) {
            MeshData mesh = NoiseMeshes.planet(WORLD, "rough", divisions, 0);

            assertThat(mesh.indices()).hasSize(36 * divisions * divisions);
            assertThat(new Triangles(mesh).openEdges()).isZero();
            assertThat(IntStream.range(0, mesh.vertexCount()).mapToObj(vertex -> position(mesh, vertex)))
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void aVolumeLiesSmoothlyWhereItsDensityIsZero() {
        MeshData mesh = NoiseMeshes.volume(WORLD, "ball", BOX.atTime(1));

        assertThat(new Triangles(mesh).volume()).isCloseTo(4 * Math.PI / 3 * 7 * 7 * 7, withinPercentage(1));
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            Point at = position(mesh, vertex);
            assertThat(at.length()).isCloseTo(7, within(0.02));
            assertThat(normal(mesh, vertex).dot(at) / at.length()).isGreaterThan(0.999);
            assertThat(mesh.colors()[vertex]).isEqualTo(at.y() > 3 ? 0xFFFFFFFF : 0x0000FFFF);
        }
    }

    @Test
    void chunksMakeTheSameClosedSurfaceAsOneLargeMesh() {
        MeshData[] chunks = IntStream.range(0, 64)
                .mapToObj(i -> BOX.window(8 * (i % 4), 8 * (i / 4 % 4), 8 * (i / 16), 9, 9, 9))
                .map(grid -> NoiseMeshes.volume(WORLD, "sponge", grid))
                .toArray(MeshData[]::new);
        Triangles joined = new Triangles(chunks);
        Triangles whole = new Triangles(NoiseMeshes.volume(WORLD, "sponge", BOX));

        assertThat(joined.all).hasSizeGreaterThan(1000).hasSameSizeAs(whole.all);
        assertThat(new HashSet<>(joined.all).containsAll(whole.all)).isTrue();
        assertThat(joined.openEdges()).isZero();

        Map<Point, List<Object>> looks = new HashMap<>();
        int shared = 0;
        for (MeshData chunk : chunks) {
            for (int vertex = 0; vertex < chunk.vertexCount(); vertex++) {
                List<Object> look = List.of(normal(chunk, vertex), chunk.colors()[vertex]);
                List<Object> inNeighbour = looks.put(position(chunk, vertex), look);
                if (inNeighbour != null) {
                    assertThat(look).isEqualTo(inNeighbour);
                    shared++;
                }
            }
        }
        assertThat(shared).isGreaterThan(100);
    }

    @Test
    void chunksOfAirOrRockAreNotEvenSampled() {
        // No array could hold the samples of these.
        int huge = 100_000;
        assertThat(NoiseMeshes.volume(WORLD, "ground", Grid.of(0, 0, 4, 1, huge, huge, huge))
                        .isEmpty())
                .isTrue();
        assertThat(NoiseMeshes.volume(WORLD, "ground", Grid.of(0, 0, -4 - huge, 1, huge, huge, huge))
                        .isEmpty())
                .isTrue();
    }

    @Test
    void aClosedVolumeIsCappedWhereItsBoxCutsRock() {
        Grid box = Grid.of(0, 0, 0, 1, 12, 9, 7);
        MeshData mesh = NoiseMeshes.closedVolume(WORLD, "caves", box);

        assertThat(new Triangles(NoiseMeshes.volume(WORLD, "caves", box)).openEdges())
                .isPositive();
        assertThat(new Triangles(mesh).openEdges()).isZero();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            assertThat(position(mesh, vertex).x()).isBetween(0.0, 11.0);
            assertThat(position(mesh, vertex).y()).isBetween(0.0, 6.0);
            assertThat(position(mesh, vertex).z()).isBetween(0.0, 8.0);
        }
    }

    @Test
    void capsFollowTheBoxExactly() {
        MeshData slab = NoiseMeshes.closedVolume(WORLD, "flat", Grid.of(0, 0, 0, 1, 6, 5, 4));
        MeshData block = NoiseMeshes.closedVolume(WORLD, "flat", Grid.of(0, 0, -9, 1, 6, 5, 4));

        assertThat(new Triangles(slab).volume()).isCloseTo(5 * 4 * 2.25, within(1e-9));
        assertThat(new Triangles(block).volume()).isCloseTo(5 * 4 * 3, within(1e-9));
        for (int vertex = 0; vertex < block.vertexCount(); vertex++) {
            Point outward = position(block, vertex).minus(new Point(2.5, -7.5, 2));
            assertThat(normal(block, vertex).dot(outward)).isIn(2.5, 1.5, 2.0);
        }
    }
}
