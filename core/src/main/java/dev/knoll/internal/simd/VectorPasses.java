package dev.knoll.internal.simd;

import dev.knoll.internal.batch.Passes;
import dev.knoll.internal.noise.Gradients;
import java.nio.ByteOrder;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/** The way in to this package, and the vector shapes that all its passes share. */
public final class VectorPasses {
    static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
    static final VectorSpecies<Double> DOUBLES = FLOATS.withLanes(double.class);

    /** The floats or ints in a vector. */
    static final int LANES = FLOATS.length();

    /** The doubles in a vector. */
    static final int HALF = DOUBLES.length();

    /** The bits of 1f. With a mantissa joined to them they make a float in [1, 2), with no conversion. */
    static final int ONE = Float.floatToRawIntBits(1);

    /** The sign of a float, which is also the bit of a hash that chooses the sign of a gradient's y. */
    static final int SIGN = Integer.MIN_VALUE;

    /** With a hash's 7 bits of angle at the top of its mantissa, this is 3 more than the s of {@link Gradients}. */
    static final int ARC_BASE = Float.floatToRawIntBits(2 + 1 / 128f);

    /** With a hash's 4 bits of level there, this is 3 more than a gradient's height. */
    static final int HEIGHT_BASE = Float.floatToRawIntBits(2 + 1 / 16f);

    private VectorPasses() {}

    /** The vector passes; or null where the JVM would only imitate vectors, or orders lanes' bytes the other way. */
    public static @Nullable Passes ifSupported() {
        if (!hasOptimisingCompiler()
                || FLOATS.vectorBitSize() < 128
                || ByteOrder.nativeOrder() != ByteOrder.LITTLE_ENDIAN) {
            return null;
        }
        return new Passes(
                new VectorLattice(),
                new VectorBlend(),
                new VectorFaded(),
                new VectorTriangles(),
                new VectorTetrahedra(),
                new VectorCells(),
                new VectorWaves());
    }

    /**
     * Only HotSpot's last tier turns vectors into instructions. It describes itself as "interpreted mode" under -Xint,
     * and as an "emulated-client" when held to its first tier, as IDEs and build tools like to do.
     */
    private static boolean hasOptimisingCompiler() {
        String mode = System.getProperty("java.vm.info", "");
        return !mode.contains("interpreted") && !mode.contains("emulated-client");
    }
}
