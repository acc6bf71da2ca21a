package dev.knoll.internal.batch;

import dev.knoll.internal.noise.Cellular;
import dev.knoll.internal.noise.FadedKernel;
import dev.knoll.internal.noise.Fixed;
import dev.knoll.internal.noise.Kernel;
import dev.knoll.internal.noise.Layer;
import dev.knoll.internal.noise.Layers;
import dev.knoll.internal.noise.Simplex;
import dev.knoll.internal.noise.Triangles;
import dev.knoll.internal.noise.Waves;
import java.util.Arrays;

/** Computes a source at arbitrary points, a strip at a time and layer by layer. */
final class Points {
    /** A skew at most doubles the sum of the coordinates' sizes, which must then stay below {@link Fixed#NEAR}. */
    private static final double REACH = Fixed.NEAR / 2;

    /** Below this many points, starting the passes costs more than they save. */
    private static final int FEWEST = 6;

    private static final Passes PASSES = Passes.BEST;

    private final Strip strip = new Strip();
    private final float[] sum = Scratch.floats(Strip.LENGTH);
    private final float[] values = Scratch.floats(Strip.LENGTH);
    private final CellPoints cells = new CellPoints(strip);
    private final WavePoints waves = new WavePoints(strip);

    /** Where the caller puts the next strip's world coordinates, by axis. */
    double[][] coordinates() {
        return strip.world();
    }

    /**
     * Puts the values at the first {@code count} of those into {@code out}, from {@code start} on. If the first layer
     * to add is not 0, those places already hold the sum of the layers before it.
     */
    void add(Layers layers, int firstLayer, int count, float[] out, int start) {
        strip.loaded(layers.dimensions(), count);
        if (firstLayer == 0) {
            Arrays.fill(sum, 0, count, 0);
        } else {
            System.arraycopy(out, start, sum, 0, count);
        }
        for (int i = firstLayer; i < layers.size(); i++) {
            if (count < FEWEST || !addByPasses(layers.get(i))) {
                addOneByOne(layers.get(i));
            }
        }
        System.arraycopy(sum, 0, out, start, count);
    }

    /** Whether a kernel that can be swept has vector passes for points too. */
    static boolean hasVectors(Kernel kernel) {
        return kernel.dimensions() < 4
                && !(kernel instanceof FadedKernel faded && faded.hash().repeats())
                && !(kernel instanceof Simplex simplex && simplex.hash().repeats())
                && !(kernel instanceof Cellular cellular && cellular.hash().repeats());
    }

    private boolean addByPasses(Layer layer) {
        Kernel kernel = layer.kernel();
        double reach = strip.reach(layer);
        boolean usual = reach < REACH && (kernel.dimensions() == 2 || kernel.dimensions() == 3);
        if (usual && kernel instanceof FadedKernel blended) {
            strip.split(layer, 1, 1);
            strip.weigh(blended);
            PASSES.faded().blend(blended, strip, values);
            PASSES.blend().add(values, blended.scale(), layer.weight(), sum, strip.count());
        } else if (usual && kernel instanceof Simplex noise && noise.orders().total() < 2) {
            sumSimplex(layer, noise);
            PASSES.blend().add(values, noise.scale(), layer.weight(), sum, strip.count());
        } else if (usual && kernel instanceof Cellular cellular) {
            cells.add(layer, cellular, sum);
        } else if (reach < REACH && kernel instanceof Waves sines && WavePoints.isNear(sines, reach)) {
            waves.add(layer, sines, sum);
        } else {
            return false;
        }
        return true;
    }

    private void sumSimplex(Layer layer, Simplex kernel) {
        if (kernel.dimensions() == 2) {
            strip.split(layer, Triangles.SIDES_PER_UNIT, Triangles.ROWS_PER_UNIT);
            PASSES.triangles().sum(kernel, strip, values);
        } else {
            PASSES.tetrahedra().sum(layer, kernel, strip, values);
        }
    }

    private void addOneByOne(Layer layer) {
        int n = layer.kernel().dimensions();
        double[][] world = strip.world();
        for (int i = 0; i < strip.count(); i++) {
            sum[i] += layer.at(world[0][i], n > 1 ? world[1][i] : 0, n > 2 ? world[2][i] : 0, n > 3 ? world[3][i] : 0);
        }
    }
}
