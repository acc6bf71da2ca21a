package dev.knoll.place;

import static dev.knoll.field.Noise.perlin;
import static dev.knoll.field.Outputs.scatter;

import dev.knoll.NoiseProgram;
import dev.knoll.field.Field;
import dev.knoll.field.Outputs.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A copy of a point, and the plain searches that the tests check against. */
record Spot(double x, double y, long id, double random, float spacing) {
    /** Between 2 and 14, with much of the world at each end. */
    static final Field DENSE_TO_LONE = perlin().scale(70).times(14).plus(7).clamp(2, 14);

    static Spot of(ScatterPoint point) {
        return new Spot(point.x(), point.y(), point.id(), point.random(), point.spacing());
    }

    static Scatter layer(Method method, Field spacing) {
        return NoiseProgram.of(scatter("trees", spacing).method(method)).scatter("trees");
    }

    /** The points of a rectangle, by rising x. */
    static List<Spot> in(Scatter scatter, double minX, double minY, double maxX, double maxY) {
        List<Spot> spots = new ArrayList<>();
        scatter.forEach(minX, minY, maxX, maxY, point -> spots.add(of(point)));
        return sorted(spots);
    }

    static List<Spot> around(Scatter scatter, double centre, double reach) {
        return in(scatter, centre - reach, centre - reach, centre + reach, centre + reach);
    }

    static List<Spot> sorted(List<Spot> spots) {
        spots.sort(Comparator.comparingDouble(Spot::x).thenComparingDouble(Spot::y));
        return spots;
    }

    /** Those of some points, sorted by x, that are closer to a place than a distance. */
    static List<Spot> near(List<Spot> spots, double x, double y, double distance) {
        int found = Collections.binarySearch(
                spots, new Spot(x - distance, 0, 0, 0, 0), Comparator.comparingDouble(Spot::x));
        List<Spot> near = new ArrayList<>();
        for (int i = found < 0 ? -found - 1 : found; i < spots.size() && spots.get(i).x < x + distance; i++) {
            if (spots.get(i).distance(x, y) < distance) {
                near.add(spots.get(i));
            }
        }
        return near;
    }

    double distance(double otherX, double otherY) {
        return Math.sqrt((x - otherX) * (x - otherX) + (y - otherY) * (y - otherY));
    }
}
