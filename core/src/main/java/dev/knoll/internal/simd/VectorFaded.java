package dev.knoll.internal.simd;

import static dev.knoll.internal.noise.LatticeHash.POLISH;
import static dev.knoll.internal.simd.VectorPasses.FLOATS;
import static dev.knoll.internal.simd.VectorPasses.FLOAT_VECTOR;
import static dev.knoll.internal.simd.VectorPasses.INTS;
import static dev.knoll.internal.simd.VectorPasses.LANES;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.knoll.internal.batch.FadedPasses;
import dev.knoll.internal.batch.Strip;
import dev.knoll.internal.noise.LatticeHash;
import dev.knoll.internal.noise.ValueNoise;
import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** {@link FadedPasses} in vectors, one edge of the cells at a time. Lattices that repeat are left to the plain passes. */
final class VectorFaded extends FadedPasses {
    @Override
    protected void valueFace(ValueNoise noise, Strip strip, int dk, float[] into) {
        if (noise.hash().repeats()) {
            super.valueFace(noise, strip, dk, into);
            return;
        }
        Arrays.fill(into, 0, strip.count(), 0);
        for (int dj = 0; dj < 2; dj++) {
            VectorGradients.hashEdge(noise.hash(), noise.dimensions(), strip, dj, dk);
            addValueEdge(strip, dj, into);
        }
    }

    private static void addValueEdge(Strip strip, int dj, float[] sum) {
        int[] lefts = strip.spareInts(0);
        int[] rights = strip.spareInts(1);
        float[] low = strip.weights(0).low();
        float[] high = strip.weights(0).high();
        float[] weights = strip.weights(1).side(dj);
        int two = Float.floatToRawIntBits(2);
        int count = strip.count();
        assert lefts.length >= count + LANES
                && rights.length >= count + LANES
                && low.length >= count + LANES
                && high.length >= count + LANES
                && weights.length >= count + LANES
                && sum.length >= count + LANES;
        for (int i = 0; i < count; i += LANES) {
            IntVector h0 = IntVector.fromArray(INTS, lefts, i);
            IntVector h1 = IntVector.fromArray(INTS, rights, i);
            h0 = h0.lanewise(XOR, h0.lanewise(LSHR, 15)).mul(POLISH);
            h1 = h1.lanewise(XOR, h1.lanewise(LSHR, 15)).mul(POLISH);
            h0 = h0.lanewise(XOR, h0.lanewise(LSHR, 16));
            h1 = h1.lanewise(XOR, h1.lanewise(LSHR, 16));
            FloatVector v0 = h0.lanewise(LSHR, 9).or(two).reinterpretAsFloats().sub(3);
            FloatVector v1 = h1.lanewise(LSHR, 9).or(two).reinterpretAsFloats().sub(3);
            FloatVector edge = v0.mul(fromArray(FLOATS, low, i)).add(v1.mul(fromArray(FLOATS, high, i)));
            FloatVector share = edge.mul(fromArray(FLOATS, weights, i));
            FLOAT_VECTOR.cast(share.add(fromArray(FLOATS, sum, i))).intoArray(sum, i);
        }
    }

    @Override
    protected void square(LatticeHash hash, Strip strip, float[] into) {
        if (hash.repeats()) {
            super.square(hash, strip, into);
            return;
        }
        Arrays.fill(into, 0, strip.count(), 0);
        for (int dj = 0; dj < 2; dj++) {
            for (int di = 0; di < 2; di++) {
                VectorGradients.inPlane(
                        hash, strip.cells(0), strip.cells(1), di, dj, strip.gradients(di), strip.count());
            }
            addEdge(strip, dj, into);
        }
    }

    @Override
    protected void addCubeEdge(LatticeHash hash, Strip strip, int dj, int dk, float[] values, float[] slopes) {
        if (hash.repeats()) {
            super.addCubeEdge(hash, strip, dj, dk, values, slopes);
            return;
        }
        VectorGradients.hashEdge(hash, 3, strip, dj, dk);
        for (int di = 0; di < 2; di++) {
            VectorGradients.inSpace(strip.spareInts(di), strip.gradients(di), strip.count());
        }
        addEdge(strip, dj, values);
        addSlopesAlongZ(strip, dj, slopes);
    }

    /** Blends the strip's two gradients along x, and adds the share of that side of the cell along y. */
    private static void addEdge(Strip strip, int dj, float[] sum) {
        float[] gx0 = strip.gradients(0)[0];
        float[] gy0 = strip.gradients(0)[1];
        float[] gx1 = strip.gradients(1)[0];
        float[] gy1 = strip.gradients(1)[1];
        float[] low = strip.weights(0).low();
        float[] high = strip.weights(0).high();
        float[] lowSlope = strip.weights(0).lowSlope();
        float[] highSlope = strip.weights(0).highSlope();
        float[] weights = strip.weights(1).side(dj);
        float[] slopeWeights = strip.weights(1).slope(dj);
        for (int i = 0, count = strip.count(); i < count; i += LANES) {
            FloatVector value0 = fromArray(FLOATS, gx0, i).mul(fromArray(FLOATS, lowSlope, i));
            FloatVector value1 = fromArray(FLOATS, gx1, i).mul(fromArray(FLOATS, highSlope, i));
            FloatVector slope0 = fromArray(FLOATS, gy0, i).mul(fromArray(FLOATS, low, i));
            FloatVector slope1 = fromArray(FLOATS, gy1, i).mul(fromArray(FLOATS, high, i));
            FloatVector value = value0.add(value1).mul(fromArray(FLOATS, weights, i));
            FloatVector slope = slope0.add(slope1).mul(fromArray(FLOATS, slopeWeights, i));
            FLOAT_VECTOR.cast(value.add(slope).add(fromArray(FLOATS, sum, i))).intoArray(sum, i);
        }
    }

    private static void addSlopesAlongZ(Strip strip, int dj, float[] sum) {
        float[] gz0 = strip.gradients(0)[2];
        float[] gz1 = strip.gradients(1)[2];
        float[] low = strip.weights(0).low();
        float[] high = strip.weights(0).high();
        float[] weights = strip.weights(1).side(dj);
        for (int i = 0, count = strip.count(); i < count; i += LANES) {
            FloatVector slope0 = fromArray(FLOATS, gz0, i).mul(fromArray(FLOATS, low, i));
            FloatVector slope1 = fromArray(FLOATS, gz1, i).mul(fromArray(FLOATS, high, i));
            FloatVector slope = slope0.add(slope1).mul(fromArray(FLOATS, weights, i));
            FLOAT_VECTOR.cast(slope.add(fromArray(FLOATS, sum, i))).intoArray(sum, i);
        }
    }
}
