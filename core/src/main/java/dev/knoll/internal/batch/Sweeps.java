package dev.knoll.internal.batch;

import dev.knoll.internal.noise.Cellular;
import dev.knoll.internal.noise.FadedKernel;
import dev.knoll.internal.noise.Kernel;
import dev.knoll.internal.noise.Layer;
import dev.knoll.internal.noise.Layers;
import dev.knoll.internal.noise.Simplex;
import dev.knoll.internal.noise.Waves;
import dev.knoll.internal.noise.White;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps a sweep of each kind for each layer of a source, and knows which grids are worth sweeping. */
final class Sweeps {
    /** With fewer rows than this, there is too little for them to share. */
    private static final int FEWEST_ROWS = 4;

    /** Sweeps that make many passes along each row need rows this long to pay for starting them. */
    private static final int SHORTEST_ROW = 12;

    private enum Kind {
        FADED(FadedSweep::new, 0.2),
        TRIANGLES(TriangleSweep::new, 0.2),
        CELLS(CellSweep::new, 0.025),
        WAVES(WaveSweep::new, 1),
        WHITE(WhiteSweep::new, 1);

        @SuppressWarnings("ImmutableEnumChecker") // A constructor holds no state.
        private final Supplier<Sweep> maker;

        /** The cells to a sample at which the sweep was measured to cost what points in vectors do. */
        private final double finest;

        Kind(Supplier<Sweep> maker, double finest) {
            this.maker = maker;
            this.finest = finest;
        }
    }

    private final Sweep[][] pools = new Sweep[Kind.values().length][0];

    private Sweep[] started = {};

    /** Starts sweeps for the first few layers, and returns how many. Points serve the rest better. */
    int start(Layers layers, double[][] axes, int[] counts) {
        Kind kind = kind(layers.get(0).kernel(), counts);
        if (kind == null || !isFinite(layers, axes, counts)) {
            return 0;
        }
        started = pool(kind, layers.size());
        for (int i = 0; i < layers.size(); i++) {
            Layer layer = layers.get(i);
            if (kind(layer.kernel(), counts) != kind || isTooFine(kind, layer, axes, counts)) {
                return i;
            }
            started[i].start(layer, axes, counts);
        }
        return layers.size();
    }

    /** Those sweeps in the layers' order, perhaps with spare ones after. */
    Sweep[] started() {
        return started;
    }

    /** Whether samples share so few cells that a sweep, which hashes one by one, loses to points in vectors. */
    private static boolean isTooFine(Kind kind, Layer layer, double[][] axes, int[] counts) {
        double cellsPerSample = 1;
        for (int axis = 0; axis < layer.kernel().dimensions(); axis++) {
            double span = Math.abs((axes[axis][counts[axis] - 1] - axes[axis][0])
                    * layer.frequency().get(axis));
            cellsPerSample *= Math.min(1, (span + 1) / counts[axis]);
        }
        return cellsPerSample > kind.finest && Passes.BEST.isVector() && Points.hasVectors(layer.kernel());
    }

    private static @Nullable Kind kind(Kernel kernel, int[] counts) {
        if (kernel.dimensions() < 2 || counts[1] * counts[2] * counts[3] < FEWEST_ROWS) {
            return null;
        } else if (kernel instanceof FadedKernel) {
            return Kind.FADED;
        } else if (kernel instanceof White) {
            return Kind.WHITE;
        } else if (counts[0] < SHORTEST_ROW) {
            return null;
        } else if (kernel instanceof Simplex noise
                && noise.dimensions() == 2
                && noise.orders().total() < 2) {
            return Kind.TRIANGLES;
        } else if (kernel instanceof Cellular && kernel.dimensions() < 4) {
            return Kind.CELLS;
        }
        return kernel instanceof Waves ? Kind.WAVES : null;
    }

    private static boolean isFinite(Layers layers, double[][] axes, int[] counts) {
        for (int axis = 0; axis < layers.dimensions(); axis++) {
            double sizes = 0;
            for (int i = 0; i < counts[axis]; i++) {
                sizes += Math.abs(axes[axis][i]);
            }
            for (int i = 0; i < layers.size(); i++) {
                if (!(Math.abs(layers.get(i).toCells(axis, sizes)) < Double.MAX_VALUE / 4)) {
                    return false;
                }
            }
        }
        return true;
    }

    private Sweep[] pool(Kind kind, int size) {
        Sweep[] old = pools[kind.ordinal()];
        if (old.length >= size) {
            return old;
        }
        Sweep[] grown = Arrays.copyOf(old, size);
        for (int i = old.length; i < size; i++) {
            grown[i] = kind.maker.get();
        }
        pools[kind.ordinal()] = grown;
        return grown;
    }
}
