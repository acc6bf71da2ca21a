package dev.knoll.internal.simd;

import dev.knoll.internal.batch.Passes;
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

    private VectorPasses() {}

    /** The vector passes; or null where the JVM would only imitate vectors, or orders lanes' bytes the other way. */
    public static @Nullable Passes ifSupported() {
        if (FLOATS.vectorBitSize() < 128 || ByteOrder.nativeOrder() != ByteOrder.LITTLE_ENDIAN) {
            return null;
        }
        return new Passes(
                new VectorLattice(), new VectorBlend(), new VectorSimplex(), new VectorCells(), new VectorWaves());
    }
}
