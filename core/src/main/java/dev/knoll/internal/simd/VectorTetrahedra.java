package dev.knoll.internal.simd;

import static dev.knoll.internal.noise.LatticeHash.SCRAMBLE;
import static dev.knoll.internal.noise.LatticeHash.STEP_X;
import static dev.knoll.internal.noise.LatticeHash.STEP_Y;
import static dev.knoll.internal.noise.LatticeHash.STEP_Z;
import static dev.knoll.internal.simd.VectorPasses.ARC_BASE;
import static dev.knoll.internal.simd.VectorPasses.DOUBLES;
import static dev.knoll.internal.simd.VectorPasses.FLOATS;
import static dev.knoll.internal.simd.VectorPasses.HALF;
import static dev.knoll.internal.simd.VectorPasses.HEIGHT_BASE;
import static dev.knoll.internal.simd.VectorPasses.INTS;
import static dev.knoll.internal.simd.VectorPasses.LANES;
import static dev.knoll.internal.simd.VectorPasses.ONE;
import static dev.knoll.internal.simd.VectorPasses.SIGN;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.knoll.internal.batch.Strip;
import dev.knoll.internal.batch.TetrahedronPasses;
import dev.knoll.internal.noise.Gradients;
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
            x.add(skew).intoArray(us, i);
            y.add(skew).intoArray(vs, i);
            z.add(skew).intoArray(ws, i);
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
            addCorner(kernel.hash(), kernel.orders().slopeAxis(), strip, corner, into);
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
            two.sub(vBeatsU).sub(wBeatsU).intoArray(ranksU, i);
            vBeatsU.sub(wBeatsV).add(1).intoArray(ranksV, i);
            wBeatsU.add(wBeatsV).intoArray(ranksW, i);
            u.sub(unskew).intoArray(us, i);
            v.sub(unskew).intoArray(vs, i);
            w.sub(unskew).intoArray(ws, i);
        }
    }

    private static void addCorner(LatticeHash hash, int axis, Strip strip, int corner, float[] sum) {
        int[] xs = strip.cells(0);
        int[] ys = strip.cells(1);
        int[] zs = strip.cells(2);
        int[] ranksU = strip.spareInts(0);
        int[] ranksV = strip.spareInts(1);
        int[] ranksW = strip.spareInts(2);
        float[] dxs = strip.fractions(0);
        float[] dys = strip.fractions(1);
        float[] dzs = strip.fractions(2);
        int startX = hash.term(0, 0);
        int startY = hash.term(1, 0);
        int startZ = hash.term(2, 0);
        int key = hash.key(3);
        IntVector lastToStay = IntVector.broadcast(INTS, 2 - corner);
        FloatVector back = FloatVector.broadcast(FLOATS, corner * Simplices.UNSKEW_3);
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector two = FloatVector.broadcast(FLOATS, 2);
        FloatVector sphere = FloatVector.broadcast(FLOATS, Gradients.SPHERE);
        FloatVector radius = FloatVector.broadcast(FLOATS, Simplex.SQUARED_RADIUS);
        for (int i = 0, count = strip.count(); i < count; i += LANES) {
            // All ones where the corner steps along the axis.
            IntVector stepX =
                    lastToStay.sub(IntVector.fromArray(INTS, ranksU, i)).lanewise(ASHR, 31);
            IntVector stepY =
                    lastToStay.sub(IntVector.fromArray(INTS, ranksV, i)).lanewise(ASHR, 31);
            IntVector stepZ =
                    lastToStay.sub(IntVector.fromArray(INTS, ranksW, i)).lanewise(ASHR, 31);
            FloatVector dx =
                    fromArray(FLOATS, dxs, i).add(back.sub(stepX.and(ONE).reinterpretAsFloats()));
            FloatVector dy =
                    fromArray(FLOATS, dys, i).add(back.sub(stepY.and(ONE).reinterpretAsFloats()));
            FloatVector dz =
                    fromArray(FLOATS, dzs, i).add(back.sub(stepZ.and(ONE).reinterpretAsFloats()));

            IntVector h = IntVector.fromArray(INTS, xs, i)
                    .sub(stepX)
                    .mul(STEP_X)
                    .add(startX)
                    .lanewise(
                            XOR,
                            IntVector.fromArray(INTS, ys, i)
                                    .sub(stepY)
                                    .mul(STEP_Y)
                                    .add(startY))
                    .lanewise(
                            XOR,
                            IntVector.fromArray(INTS, zs, i)
                                    .sub(stepZ)
                                    .mul(STEP_Z)
                                    .add(startZ))
                    .lanewise(XOR, key);
            h = h.lanewise(XOR, h.lanewise(LSHR, 16)).mul(SCRAMBLE);
            FloatVector s = h.lanewise(LSHR, 8)
                    .and(127 << 16)
                    .or(ARC_BASE)
                    .reinterpretAsFloats()
                    .sub(3);
            FloatVector gz = h.lanewise(LSHR, 1)
                    .and(15 << 19)
                    .or(HEIGHT_BASE)
                    .reinterpretAsFloats()
                    .sub(3);
            FloatVector ring = sphere.sub(gz.mul(gz)).sqrt();
            FloatVector gx = s.mul(two.sub(s.abs())).mul(ring);
            FloatVector gy = one.sub(s.mul(s))
                    .reinterpretAsInts()
                    .lanewise(XOR, h.and(SIGN))
                    .reinterpretAsFloats()
                    .mul(ring);

            FloatVector room = radius.sub(dx.mul(dx))
                    .sub(dy.mul(dy))
                    .sub(dz.mul(dz))
                    .reinterpretAsInts()
                    .max(0)
                    .reinterpretAsFloats();
            FloatVector ramp = gx.mul(dx).add(gy.mul(dy)).add(gz.mul(dz));
            FloatVector squared = room.mul(room);
            FloatVector before = fromArray(FLOATS, sum, i);
            // Each branch stores its own result, since vectors that meet after a branch may be boxed.
            if (axis < 0) {
                before.add(squared.mul(squared).mul(ramp)).intoArray(sum, i);
            } else if (axis == 0) {
                before.add(squared.mul(room).mul(room.mul(gx).sub(ramp.mul(8).mul(dx))))
                        .intoArray(sum, i);
            } else if (axis == 1) {
                before.add(squared.mul(room).mul(room.mul(gy).sub(ramp.mul(8).mul(dy))))
                        .intoArray(sum, i);
            } else {
                before.add(squared.mul(room).mul(room.mul(gz).sub(ramp.mul(8).mul(dz))))
                        .intoArray(sum, i);
            }
        }
    }
}
