package dev.knoll.gdx;

import com.badlogic.gdx.math.Polygon;
import dev.knoll.NoiseProgram;
import dev.knoll.internal.platform.Fdlibm;
import java.util.Arrays;

/**
 * A shape's outline around the origin, in the script's own x and y. It is immutable, works on any thread, and holds
 * nothing to dispose.
 *
 * <pre>{@code
 * Outline rock = Outline.of(world, "asteroid", 64);
 * Polygon hitBox = rock.toPolygon();
 *
 * // A PolygonRegion takes its vertices in pixels of its texture region, from the bottom left.
 * Polygon sprite = rock.toPolygon();
 * Rectangle box = sprite.getBoundingRectangle();
 * float scale = Math.min(stone.getRegionWidth() / box.width, stone.getRegionHeight() / box.height);
 * sprite.setScale(scale, scale);
 * sprite.setPosition(-box.x * scale, -box.y * scale);
 * PolygonRegion region = new PolygonRegion(stone, sprite.getTransformedVertices(), rock.triangles());
 * }</pre>
 */
public final class Outline {
    /** libGDX's polygon regions count vertices in signed shorts. */
    private static final int MOST_VERTICES = Short.MAX_VALUE;

    private final float[] vertices;

    private Outline(float[] vertices) {
        this.vertices = vertices;
    }

    /** As {@link #of(NoiseProgram, String, int, double)}, at time 0. */
    public static Outline of(NoiseProgram program, String name, int count) {
        return of(program, name, count, 0);
    }

    /**
     * Traces a shape at time t. A radius that is negative or not finite counts as 0.
     *
     * @param count from 3 to 32,767, the number of vertices; they lie at equal angles, from the x axis toward the y axis
     */
    public static Outline of(NoiseProgram program, String name, int count, double t) {
        if (count < 3 || count > MOST_VERTICES) {
            throw new IllegalArgumentException("an outline takes 3 to " + MOST_VERTICES + " vertices, not " + count);
        }
        double[] xs = new double[count];
        double[] ys = new double[count];
        for (int i = 0; i < count; i++) {
            double angle = 2 * Math.PI * i / count;
            xs[i] = Fdlibm.cos(angle);
            ys[i] = Fdlibm.sin(angle);
        }
        float[] radii = new float[count];
        program.evaluator(name).fill(xs, ys, null, t, count, radii);
        float[] vertices = new float[2 * count];
        for (int i = 0; i < count; i++) {
            double radius = Float.isFinite(radii[i]) ? Math.max(0, radii[i]) : 0;
            vertices[2 * i] = (float) (radius * xs[i]);
            vertices[2 * i + 1] = (float) (radius * ys[i]);
        }
        return new Outline(vertices);
    }

    /** A new array with the x and y of each vertex. */
    public float[] vertices() {
        return Arrays.copyOf(vertices, vertices.length);
    }

    /**
     * A new array with three vertex numbers for each of the triangles that fill the outline, clockwise. Where the radius
     * is 0, some have no area.
     */
    public short[] triangles() {
        return StarTriangulation.of(vertices);
    }

    /** A new polygon, to move, turn and test points against. It is seldom convex, so collide by its triangles. */
    public Polygon toPolygon() {
        return new Polygon(vertices());
    }
}
