package dev.knoll.internal.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Layers of one dimension, added in order and in float, starting from zero: a plain source, or all its octaves as one
 * step. {@link #at} is the definition that every batch form must match bit for bit.
 */
public final class LayerSum {
    private final Layer[] layers;
    private final int hash;

    /** The same layers in a quicker form, which serves where |x| + |y| is below its reach. */
    private final PlainPerlin[] plain;

    private final double plainReach;

    public LayerSum(List<Layer> layers) {
        this.layers = layers.toArray(new Layer[0]);
        this.hash = layers.hashCode();
        plainReach = layers.stream().mapToDouble(PlainPerlin::reach).reduce(Double.MAX_VALUE, Math::min);
        plain = plainReach > 0 ? layers.stream().map(PlainPerlin::of).toArray(PlainPerlin[]::new) : new PlainPerlin[0];
    }

    public static LayerSum of(Layer layer) {
        return new LayerSum(List.of(layer));
    }

    public int size() {
        return layers.length;
    }

    public Layer get(int index) {
        return layers[index];
    }

    public int dimensions() {
        return layers[0].kernel().dimensions();
    }

    public float at(double x, double y, double z, double w) {
        return Math.abs(x) + Math.abs(y) < plainReach ? FadedFormulas.plainPerlin(plain, x, y) : oneByOne(x, y, z, w);
    }

    private float oneByOne(double x, double y, double z, double w) {
        float sum = 0;
        for (Layer layer : layers) {
            sum += layer.at(x, y, z, w);
        }
        return sum;
    }

    /** The partial derivative along a world axis, or null where that is zero. */
    public @Nullable LayerSum derivative(int axis) {
        List<Layer> slopes = new ArrayList<>();
        for (Layer layer : layers) {
            Kernel slope = layer.kernel().derivative(axis);
            if (slope != null) {
                float weight = (float) (layer.weight() * layer.frequency().get(axis));
                slopes.add(new Layer(slope, layer.frequency(), layer.offset(), weight));
            }
        }
        return slopes.isEmpty() ? null : new LayerSum(slopes);
    }

    /** Holds every value in a box of world coordinates. Rounding is monotonic, so the ends repeat {@link #at}. */
    public Interval bounds(Interval[] box) {
        float min = 0;
        float max = 0;
        Interval[] cells = new Interval[dimensions()];
        for (Layer layer : layers) {
            for (int axis = 0; axis < cells.length; axis++) {
                cells[axis] =
                        Interval.between(layer.toCells(axis, box[axis].min()), layer.toCells(axis, box[axis].max()));
            }
            Interval values = layer.kernel().bounds(cells);
            float a = layer.weight() * (float) values.min();
            float b = layer.weight() * (float) values.max();
            min += Math.min(a, b);
            max += Math.max(a, b);
        }
        return new Interval(min, max);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LayerSum that && hash == that.hash && Arrays.equals(layers, that.layers);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
