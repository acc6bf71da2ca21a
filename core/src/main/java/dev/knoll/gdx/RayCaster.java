package dev.knoll.gdx;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.Ray;
import dev.knoll.NoiseProgram;
import dev.knoll.Output;
import dev.knoll.error.NoiseException;
import dev.knoll.eval.Evaluator;
import dev.knoll.internal.platform.Portable;
import org.jspecify.annotations.Nullable;

/**
 * Finds where rays first meet a terrain or a volume: for picking, shots and lines of sight. It asks the field, so it
 * needs no mesh and works at any distance. It is immutable, and any number of threads may share it.
 *
 * <pre>{@code
 * RayHit hit = RayCaster.terrain(world, "land").cast(camera.getPickRay(x, y), camera.far);
 * }</pre>
 *
 * <p>A stretch of the ray is skipped only where the field's bounds prove it to be air. The rest is sampled at every
 * {@link #withStep step}, and searched between the samples for as long as the bounds narrow, which finds walls far
 * thinner than a step. A hit is a solid point on the surface, but may hide another within a step before it. NaN is air. The axes are libGDX's, with y up.
 *
 * @since 0.2.0
 */
public final class RayCaster {
    private static final double DEFAULT_STEP = 0.05;

    private final Evaluator field;
    private final boolean isHeight;
    private final double step;
    private final double time;

    private RayCaster(Evaluator field, boolean isHeight, double step, double time) {
        this.field = field;
        this.isHeight = isHeight;
        this.step = step;
        this.time = time;
    }

    /**
     * For the ground below a terrain, or below a plain field taken as heights. Water does not stop a ray.
     *
     * @since 0.2.0
     */
    public static RayCaster terrain(NoiseProgram program, String name) {
        return new RayCaster(evaluator(program, name, Output.Kind.TERRAIN, "terrain"), true, DEFAULT_STEP, 0);
    }

    /**
     * For the solid where a volume's density, or a plain field, is above 0.
     *
     * @since 0.2.0
     */
    public static RayCaster volume(NoiseProgram program, String name) {
        return new RayCaster(evaluator(program, name, Output.Kind.VOLUME, "volume"), false, DEFAULT_STEP, 0);
    }

    private static Evaluator evaluator(NoiseProgram program, String name, Output.Kind kind, String word) {
        Evaluator evaluator = program.evaluator(name);
        Output output = program.output(name);
        if (output.kind() != kind && output.kind() != Output.Kind.FIELD) {
            throw new NoiseException("RayCaster." + word + " takes a " + word + " or a field, not the " + output);
        }
        return evaluator;
    }

    /**
     * This caster with another distance between samples; 0.05 by default. Nothing thicker than that along the ray is
     * missed, even in a field whose bounds tell nothing.
     *
     * @since 0.2.0
     */
    public RayCaster withStep(double step) {
        if (!(step > 0 && Double.isFinite(step))) {
            throw new IllegalArgumentException("a ray's step must be a finite number above 0, not " + step);
        }
        return new RayCaster(field, isHeight, step, time);
    }

    /**
     * This caster at a time other than 0.
     *
     * @since 0.2.0
     */
    public RayCaster atTime(double t) {
        if (!Double.isFinite(t)) {
            throw new IllegalArgumentException("the time must be finite, not " + t);
        }
        return new RayCaster(field, isHeight, step, t);
    }

    /**
     * The first hit within a distance of a ray's origin, or null.
     *
     * @throws IllegalArgumentException if a number is not finite, the direction is zero or the distance negative
     * @throws NoiseException if the bounds leave millions of steps of the ray to be searched
     * @since 0.2.0
     */
    public @Nullable RayHit cast(Ray ray, double maxDistance) {
        return cast(ray.origin.x, ray.origin.y, ray.origin.z, ray.direction, maxDistance);
    }

    /**
     * The first hit within a distance of a point that is given in doubles, or null. With a floating origin, add it to
     * the ray's.
     *
     * @param direction of any length
     * @throws IllegalArgumentException if a number is not finite, the direction is zero or the distance negative
     * @throws NoiseException if the bounds leave millions of steps of the ray to be searched
     * @since 0.2.0
     */
    public @Nullable RayHit cast(double x, double y, double z, Vector3 direction, double maxDistance) {
        double[] heading = {direction.x, direction.z, direction.y};
        double length = Math.sqrt(heading[0] * heading[0] + heading[1] * heading[1] + heading[2] * heading[2]);
        if (!(length > 0 && Double.isFinite(length + x + y + z))) {
            throw new IllegalArgumentException("a ray needs a finite origin and a direction, not (" + x + ", " + y
                    + ", " + z + ") and " + direction);
        }
        if (!(maxDistance >= 0 && Double.isFinite(maxDistance))) {
            throw new IllegalArgumentException("a ray's length must be a finite number from 0 up, not " + maxDistance);
        }
        for (int axis = 0; axis < 3; axis++) {
            heading[axis] /= length;
        }
        RaySearch search = new RaySearch(field, isHeight, step, time, new double[] {x, z, y}, heading);
        double distance = search.first(maxDistance);
        if (Double.isNaN(distance)) {
            return null;
        }
        double[] point = {search.at(0, distance), search.at(2, distance), search.at(1, distance)};
        float[] gradient = new float[3];
        field.sampleWithGradient(point[0], point[2], isHeight ? 0 : point[1], time, gradient);
        float[] normal = new float[3];
        Normals.set(
                normal,
                0,
                Portable.negate(gradient[0]),
                isHeight ? 1 : Portable.negate(gradient[2]),
                Portable.negate(gradient[1]),
                1);
        return new RayHit(distance, point, normal);
    }
}
