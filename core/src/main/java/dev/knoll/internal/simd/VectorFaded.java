package dev.knoll.internal.simd;

import static dev.knoll.internal.noise.LatticeHash.POLISH;
import static dev.knoll.internal.noise.LatticeHash.SCRAMBLE;
import static dev.knoll.internal.noise.LatticeHash.STEP_X;
import static dev.knoll.internal.noise.LatticeHash.STEP_Y;
import static dev.knoll.internal.noise.LatticeHash.STEP_Z;
import static dev.knoll.internal.simd.VectorPasses.ARC_BASE;
import static dev.knoll.internal.simd.VectorPasses.FLOATS;
import static dev.knoll.internal.simd.VectorPasses.HEIGHT_BASE;
import static dev.knoll.internal.simd.VectorPasses.INTS;
import static dev.knoll.internal.simd.VectorPasses.LANES;
import static dev.knoll.internal.simd.VectorPasses.SIGN;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.knoll.internal.batch.FadedPasses;
import dev.knoll.internal.batch.Strip;
import dev.knoll.internal.noise.Gradients;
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
        addValueEdge(noise, strip, 0, dk, into);
        addValueEdge(noise, strip, 1, dk, into);
    }

    private static void addValueEdge(ValueNoise noise, Strip strip, int dj, int dk, float[] sum) {
        int[] xs = strip.cells(0);
        int[] ys = strip.cells(1);
        int[] zs = strip.cells(2);
        float[] low = strip.weights(0).low();
        float[] high = strip.weights(0).high();
        float[] weights = strip.weights(1).side(dj);
        int startX = noise.hash().term(0, 0);
        int startY = noise.hash().term(1, dj);
        int startZ = noise.hash().term(2, dk);
        int stepZ = noise.dimensions() == 3 ? STEP_Z : 0;
        int key = noise.hash().key(3);
        int two = Float.floatToRawIntBits(2);
        for (int i = 0, count = strip.count(); i < count; i += LANES) {
            IntVector x = IntVector.fromArray(INTS, xs, i).mul(STEP_X).add(startX);
            IntVector rest = IntVector.fromArray(INTS, ys, i)
                    .mul(STEP_Y)
                    .add(startY)
                    .lanewise(XOR, IntVector.fromArray(INTS, zs, i).mul(stepZ).add(startZ))
                    .lanewise(XOR, key);
            IntVector h0 = x.lanewise(XOR, rest);
            IntVector h1 = x.add(STEP_X).lanewise(XOR, rest);
            h0 = h0.lanewise(XOR, h0.lanewise(LSHR, 16)).mul(SCRAMBLE);
            h1 = h1.lanewise(XOR, h1.lanewise(LSHR, 16)).mul(SCRAMBLE);
            h0 = h0.lanewise(XOR, h0.lanewise(LSHR, 15)).mul(POLISH);
            h1 = h1.lanewise(XOR, h1.lanewise(LSHR, 15)).mul(POLISH);
            h0 = h0.lanewise(XOR, h0.lanewise(LSHR, 16));
            h1 = h1.lanewise(XOR, h1.lanewise(LSHR, 16));
            FloatVector v0 = h0.lanewise(LSHR, 9).or(two).reinterpretAsFloats().sub(3);
            FloatVector v1 = h1.lanewise(LSHR, 9).or(two).reinterpretAsFloats().sub(3);
            FloatVector edge = v0.mul(fromArray(FLOATS, low, i)).add(v1.mul(fromArray(FLOATS, high, i)));
            edge.mul(fromArray(FLOATS, weights, i))
                    .add(fromArray(FLOATS, sum, i))
                    .intoArray(sum, i);
        }
    }

    @Override
    protected void square(LatticeHash hash, Strip strip, float[] into) {
        if (hash.repeats()) {
            super.square(hash, strip, into);
            return;
        }
        Arrays.fill(into, 0, strip.count(), 0);
        addSquareEdge(hash, strip, 0, into);
        addSquareEdge(hash, strip, 1, into);
    }

    private static void addSquareEdge(LatticeHash hash, Strip strip, int dj, float[] sum) {
        int[] xs = strip.cells(0);
        int[] ys = strip.cells(1);
        float[] low = strip.weights(0).low();
        float[] high = strip.weights(0).high();
        float[] lowSlope = strip.weights(0).lowSlope();
        float[] highSlope = strip.weights(0).highSlope();
        float[] weights = strip.weights(1).side(dj);
        float[] slopeWeights = strip.weights(1).slope(dj);
        int startX = hash.term(0, 0);
        int startY = hash.term(1, dj);
        int key = hash.key(2);
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector two = FloatVector.broadcast(FLOATS, 2);
        for (int i = 0, count = strip.count(); i < count; i += LANES) {
            IntVector x = IntVector.fromArray(INTS, xs, i).mul(STEP_X).add(startX);
            IntVector rest =
                    IntVector.fromArray(INTS, ys, i).mul(STEP_Y).add(startY).lanewise(XOR, key);
            IntVector h0 = x.lanewise(XOR, rest);
            IntVector h1 = x.add(STEP_X).lanewise(XOR, rest);
            h0 = h0.lanewise(XOR, h0.lanewise(LSHR, 16)).mul(SCRAMBLE);
            h1 = h1.lanewise(XOR, h1.lanewise(LSHR, 16)).mul(SCRAMBLE);
            FloatVector s0 = h0.lanewise(LSHR, 8)
                    .and(127 << 16)
                    .or(ARC_BASE)
                    .reinterpretAsFloats()
                    .sub(3);
            FloatVector s1 = h1.lanewise(LSHR, 8)
                    .and(127 << 16)
                    .or(ARC_BASE)
                    .reinterpretAsFloats()
                    .sub(3);
            FloatVector gx0 = s0.mul(two.sub(s0.abs()));
            FloatVector gx1 = s1.mul(two.sub(s1.abs()));
            FloatVector gy0 = one.sub(s0.mul(s0))
                    .reinterpretAsInts()
                    .lanewise(XOR, h0.and(SIGN))
                    .reinterpretAsFloats();
            FloatVector gy1 = one.sub(s1.mul(s1))
                    .reinterpretAsInts()
                    .lanewise(XOR, h1.and(SIGN))
                    .reinterpretAsFloats();
            FloatVector value = gx0.mul(fromArray(FLOATS, lowSlope, i)).add(gx1.mul(fromArray(FLOATS, highSlope, i)));
            FloatVector slope = gy0.mul(fromArray(FLOATS, low, i)).add(gy1.mul(fromArray(FLOATS, high, i)));
            value.mul(fromArray(FLOATS, weights, i))
                    .add(slope.mul(fromArray(FLOATS, slopeWeights, i)))
                    .add(fromArray(FLOATS, sum, i))
                    .intoArray(sum, i);
        }
    }

    @Override
    protected void addCubeEdge(LatticeHash hash, Strip strip, int dj, int dk, float[] values, float[] slopes) {
        if (hash.repeats()) {
            super.addCubeEdge(hash, strip, dj, dk, values, slopes);
        } else {
            addEndlessCubeEdge(hash, strip, dj, dk, values, slopes);
        }
    }

    private static void addEndlessCubeEdge(
            LatticeHash hash, Strip strip, int dj, int dk, float[] values, float[] slopes) {
        int[] xs = strip.cells(0);
        int[] ys = strip.cells(1);
        int[] zs = strip.cells(2);
        float[] low = strip.weights(0).low();
        float[] high = strip.weights(0).high();
        float[] lowSlope = strip.weights(0).lowSlope();
        float[] highSlope = strip.weights(0).highSlope();
        float[] weights = strip.weights(1).side(dj);
        float[] slopeWeights = strip.weights(1).slope(dj);
        int startX = hash.term(0, 0);
        int startY = hash.term(1, dj);
        int startZ = hash.term(2, dk);
        int key = hash.key(3);
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector two = FloatVector.broadcast(FLOATS, 2);
        FloatVector sphere = FloatVector.broadcast(FLOATS, Gradients.SPHERE);
        for (int i = 0, count = strip.count(); i < count; i += LANES) {
            IntVector x = IntVector.fromArray(INTS, xs, i).mul(STEP_X).add(startX);
            IntVector rest = IntVector.fromArray(INTS, ys, i)
                    .mul(STEP_Y)
                    .add(startY)
                    .lanewise(XOR, IntVector.fromArray(INTS, zs, i).mul(STEP_Z).add(startZ))
                    .lanewise(XOR, key);
            IntVector h0 = x.lanewise(XOR, rest);
            IntVector h1 = x.add(STEP_X).lanewise(XOR, rest);
            h0 = h0.lanewise(XOR, h0.lanewise(LSHR, 16)).mul(SCRAMBLE);
            h1 = h1.lanewise(XOR, h1.lanewise(LSHR, 16)).mul(SCRAMBLE);
            FloatVector s0 = h0.lanewise(LSHR, 8)
                    .and(127 << 16)
                    .or(ARC_BASE)
                    .reinterpretAsFloats()
                    .sub(3);
            FloatVector s1 = h1.lanewise(LSHR, 8)
                    .and(127 << 16)
                    .or(ARC_BASE)
                    .reinterpretAsFloats()
                    .sub(3);
            FloatVector gz0 = h0.lanewise(LSHR, 1)
                    .and(15 << 19)
                    .or(HEIGHT_BASE)
                    .reinterpretAsFloats()
                    .sub(3);
            FloatVector gz1 = h1.lanewise(LSHR, 1)
                    .and(15 << 19)
                    .or(HEIGHT_BASE)
                    .reinterpretAsFloats()
                    .sub(3);
            FloatVector ring0 = sphere.sub(gz0.mul(gz0)).sqrt();
            FloatVector ring1 = sphere.sub(gz1.mul(gz1)).sqrt();
            FloatVector gx0 = s0.mul(two.sub(s0.abs())).mul(ring0);
            FloatVector gx1 = s1.mul(two.sub(s1.abs())).mul(ring1);
            FloatVector gy0 = one.sub(s0.mul(s0))
                    .reinterpretAsInts()
                    .lanewise(XOR, h0.and(SIGN))
                    .reinterpretAsFloats()
                    .mul(ring0);
            FloatVector gy1 = one.sub(s1.mul(s1))
                    .reinterpretAsInts()
                    .lanewise(XOR, h1.and(SIGN))
                    .reinterpretAsFloats()
                    .mul(ring1);
            FloatVector w0 = fromArray(FLOATS, low, i);
            FloatVector w1 = fromArray(FLOATS, high, i);
            FloatVector weight = fromArray(FLOATS, weights, i);
            FloatVector edge = gx0.mul(fromArray(FLOATS, lowSlope, i)).add(gx1.mul(fromArray(FLOATS, highSlope, i)));
            edge.mul(weight)
                    .add(gy0.mul(w0).add(gy1.mul(w1)).mul(fromArray(FLOATS, slopeWeights, i)))
                    .add(fromArray(FLOATS, values, i))
                    .intoArray(values, i);
            gz0.mul(w0)
                    .add(gz1.mul(w1))
                    .mul(weight)
                    .add(fromArray(FLOATS, slopes, i))
                    .intoArray(slopes, i);
        }
    }
}
