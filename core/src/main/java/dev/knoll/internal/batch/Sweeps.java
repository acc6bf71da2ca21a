package dev.knoll.internal.batch;

import dev.knoll.internal.noise.Cellular;
import dev.knoll.internal.noise.FadedKernel;
import dev.knoll.internal.noise.Kernel;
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
        FADED(FadedSweep::new),
        TRIANGLES(TriangleSweep::new),
        CELLS(CellSweep::new),
        WAVES(WaveSweep::new),
        WHITE(WhiteSweep::new);

        @SuppressWarnings("ImmutableEnumChecker") // A constructor holds no state.
        private final Supplier<Sweep> maker;

        Kind(Supplier<Sweep> maker) {
            this.maker = maker;
        }
    }

    private final Sweep[][] pools = new Sweep[Kind.values().length][0];

    /** Started sweeps for the layers, in their order and perhaps with spare ones after; or null if points serve better. */
    Sweep @Nullable [] start(Layers layers, double[][] axes, int[] counts) {
        Kind kind = kind(layers.get(0).kernel(), counts);
        if (kind == null) {
            return null;
        }
        for (int i = 0; i < layers.size(); i++) {
            if (kind(layers.get(i).kernel(), counts) != kind) {
                return null;
            }
        }
        if (!isFinite(layers, axes, counts)) {
            return null;
        }
        Sweep[] sweeps = pool(kind, layers.size());
        for (int i = 0; i < layers.size(); i++) {
            sweeps[i].start(layers.get(i), axes, counts);
        }
        return sweeps;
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
