package dev.knoll.internal.scatter;

import dev.knoll.eval.Evaluator;
import java.util.List;

/** Some of a layer's points, with all that is known of each. It is overwritten by the next tile. */
public final class Tile {
    // Which of the numbers that follow from an id serves what. The patterns draw theirs from 0 up.
    private static final int RANDOM = -2;
    private static final int CHANCE = -3;

    private final Layer layer;
    private final float[][] attributes;
    private Sites sites = new Sites();
    private float[] heights = {};

    Tile(Layer layer) {
        this.layer = layer;
        this.attributes = new float[layer.attributes.size()][0];
    }

    /** The number, uniform on [0, 1), that a point's {@code where:} has to pass. */
    static double chance(long id) {
        return Lattice.unit(id, CHANCE);
    }

    /** The number, uniform on [0, 1), that a game gets with a point. */
    public static double random(long id) {
        return Lattice.unit(id, RANDOM);
    }

    Tile describe(Sites kept) {
        sites = kept;
        if (heights.length < sites.size) {
            heights = new float[sites.xs.length];
            for (int i = 0; i < attributes.length; i++) {
                attributes[i] = new float[heights.length];
            }
        }
        layer.spacing.read(sites);
        if (layer.ground != null) {
            sites.read(layer.ground, heights);
        }
        List<Evaluator> fields = layer.attributes;
        for (int i = 0; i < attributes.length; i++) {
            sites.read(fields.get(i), attributes[i]);
        }
        return this;
    }

    public int size() {
        return sites.size;
    }

    public double x(int point) {
        return sites.xs[point];
    }

    public double y(int point) {
        return sites.ys[point];
    }

    public float z(int point) {
        return heights[point];
    }

    public long id(int point) {
        return sites.ids[point];
    }

    public float spacing(int point) {
        return (float) layer.spacing.at(sites, point);
    }

    public float attribute(int point, int attribute) {
        return attributes[attribute][point];
    }
}
