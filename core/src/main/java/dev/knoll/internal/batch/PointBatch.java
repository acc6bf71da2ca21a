package dev.knoll.internal.batch;

import dev.knoll.internal.noise.Kernel;
import dev.knoll.internal.noise.LatticeKernel;
import dev.knoll.internal.noise.Layer;
import dev.knoll.internal.noise.LayerSum;
import java.util.Arrays;

/** Computes a source at arbitrary points, a strip at a time and layer by layer. */
final class PointBatch {
    /** Below this many points, starting the passes costs more than they save. */
    private static final int FEWEST = 6;

    private final Strip strip = new Strip();
    private final float[] sum = PaddedArrays.floats(Strip.LENGTH);
    private final PointPasses kernels = new PointPasses(strip);

    /** Sets {@code out[i]} to the value at {@code coordinates[axis][i]}. */
    void addPoints(Passes passes, LayerSum layers, double[][] coordinates, int count, float[] out) {
        for (int from = 0; from < count; from += Strip.LENGTH) {
            strip.begin(passes, Math.min(Strip.LENGTH, count - from));
            for (int axis = 0; axis < layers.dimensions(); axis++) {
                strip.load(axis, coordinates[axis], from);
            }
            add(layers, 0, out, from);
        }
    }

    /** Adds the layers from one on, over a grid as {@link Batch#grid} describes it. */
    void addGrid(
            Passes passes, LayerSum layers, int firstLayer, double[][] axes, int[] counts, int total, float[] out) {
        for (int axis = 0; axis < layers.dimensions(); axis++) {
            strip.limit(axis, Passes.PLAIN.lattice().reach(axes[axis], counts[axis]));
        }
        for (int done = 0; done < total; done += Strip.LENGTH) {
            strip.begin(passes, Math.min(Strip.LENGTH, total - done));
            for (int axis = 0, span = 1; axis < layers.dimensions(); span *= counts[axis++]) {
                // Coordinates that repeat a whole number of times in a strip are already in place.
                if (done == 0 || Strip.LENGTH % (span * counts[axis]) != 0) {
                    loadAxis(axes[axis], counts[axis], span, done, strip.world(axis));
                }
            }
            add(layers, firstLayer, out, done);
        }
    }

    /** Writes one axis's coordinates from a grid's sample {@code first} on. Each lasts for {@code span} samples. */
    private void loadAxis(double[] coordinates, int count, int span, int first, double[] into) {
        int index = first / span % count;
        int left = span - first % span;
        for (int filled = 0, run; filled < strip.count(); filled += run) {
            run = Math.min(strip.count() - filled, span == 1 ? count - index : left);
            if (span == 1) {
                System.arraycopy(coordinates, index, into, filled, run);
            } else {
                Arrays.fill(into, filled, filled + run, coordinates[index]);
            }
            index = span == 1 || index + 1 == count ? 0 : index + 1;
            left = span;
        }
    }

    /**
     * Puts the strip's values into {@code out}, from {@code start} on. If the first layer to add is not 0, those places
     * already hold the sum of the layers before it.
     */
    private void add(LayerSum layers, int firstLayer, float[] out, int start) {
        int count = strip.count();
        if (firstLayer == 0) {
            strip.passes().blend().fill(sum, 0, 0, count);
        } else {
            System.arraycopy(out, start, sum, 0, count);
        }
        for (int i = firstLayer; i < layers.size(); i++) {
            if (count < FEWEST || !kernels.add(layers.get(i), sum)) {
                addOneByOne(layers.get(i));
            }
        }
        System.arraycopy(sum, 0, out, start, count);
    }

    /** Whether a kernel that can be swept has vector passes for points too. */
    static boolean hasVectors(Kernel kernel) {
        return kernel.dimensions() < 4 && !(kernel instanceof LatticeKernel lattice && lattice.repeats());
    }

    private void addOneByOne(Layer layer) {
        int n = layer.kernel().dimensions();
        for (int i = 0; i < strip.count(); i++) {
            sum[i] += layer.at(
                    strip.world(0)[i],
                    n > 1 ? strip.world(1)[i] : 0,
                    n > 2 ? strip.world(2)[i] : 0,
                    n > 3 ? strip.world(3)[i] : 0);
        }
    }
}
