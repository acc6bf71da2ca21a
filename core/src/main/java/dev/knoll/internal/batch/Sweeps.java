package dev.knoll.internal.batch;

import dev.knoll.internal.noise.Blue;
import dev.knoll.internal.noise.Cellular;
import dev.knoll.internal.noise.EmpiricalCdf;
import dev.knoll.internal.noise.Gabor;
import dev.knoll.internal.noise.ImpulseRows;
import dev.knoll.internal.noise.Kernel;
import dev.knoll.internal.noise.Layer;
import dev.knoll.internal.noise.LayerSum;
import dev.knoll.internal.noise.Midpoint;
import dev.knoll.internal.noise.MidpointRows;
import dev.knoll.internal.noise.OpenSimplex;
import dev.knoll.internal.noise.Perlin;
import dev.knoll.internal.noise.Simplex;
import dev.knoll.internal.noise.Sparse;
import dev.knoll.internal.noise.ValueNoise;
import dev.knoll.internal.noise.Voss;
import dev.knoll.internal.noise.Wavelet;
import dev.knoll.internal.noise.WaveletRows;
import dev.knoll.internal.noise.Waves;
import dev.knoll.internal.noise.White;
import java.util.Arrays;
import java.util.function.Supplier;

/** Keeps a sweep of each kind for each layer of a source, and knows which grids are worth sweeping. */
final class Sweeps {
    /** With fewer rows than this, there is too little for them to share. */
    private static final int FEWEST_ROWS = 4;

    /** Sweeps that make many passes along each row need rows this long to pay for starting them. */
    private static final int SHORTEST_ROW = 12;

    private static final Choice CHOICE = new Choice();

    private enum Kind {
        NONE(
                () -> {
                    throw new IllegalStateException("there is no sweep");
                },
                0,
                0),
        FADED(FadedSweep::new, 0.2, 0),
        TRIANGLES(TriangleSweep::new, 0.2, SHORTEST_ROW),
        CELLS(CellSweep::new, 0.025, SHORTEST_ROW),
        WAVES(WaveSweep::new, 1, SHORTEST_ROW),
        WHITE(WhiteSweep::new, 1, 0),
        IMPULSES(() -> new RowSweep(new ImpulseRows()), 1, 0),
        WAVELETS(() -> new RowSweep(new WaveletRows()), 1, 0),
        MIDPOINTS(() -> new RowSweep(new MidpointRows()), 1, 0);

        @SuppressWarnings("ImmutableEnumChecker") // A constructor holds no state.
        private final Supplier<Sweep> maker;

        /** The cells to a sample at which the sweep was measured to cost what points in vectors do. */
        private final double finest;

        /** The fewest samples in a row that are worth sweeping. */
        private final int shortestRow;

        Kind(Supplier<Sweep> maker, double finest, int shortestRow) {
            this.maker = maker;
            this.finest = finest;
            this.shortestRow = shortestRow;
        }
    }

    private final Sweep[][] pools = new Sweep[Kind.values().length][0];

    private Sweep[] started = {};

    /** Starts sweeps for the first few layers, and returns how many. Points serve the rest better. */
    int start(Passes passes, LayerSum layers, double[][] axes, int[] counts) {
        Kind kind = kind(layers.get(0).kernel(), counts);
        if (kind == Kind.NONE || !isFinite(layers, axes, counts)) {
            return 0;
        }
        started = pool(kind, layers.size());
        for (int i = 0; i < layers.size(); i++) {
            Layer layer = layers.get(i);
            if (kind(layer.kernel(), counts) != kind || (passes.isVector() && isTooFine(kind, layer, axes, counts))) {
                return i;
            }
            started[i].start(passes, layer, axes, counts);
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
        return cellsPerSample > kind.finest && PointBatch.hasVectors(layer.kernel());
    }

    private static Kind kind(Kernel kernel, int[] counts) {
        if (kernel.dimensions() < 2 || counts[1] * counts[2] * counts[3] < FEWEST_ROWS) {
            return Kind.NONE;
        }
        Kind kind = kernel.accept(CHOICE);
        return counts[0] < kind.shortestRow ? Kind.NONE : kind;
    }

    /** Says which sweep a kernel has. */
    private static final class Choice implements Kernel.Visitor<Kind> {
        @Override
        public Kind visit(White kernel) {
            return Kind.WHITE;
        }

        @Override
        public Kind visit(ValueNoise kernel) {
            return Kind.FADED;
        }

        @Override
        public Kind visit(Perlin kernel) {
            return Kind.FADED;
        }

        @Override
        public Kind visit(Simplex kernel) {
            return kernel.dimensions() == 2 && kernel.orders().total() < 2 ? Kind.TRIANGLES : Kind.NONE;
        }

        @Override
        public Kind visit(OpenSimplex kernel) {
            return Kind.NONE;
        }

        @Override
        public Kind visit(Cellular kernel) {
            return kernel.dimensions() < 4 ? Kind.CELLS : Kind.NONE;
        }

        @Override
        public Kind visit(Wavelet kernel) {
            return Kind.WAVELETS;
        }

        @Override
        public Kind visit(Midpoint kernel) {
            return Kind.MIDPOINTS;
        }

        @Override
        public Kind visit(Voss kernel) {
            return Kind.NONE;
        }

        @Override
        public Kind visit(Sparse kernel) {
            return Kind.IMPULSES;
        }

        @Override
        public Kind visit(Gabor kernel) {
            return Kind.IMPULSES;
        }

        @Override
        public Kind visit(Blue kernel) {
            return Kind.NONE;
        }

        @Override
        public Kind visit(Waves kernel) {
            return Kind.WAVES;
        }

        @Override
        public Kind visit(EmpiricalCdf kernel) {
            return Kind.NONE;
        }
    }

    private static boolean isFinite(LayerSum layers, double[][] axes, int[] counts) {
        for (int axis = 0; axis < layers.dimensions(); axis++) {
            double reach = Passes.PLAIN.lattice().reach(axes[axis], counts[axis]);
            for (int i = 0; i < layers.size(); i++) {
                if (!(Math.abs(layers.get(i).toCells(axis, reach)) < Double.MAX_VALUE / 4)) {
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
