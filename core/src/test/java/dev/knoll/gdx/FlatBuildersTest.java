package dev.knoll.gdx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.maps.tiled.TiledMapTile;
import com.badlogic.gdx.maps.tiled.TiledMapTileLayer;
import com.badlogic.gdx.maps.tiled.tiles.StaticTiledMapTile;
import com.badlogic.gdx.math.GeometryUtils;
import com.badlogic.gdx.utils.GdxNativesLoader;
import dev.knoll.NoiseProgram;
import dev.knoll.error.NoiseException;
import dev.knoll.eval.Grid;
import dev.knoll.script.NoiseScripts;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Images, outlines and tile layers. */
class FlatBuildersTest {
    private static final NoiseProgram WORLD = NoiseScripts.parse("flat.groovy", """
            texture 'paint', rgb(x / 255, y / 255, 0.2, 0.4)
            terrain 'steps', height: x + 10 * y, color: '#123456', range: 0..4
            field 'bounded', x.clamp(-1, 1)
            field 'root', sqrt(x), range: 0..1
            field 'endless', x
            shape 'egg', radius: 10 + 2 * x + y + t
            shape 'rock', radius: 100 + 60 * simplex(scale: 0.3)
            """);

    @BeforeAll
    static void loadNatives() {
        GdxNativesLoader.load();
    }

    private static int[] pixels(String name, Grid grid) {
        Pixmap pixmap = NoiseImages.pixmap(WORLD, name, grid);
        try {
            return IntStream.range(0, grid.size())
                    .map(i -> pixmap.getPixel(i % grid.width(), i / grid.width()))
                    .toArray();
        } finally {
            pixmap.dispose();
        }
    }

    @Test
    void aPixmapHoldsColoursWithTheSmallestYOnTop() {
        assertThat(pixels("paint", Grid.of(1, 5, 1, 2, 2)))
                .containsExactly(0x01053366, 0x02053366, 0x01063366, 0x02063366);
        assertThat(pixels("steps.color", Grid.of(0, 0, 1, 1, 1))).containsExactly(0x123456FF);
    }

    @Test
    void aFieldIsGreyOverItsRangeOrElseItsBounds() {
        assertThat(pixels("steps", Grid.of(-1, 0, 2, 4, 1)))
                .containsExactly(0x000000FF, 0x404040FF, 0xBFBFBFFF, 0xFFFFFFFF);
        assertThat(pixels("bounded", Grid.of(-1, 0, 1, 3, 1))).containsExactly(0x000000FF, 0x808080FF, 0xFFFFFFFF);
        assertThat(pixels("root", Grid.of(-1, 0, 2, 2, 1))).containsExactly(0, 0xFFFFFFFF);
    }

    @Test
    void anUnboundedFieldAsksForARange() {
        assertThatExceptionOfType(NoiseException.class)
                .isThrownBy(() -> pixels("endless", Grid.of(0, 0, 1, 2, 2)))
                .withMessageContaining("range: -1..1");
    }

    @Test
    void anOutlineRunsFromTheXAxisTowardTheYAxis() {
        assertThat(Outline.of(WORLD, "egg", 4, 5).vertices())
                .containsExactly(new float[] {17, 0, 0, 16, -13, 0, 0, -14}, within(1e-5f));
    }

    @Test
    void trianglesCoverAJaggedOutlineExactly() {
        Outline rock = Outline.of(WORLD, "rock", 200, 0);
        float[] at = rock.vertices();
        short[] corners = rock.triangles();
        double area = 0;
        for (int i = 0; i < corners.length; i += 3) {
            int a = 2 * corners[i];
            int b = 2 * corners[i + 1];
            int c = 2 * corners[i + 2];
            area += GeometryUtils.triangleArea(at[a], at[a + 1], at[b], at[b + 1], at[c], at[c + 1]);
        }

        assertThat(corners).hasSize(3 * 198);
        assertThat(area).isCloseTo(rock.toPolygon().area(), withinPercentage(0.001));
        assertThat(rock.toPolygon().contains(0, 0)).isTrue();
    }

    @Test
    void aValueOnAThresholdTakesTheHigherTile() {
        TiledMapTile water = new StaticTiledMapTile(new TextureRegion());
        TiledMapTile grass = new StaticTiledMapTile(new TextureRegion());
        NoiseTiles tiles = NoiseTiles.of(water).from(1, grass).from(11, null);

        TiledMapTileLayer layer = tiles.layer(WORLD, "steps", Grid.of(0, 0, 1, 3, 2), 16, 8);

        assertThat(new int[] {layer.getWidth(), layer.getHeight(), layer.getTileWidth(), layer.getTileHeight()})
                .containsExactly(3, 2, 16, 8);
        assertThat(layer.getCell(0, 0).getTile()).isSameAs(water);
        assertThat(layer.getCell(1, 0).getTile()).isSameAs(grass);
        assertThat(layer.getCell(0, 1).getTile()).isSameAs(grass);
        assertThat(layer.getCell(1, 1)).isNull();
        assertThat(tiles.layer(WORLD, "root", Grid.of(-1, 0, 1, 1, 1), 1, 1).getCell(0, 0))
                .isNull();
    }

    @Test
    void thresholdsOutOfOrderAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NoiseTiles.of(null).from(1, null).from(0, null))
                .withMessageContaining("must rise");
    }
}
