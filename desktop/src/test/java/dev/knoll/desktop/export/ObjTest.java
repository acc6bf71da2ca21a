package dev.knoll.desktop.export;

import static dev.knoll.field.Noise.color;
import static dev.knoll.field.Noise.perlin;
import static dev.knoll.field.Noise.radius;
import static dev.knoll.field.Noise.x;
import static dev.knoll.field.Noise.y;
import static dev.knoll.field.Noise.z;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.g3d.loader.ObjLoader;
import com.badlogic.gdx.graphics.g3d.model.data.ModelMesh;
import com.badlogic.gdx.math.Vector3;
import dev.knoll.NoiseProgram;
import dev.knoll.eval.Grid;
import dev.knoll.field.Field;
import dev.knoll.field.Outputs;
import dev.knoll.gdx.MeshData;
import dev.knoll.gdx.NoiseMeshes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Meshes, read back by libGDX's own loader. */
class ObjTest {
    @TempDir
    Path folder;

    private record Corner(Vector3 position, Vector3 normal) {}

    @Test
    void aTerrainWrittenInBandsIsTheOneMeshThatAGameGets() throws IOException {
        NoiseProgram world =
                NoiseProgram.of(Outputs.terrain("land", perlin().scale(20).times(9)));
        Grid grid = Grid.of(-30, 10, 0.5, 3000, 8);

        List<Corner> corners = corners(Export.of(world, "land", grid));

        MeshData mesh = NoiseMeshes.terrain(world, "land", grid);
        assertThat(lines("v ")).hasSize(grid.size());
        assertThat(corners).hasSize(mesh.indices().length);
        assertThat(IntStream.range(0, corners.size()).filter(i -> {
                    int vertex = mesh.indices()[i];
                    Vector3 position = vector(mesh.positions(), 3 * vertex).add(-30, 0, 10);
                    return !corners.get(i).position.equals(position)
                            || corners.get(i).normal.dst(vector(mesh.normals(), 3 * vertex)) > 2e-5;
                }))
                .isEmpty();
        Vector3 first = corners.get(0).position;
        assertThat(first.y).isEqualTo(world.evaluator("land").sample(first.x, first.z));
    }

    @Test
    void aPlanetLiesAtItsRadiusAndFacesOutward() {
        NoiseProgram world = NoiseProgram.of(Outputs.planet("egg", z().times(2).plus(10)));

        List<Corner> corners = corners(Export.of(world, "egg", Grid.of(0, 0, 1, 32, 32)));

        assertThat(corners).hasSize(6 * 8 * 8 * 6).allSatisfy(corner -> {
            float radius = corner.position.len();
            assertThat(radius).isCloseTo(10 + 2 * corner.position.y / radius, within(1e-4f));
        });
        assertFacesOutward(corners);
    }

    @Test
    void aVolumeIsItsSurfaceWithinTheBox() {
        Field distance =
                x().times(x()).plus(y().times(y())).plus(z().times(z())).sqrt();
        NoiseProgram world =
                NoiseProgram.of(Outputs.volume("ball", distance.negate().plus(6.2)));

        List<Corner> corners = corners(Export.of(world, "ball", Grid.of(-8, -9, -10, 1, 17, 19, 21)));

        assertThat(corners).hasSizeGreaterThan(3000).allSatisfy(corner -> assertThat(corner.position.len())
                .isCloseTo(6.2f, within(0.1f)));
        assertFacesOutward(corners);
    }

    @Test
    void anEmptyMeshIsPointedOut() {
        NoiseProgram world = NoiseProgram.of(Outputs.volume("air", z().negate()));

        Receipt receipt = Export.of(world, "air", Grid.of(0, 0, 5, 1, 4, 4, 4)).write(folder.resolve("a.obj"));

        assertThat(receipt.warnings()).singleElement().asString().startsWith("the mesh is empty");
    }

    @Test
    void theColourAddressAddsVertexColours() throws IOException {
        NoiseProgram world = NoiseProgram.of(Outputs.terrain("land", x()).color(color("#ff3300")));

        corners(Export.of(world, "land.color", Grid.of(1, 2, 1, 2, 2)));
        assertThat(lines("v ")).startsWith("v 1 1 2 1 0.2 0");
        corners(Export.of(world, "land", Grid.of(1, 2, 1, 2, 2)));
        assertThat(lines("v ")).startsWith("v 1 1 2");
    }

    @Test
    void nanLeavesAHoleAndIsCounted() throws IOException {
        NoiseProgram world = NoiseProgram.of(Outputs.terrain("land", x().sqrt()));

        Receipt receipt = Export.of(world, "land", Grid.of(-1, 0, 1, 3, 2)).write(folder.resolve("a.obj"));

        assertThat(receipt.warnings()).singleElement().asString().startsWith("2 of 6 samples are NaN");
        assertThat(lines("f ")).hasSize(2);
        assertThat(folder.resolve("a.obj")).content().doesNotContain("NaN");
    }

    @Test
    void aNameIsOneWordThatCannotStartAStatementOrSwallowTheNext() throws IOException {
        String name = "île #1\u2028mtllib x\\";

        corners(Export.of(NoiseProgram.of(Outputs.terrain(name, x())), name, Grid.of(0, 0, 1, 2, 2)));

        assertThat(lines("o ")).containsExactly("o île__1_mtllib_x_");
    }

    private static void assertFacesOutward(List<Corner> corners) {
        for (int i = 0; i < corners.size(); i += 3) {
            Vector3 a = corners.get(i).position;
            Vector3 facing = corners.get(i + 1)
                    .position
                    .cpy()
                    .sub(a)
                    .crs(corners.get(i + 2).position.cpy().sub(a));
            assertThat(facing.dot(a)).isPositive();
            assertThat(corners.get(i).normal.dot(a.cpy().nor())).isBetween(0.9f, 1.001f);
        }
    }

    /** The loader gives each corner of each triangle in turn. */
    private List<Corner> corners(Export export) {
        Path file = folder.resolve("a.obj");
        export.write(file);
        ModelMesh mesh = new ObjLoader()
                .loadModelData(new FileHandle(file.toFile()))
                .meshes
                .first();
        assertThat(mesh.attributes).extracting(attribute -> attribute.alias).containsExactly("a_position", "a_normal");
        return IntStream.range(0, mesh.vertices.length / 6)
                .mapToObj(i -> new Corner(vector(mesh.vertices, 6 * i), vector(mesh.vertices, 6 * i + 3)))
                .toList();
    }

    private static Vector3 vector(float[] values, int at) {
        return new Vector3(values[at], values[at + 1], values[at + 2]);
    }

    private List<String> lines(String start) throws IOException {
        return Files.readAllLines(folder.resolve("a.obj")).stream()
                .filter(line -> line.startsWith(start))
                .toList();
    }
}
