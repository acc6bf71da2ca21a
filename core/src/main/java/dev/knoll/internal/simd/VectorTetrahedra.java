package dev.knoll.internal.simd;

import static dev.knoll.internal.noise.LatticeHash.SCRAMBLE;
import static dev.knoll.internal.noise.LatticeHash.STEP_X;
import static dev.knoll.internal.noise.LatticeHash.STEP_Y;
import static dev.knoll.internal.noise.LatticeHash.STEP_Z;
import static dev.knoll.internal.simd.VectorPasses.DOUBLES;
import static dev.knoll.internal.simd.VectorPasses.DOUBLE_VECTOR;
import static dev.knoll.internal.simd.VectorPasses.FLOATS;
import static dev.knoll.internal.simd.VectorPasses.FLOAT_VECTOR;
import static dev.knoll.internal.simd.VectorPasses.HALF;
import static dev.knoll.internal.simd.VectorPasses.INTS;
import static dev.knoll.internal.simd.VectorPasses.INT_VECTOR;
import static dev.knoll.internal.simd.VectorPasses.LANES;
import static dev.knoll.internal.simd.VectorPasses.ONE;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.knoll.internal.batch.Strip;
import dev.knoll.internal.batch.TetrahedronPasses;
import dev.knoll.internal.noise.LatticeHash;
import dev.knoll.internal.noise.Layer;
import dev.knoll.internal.noise.Simplex;
import dev.knoll.internal.noise.Simplices;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** {@link TetrahedronPasses} in vectors, one corner at a time. Lattices that repeat are left to the plain passes. */
final class VectorTetrahedra extends TetrahedronPasses {
    @Override
    protected void skew(Layer layer, Strip strip) {
        double[] xs = strip.world(0);
        double[] ys = strip.world(1);
        double[] zs = strip.world(2);
        double[] us = strip.spareDoubles(0);
        double[] vs = strip.spareDoubles(1);
        double[] ws = strip.spareDoubles(2);
        DoubleVector timesX = DoubleVector.broadcast(DOUBLES, layer.frequency().x());
        DoubleVector timesY = DoubleVector.broadcast(DOUBLES, layer.frequency().y());
        DoubleVector timesZ = DoubleVector.broadcast(DOUBLES, layer.frequency().z());
        DoubleVector plusX = DoubleVector.broadcast(DOUBLES, layer.offset().x());
        DoubleVector plusY = DoubleVector.broadcast(DOUBLES, layer.offset().y());
        DoubleVector plusZ = DoubleVector.broadcast(DOUBLES, layer.offset().z());
        for (int i = 0, count = strip.count(); i < count; i += HALF) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, xs, i).mul(timesX).add(plusX);
            DoubleVector y = DoubleVector.fromArray(DOUBLES, ys, i).mul(timesY).add(plusY);
            DoubleVector z = DoubleVector.fromArray(DOUBLES, zs, i).mul(timesZ).add(plusZ);
            DoubleVector skew = x.add(y.add(z)).mul(Simplices.SKEW_3);
            DOUBLE_VECTOR.cast(x.add(skew)).intoArray(us, i);
            DOUBLE_VECTOR.cast(y.add(skew)).intoArray(vs, i);
            DOUBLE_VECTOR.cast(z.add(skew)).intoArray(ws, i);
        }
    }

    @Override
    protected void addCorners(Simplex kernel, Strip strip, float[] into) {
        if (kernel.hash().repeats()) {
            super.addCorners(kernel, strip, into);
            return;
        }
        unskew(strip);
        Arrays.fill(into, 0, strip.count(), 0);
        for (int corner = 0; corner < 4; corner++) {
            float back = corner * Simplices.UNSKEW_3;
            hashes(kernel.hash(), strip, corner);
            // The first corner steps along no axis and the last along all, whatever the ranks.
            boolean fixed = corner == 0 || corner == 3;
            if (!fixed) {
                offsets(strip, corner, back);
            }
            VectorGradients.inSpace(strip.spareInts(3), strip.gradients(0), strip.count());
            float[][] offsets = fixed ? strip.fractions() : strip.gradients(1);
            float bias = corner == 3 ? back - 1 : 0;
            int axis = kernel.orders().slopeAxis();
            if (axis < 0) {
                addValues(strip.gradients(0), offsets, bias, into, strip.count());
            } else {
                addSlopes(axis, strip.gradients(0), offsets, bias, into, strip.count());
            }
        }
    }

    /** Ranks the axes into the spare ints, and turns the fractions into offsets from the first corner. */
    private static void unskew(Strip strip) {
        float[] us = strip.fractions(0);
        float[] vs = strip.fractions(1);
        float[] ws = strip.fractions(2);
        int[] ranksU = strip.spareInts(0);
        int[] ranksV = strip.spareInts(1);
        int[] ranksW = strip.spareInts(2);
        IntVector two = IntVector.broadcast(INTS, 2);
        for (int i = 0, count = strip.count(); i < count; i += LANES) {
            FloatVector u = fromArray(FLOATS, us, i);
            FloatVector v = fromArray(FLOATS, vs, i);
            FloatVector w = fromArray(FLOATS, ws, i);
            FloatVector unskew = u.add(v).add(w).mul(Simplices.UNSKEW_3);
            IntVector vBeatsU = u.sub(v).reinterpretAsInts().lanewise(LSHR, 31);
            IntVector wBeatsU = u.sub(w).reinterpretAsInts().lanewise(LSHR, 31);
            IntVector wBeatsV = v.sub(w).reinterpretAsInts().lanewise(LSHR, 31);
            INT_VECTOR.cast(two.sub(vBeatsU).sub(wBeatsU)).intoArray(ranksU, i);
            INT_VECTOR.cast(vBeatsU.sub(wBeatsV).add(1)).intoArray(ranksV, i);
            INT_VECTOR.cast(wBeatsU.add(wBeatsV)).intoArray(ranksW, i);
            FLOAT_VECTOR.cast(u.sub(unskew)).intoArray(us, i);
            FLOAT_VECTOR.cast(v.sub(unskew)).intoArray(vs, i);
            FLOAT_VECTOR.cast(w.sub(unskew)).intoArray(ws, i);
        }
    }

    /** The hashes of a corner that steps along the axes ranked highest, in the last spare ints. */
    private static void hashes(LatticeHash hash, Strip strip, int corner) {
        int[] xs = strip.cells(0);
        int[] ys = strip.cells(1);
        int[] zs = strip.cells(2);
        int[] ranksU = strip.spareInts(0);
        int[] ranksV = strip.spareInts(1);
        int[] ranksW = strip.spareInts(2);
        int[] hashes = strip.spareInts(3);
        int startX = hash.term(0, 0);
        int startY = hash.term(1, 0);
        int startZ = hash.term(2, 0);
        int key = hash.key(3);
        // A rank of 0 to 2, plus this and quartered, is the step.
        IntVector lift = IntVector.broadcast(INTS, corner + 1);
        for (int i = 0, count = strip.count(); i < count; i += LANES) {
            IntVector di = IntVector.fromArray(INTS, ranksU, i).add(lift).lanewise(LSHR, 2);
            IntVector dj = IntVector.fromArray(INTS, ranksV, i).add(lift).lanewise(LSHR, 2);
            IntVector dk = IntVector.fromArray(INTS, ranksW, i).add(lift).lanewise(LSHR, 2);
            IntVector x = IntVector.fromArray(INTS, xs, i).add(di).mul(STEP_X).add(startX);
            IntVector y = IntVector.fromArray(INTS, ys, i).add(dj).mul(STEP_Y).add(startY);
            IntVector z = IntVector.fromArray(INTS, zs, i).add(dk).mul(STEP_Z).add(startZ);
            IntVector h = x.lanewise(XOR, y).lanewise(XOR, z).lanewise(XOR, key);
            INT_VECTOR.cast(h.lanewise(XOR, h.lanewise(LSHR, 16)).mul(SCRAMBLE)).intoArray(hashes, i);
        }
    }

    /** The offsets from the second or third corner, in the strip's second gradients. */
    private static void offsets(Strip strip, int corner, float back) {
        for (int axis = 0; axis < 3; axis++) {
            int[] ranks = strip.spareInts(axis);
            float[] fromFirst = strip.fractions(axis);
            float[] offsets = strip.gradients(1)[axis];
            for (int i = 0, count = strip.count(); i < count; i += LANES) {
                IntVector steps = IntVector.broadcast(INTS, 2 - corner).sub(IntVector.fromArray(INTS, ranks, i));
                FloatVector step = steps.lanewise(ASHR, 31).and(ONE).reinterpretAsFloats();
                FloatVector move = FloatVector.broadcast(FLOATS, back).sub(step);
                FLOAT_VECTOR.cast(fromArray(FLOATS, fromFirst, i).add(move)).intoArray(offsets, i);
            }
        }
    }

    /** Adds a corner's shares, at some offsets plus a bias. */
    private static void addValues(float[][] gradients, float[][] offsets, float bias, float[] sum, int count) {
        float[] gx = gradients[0];
        float[] gy = gradients[1];
        float[] gz = gradients[2];
        float[] dxs = offsets[0];
        float[] dys = offsets[1];
        float[] dzs = offsets[2];
        FloatVector shift = FloatVector.broadcast(FLOATS, bias);
        assert dxs.length >= count + LANES
                && dys.length >= count + LANES
                && dzs.length >= count + LANES
                && gx.length >= count + LANES
                && gy.length >= count + LANES
                && gz.length >= count + LANES
                && sum.length >= count + LANES;
        for (int i = 0; i < count; i += LANES) {
            FloatVector dx = fromArray(FLOATS, dxs, i).add(shift);
            FloatVector dy = fromArray(FLOATS, dys, i).add(shift);
            FloatVector dz = fromArray(FLOATS, dzs, i).add(shift);
            FloatVector room =
                    FloatVector.broadcast(FLOATS, Simplex.SQUARED_RADIUS).sub(dx.mul(dx));
            room = room.sub(dy.mul(dy))
                    .sub(dz.mul(dz))
                    .reinterpretAsInts()
                    .max(0)
                    .reinterpretAsFloats();
            FloatVector ramp = fromArray(FLOATS, gx, i)
                    .mul(dx)
                    .add(fromArray(FLOATS, gy, i).mul(dy));
            ramp = ramp.add(fromArray(FLOATS, gz, i).mul(dz));
            FloatVector squared = room.mul(room);
            FLOAT_VECTOR
                    .cast(fromArray(FLOATS, sum, i).add(squared.mul(squared).mul(ramp)))
                    .intoArray(sum, i);
        }
    }

    private static void addSlopes(
            int axis, float[][] gradients, float[][] offsets, float bias, float[] sum, int count) {
        float[] gx = gradients[0];
        float[] gy = gradients[1];
        float[] gz = gradients[2];
        float[] dxs = offsets[0];
        float[] dys = offsets[1];
        float[] dzs = offsets[2];
        FloatVector shift = FloatVector.broadcast(FLOATS, bias);
        assert dxs.length >= count + LANES
                && dys.length >= count + LANES
                && dzs.length >= count + LANES
                && gx.length >= count + LANES
                && gy.length >= count + LANES
                && gz.length >= count + LANES
                && sum.length >= count + LANES;
        for (int i = 0; i < count; i += LANES) {
            FloatVector dx = fromArray(FLOATS, dxs, i).add(shift);
            FloatVector dy = fromArray(FLOATS, dys, i).add(shift);
            FloatVector dz = fromArray(FLOATS, dzs, i).add(shift);
            FloatVector room =
                    FloatVector.broadcast(FLOATS, Simplex.SQUARED_RADIUS).sub(dx.mul(dx));
            room = room.sub(dy.mul(dy))
                    .sub(dz.mul(dz))
                    .reinterpretAsInts()
                    .max(0)
                    .reinterpretAsFloats();
            FloatVector ramp = fromArray(FLOATS, gx, i)
                    .mul(dx)
                    .add(fromArray(FLOATS, gy, i).mul(dy));
            ramp = ramp.add(fromArray(FLOATS, gz, i).mul(dz));
            FloatVector along = fromArray(FLOATS, offsets[axis], i).add(shift);
            FloatVector slope = room.mul(fromArray(FLOATS, gradients[axis], i))
                    .sub(ramp.mul(8).mul(along));
            FLOAT_VECTOR
                    .cast(fromArray(FLOATS, sum, i).add(room.mul(room).mul(room).mul(slope)))
                    .intoArray(sum, i);
        }
    }
}
