package dev.knoll.internal.batch;

/**
 * The loops that all bulk work is made of. Each reads and writes the first {@code count} places of some padded arrays,
 * and may leave anything in the padding. The classes here are plain Java; the simd package overrides their methods.
 */
public record Passes(
        LatticePasses lattice, BlendPasses blend, SimplexPasses simplex, CellPasses cell, WavePasses wave) {
    /** The vector passes if the JVM has the module and the processor has vectors, else the plain ones. */
    static final Passes BEST = choose();

    private static Passes choose() {
        try {
            Object found = Class.forName("dev.knoll.internal.simd.VectorPasses")
                    .getMethod("ifSupported")
                    .invoke(null);
            return found instanceof Passes passes ? passes : plain();
        } catch (ReflectiveOperationException | LinkageError moduleAbsent) {
            return plain();
        }
    }

    private static Passes plain() {
        return new Passes(
                new LatticePasses(), new BlendPasses(), new SimplexPasses(), new CellPasses(), new WavePasses());
    }
}
