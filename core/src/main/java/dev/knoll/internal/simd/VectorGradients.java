package dev.knoll.internal.simd;

import static dev.knoll.internal.noise.LatticeHash.SCRAMBLE;
import static dev.knoll.internal.noise.LatticeHash.STEP_X;
import static dev.knoll.internal.noise.LatticeHash.STEP_Y;
import static dev.knoll.internal.noise.LatticeHash.STEP_Z;
import static dev.knoll.internal.simd.VectorPasses.FLOATS;
import static dev.knoll.internal.simd.VectorPasses.FLOAT_VECTOR;
import static dev.knoll.internal.simd.VectorPasses.INTS;
import static dev.knoll.internal.simd.VectorPasses.INT_VECTOR;
import static dev.knoll.internal.simd.VectorPasses.LANES;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.knoll.internal.batch.Strip;
import dev.knoll.internal.noise.Gradients;
import dev.knoll.internal.noise.LatticeHash;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** {@link LatticeHash#rough} and {@link Gradients} in vectors, for lattices that do not repeat. */
final class VectorGradients {
    /** The sign of a float, which is also the bit of a hash that chooses the sign of a gradient's y. */
    private static final int SIGN = Integer.MIN_VALUE;

    /** With a hash's 7 bits of angle at the top of its mantissa, this is 3 more than the s of {@link Gradients}. */
    private static final int ARC_BASE = Float.floatToRawIntBits(2 + 1 / 128f);

    /** With a hash's 4 bits of level there, this is 3 more than a gradient's height. */
    private static final int HEIGHT_BASE = Float.floatToRawIntBits(2 + 1 / 16f);

    private VectorGradients() {}

    /** The hashes at the two ends of an edge along x, some steps from a strip's cells, in the first two spare ints. */
    static void hashEdge(LatticeHash hash, int dimensions, Strip strip, int dj, int dk) {
        int[] xs = strip.cells(0);
        int[] ys = strip.cells(1);
        int[] zs = strip.cells(2);
        int[] lefts = strip.spareInts(0);
        int[] rights = strip.spareInts(1);
        int startX = hash.term(0, 0);
        int startY = hash.term(1, dj);
        int startZ = hash.term(2, dk);
        int stepZ = dimensions == 3 ? STEP_Z : 0;
        int key = hash.key(3);
        int count = strip.count();
        assert xs.length >= count + LANES
                && ys.length >= count + LANES
                && zs.length >= count + LANES
                && lefts.length >= count + LANES
                && rights.length >= count + LANES;
        for (int i = 0; i < count; i += LANES) {
            IntVector x = IntVector.fromArray(INTS, xs, i).mul(STEP_X).add(startX);
            IntVector y = IntVector.fromArray(INTS, ys, i).mul(STEP_Y).add(startY);
            IntVector z = IntVector.fromArray(INTS, zs, i).mul(stepZ).add(startZ);
            IntVector rest = y.lanewise(XOR, z).lanewise(XOR, key);
            IntVector h0 = x.lanewise(XOR, rest);
            IntVector h1 = x.add(STEP_X).lanewise(XOR, rest);
            INT_VECTOR
                    .cast(h0.lanewise(XOR, h0.lanewise(LSHR, 16)).mul(SCRAMBLE))
                    .intoArray(lefts, i);
            INT_VECTOR
                    .cast(h1.lanewise(XOR, h1.lanewise(LSHR, 16)).mul(SCRAMBLE))
                    .intoArray(rights, i);
        }
    }

    /** The gradients of the points some steps from those given, in the plane. */
    static void inPlane(LatticeHash hash, int[] xs, int[] ys, int di, int dj, float[][] gradients, int count) {
        float[] gx = gradients[0];
        float[] gy = gradients[1];
        int startX = hash.term(0, di);
        int startY = hash.term(1, dj);
        int key = hash.key(2);
        assert xs.length >= count + LANES
                && ys.length >= count + LANES
                && gy.length >= count + LANES
                && gx.length >= count + LANES;
        for (int i = 0; i < count; i += LANES) {
            IntVector x = IntVector.fromArray(INTS, xs, i).mul(STEP_X).add(startX);
            IntVector y = IntVector.fromArray(INTS, ys, i).mul(STEP_Y).add(startY);
            IntVector h = x.lanewise(XOR, y).lanewise(XOR, key);
            h = h.lanewise(XOR, h.lanewise(LSHR, 16)).mul(SCRAMBLE);
            FloatVector s = h.lanewise(LSHR, 8)
                    .and(127 << 16)
                    .or(ARC_BASE)
                    .reinterpretAsFloats()
                    .sub(3);
            IntVector arch = FloatVector.broadcast(FLOATS, 1).sub(s.mul(s)).reinterpretAsInts();
            FLOAT_VECTOR
                    .cast(arch.lanewise(XOR, h.and(SIGN)).reinterpretAsFloats())
                    .intoArray(gy, i);
            FLOAT_VECTOR
                    .cast(s.mul(FloatVector.broadcast(FLOATS, 2).sub(s.abs())))
                    .intoArray(gx, i);
        }
    }

    /** The gradients for some hashes, in space. */
    static void inSpace(int[] hashes, float[][] gradients, int count) {
        float[] gx = gradients[0];
        float[] gy = gradients[1];
        float[] gz = gradients[2];
        FloatVector three = FloatVector.broadcast(FLOATS, 3);
        assert count >= 0;
        assert hashes.length >= count + LANES
                && gx.length >= count + LANES
                && gy.length >= count + LANES
                && gz.length >= count + LANES;
        for (int i = 0; i < count; i += LANES) {
            IntVector h = IntVector.fromArray(INTS, hashes, i);
            FloatVector s = h.lanewise(LSHR, 8)
                    .and(127 << 16)
                    .or(ARC_BASE)
                    .reinterpretAsFloats()
                    .sub(three);
            FloatVector height = h.lanewise(LSHR, 1)
                    .and(15 << 19)
                    .or(HEIGHT_BASE)
                    .reinterpretAsFloats()
                    .sub(three);
            IntVector arch = FloatVector.broadcast(FLOATS, 1).sub(s.mul(s)).reinterpretAsInts();
            FloatVector y = arch.lanewise(XOR, h.and(SIGN)).reinterpretAsFloats();
            FloatVector x = s.mul(FloatVector.broadcast(FLOATS, 2).sub(s.abs()));
            FloatVector ring = FloatVector.broadcast(FLOATS, Gradients.SPHERE)
                    .sub(height.mul(height))
                    .sqrt();
            FLOAT_VECTOR.cast(x.mul(ring)).intoArray(gx, i);
            FLOAT_VECTOR.cast(y.mul(ring)).intoArray(gy, i);
            FLOAT_VECTOR.cast(height).intoArray(gz, i);
        }
    }
}
