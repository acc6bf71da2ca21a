package dev.knoll.internal.simd;

import static dev.knoll.internal.simd.VectorPasses.DOUBLES;
import static dev.knoll.internal.simd.VectorPasses.FLOATS;
import static dev.knoll.internal.simd.VectorPasses.HALF;
import static dev.knoll.internal.simd.VectorPasses.INTS;
import static dev.knoll.internal.simd.VectorPasses.LANES;
import static dev.knoll.internal.simd.VectorPasses.ONE;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.knoll.internal.batch.SimplexPasses;
import dev.knoll.internal.noise.Layer;
import dev.knoll.internal.noise.Simplex;
import dev.knoll.internal.noise.Vector4;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** {@link SimplexPasses} in vectors. The larger of a float and zero is taken on its bits, which is one instruction. */
final class VectorSimplex extends SimplexPasses {
    @Override
    public void skewPlane(Layer layer, double[][] world, double[][] skewed, int count) {
        double[] xs = world[0];
        double[] ys = world[1];
        double[] us = skewed[0];
        double[] vs = skewed[1];
        Vector4 frequency = layer.frequency();
        Vector4 offset = layer.offset();
        for (int i = 0; i < count; i += HALF) {
            DoubleVector x =
                    DoubleVector.fromArray(DOUBLES, xs, i).mul(frequency.x()).add(offset.x());
            DoubleVector y =
                    DoubleVector.fromArray(DOUBLES, ys, i).mul(frequency.y()).add(offset.y());
            DoubleVector skew = x.add(y).mul(Simplex.SKEW_2);
            x.add(skew).intoArray(us, i);
            y.add(skew).intoArray(vs, i);
        }
    }

    @Override
    public void skewSpace(Layer layer, double[][] world, double[][] skewed, int count) {
        double[] xs = world[0];
        double[] ys = world[1];
        double[] zs = world[2];
        double[] us = skewed[0];
        double[] vs = skewed[1];
        double[] ws = skewed[2];
        Vector4 frequency = layer.frequency();
        Vector4 offset = layer.offset();
        for (int i = 0; i < count; i += HALF) {
            DoubleVector x =
                    DoubleVector.fromArray(DOUBLES, xs, i).mul(frequency.x()).add(offset.x());
            DoubleVector y =
                    DoubleVector.fromArray(DOUBLES, ys, i).mul(frequency.y()).add(offset.y());
            DoubleVector z =
                    DoubleVector.fromArray(DOUBLES, zs, i).mul(frequency.z()).add(offset.z());
            DoubleVector skew = x.add(y.add(z)).mul(Simplex.SKEW_3);
            x.add(skew).intoArray(us, i);
            y.add(skew).intoArray(vs, i);
            z.add(skew).intoArray(ws, i);
        }
    }

    @Override
    public void unskewPlane(float[][] fractions, int[][] ranks, int count) {
        float[] us = fractions[0];
        float[] vs = fractions[1];
        int[] ranksU = ranks[0];
        int[] ranksV = ranks[1];
        for (int i = 0; i < count; i += LANES) {
            FloatVector u = fromArray(FLOATS, us, i);
            FloatVector v = fromArray(FLOATS, vs, i);
            FloatVector unskew = u.add(v).mul(Simplex.UNSKEW_2);
            IntVector vBeatsU = u.sub(v).reinterpretAsInts().lanewise(LSHR, 31);
            vBeatsU.lanewise(XOR, 1).intoArray(ranksU, i);
            vBeatsU.intoArray(ranksV, i);
            u.sub(unskew).intoArray(us, i);
            v.sub(unskew).intoArray(vs, i);
        }
    }

    @Override
    public void unskewSpace(float[][] fractions, int[][] ranks, int count) {
        float[] us = fractions[0];
        float[] vs = fractions[1];
        float[] ws = fractions[2];
        int[] ranksU = ranks[0];
        int[] ranksV = ranks[1];
        int[] ranksW = ranks[2];
        IntVector two = IntVector.broadcast(INTS, 2);
        for (int i = 0; i < count; i += LANES) {
            FloatVector u = fromArray(FLOATS, us, i);
            FloatVector v = fromArray(FLOATS, vs, i);
            FloatVector w = fromArray(FLOATS, ws, i);
            FloatVector unskew = u.add(v).add(w).mul(Simplex.UNSKEW_3);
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

    @Override
    public void corner(
            int[] ranks,
            int threshold,
            float back,
            int[] cells,
            float[] offsets,
            int[] cornerCells,
            float[] cornerOffsets,
            int count) {
        IntVector thresholds = IntVector.broadcast(INTS, threshold);
        FloatVector backs = FloatVector.broadcast(FLOATS, back);
        for (int i = 0; i < count; i += LANES) {
            IntVector minusStep =
                    thresholds.sub(IntVector.fromArray(INTS, ranks, i)).lanewise(ASHR, 31);
            IntVector.fromArray(INTS, cells, i).sub(minusStep).intoArray(cornerCells, i);
            FloatVector step = minusStep.and(ONE).reinterpretAsFloats();
            fromArray(FLOATS, offsets, i).add(backs.sub(step)).intoArray(cornerOffsets, i);
        }
    }

    @Override
    public void addPlane(float[][] gradients, float[][] offsets, float shift, float[] sum, int count) {
        float[] gx = gradients[0];
        float[] gy = gradients[1];
        float[] xs = offsets[0];
        float[] ys = offsets[1];
        FloatVector radius = FloatVector.broadcast(FLOATS, Simplex.SQUARED_RADIUS);
        for (int i = 0; i < count; i += LANES) {
            FloatVector dx = fromArray(FLOATS, xs, i).add(shift);
            FloatVector dy = fromArray(FLOATS, ys, i).add(shift);
            FloatVector room = radius.sub(dx.mul(dx)).sub(dy.mul(dy));
            FloatVector ramp = fromArray(FLOATS, gx, i)
                    .mul(dx)
                    .add(fromArray(FLOATS, gy, i).mul(dy));
            FloatVector inside = room.reinterpretAsInts().max(0).reinterpretAsFloats();
            FloatVector squared = inside.mul(inside);
            squared.mul(squared).mul(ramp).add(fromArray(FLOATS, sum, i)).intoArray(sum, i);
        }
    }

    @Override
    public void addSpace(float[][] gradients, float[][] offsets, float shift, float[] sum, int count) {
        float[] gx = gradients[0];
        float[] gy = gradients[1];
        float[] gz = gradients[2];
        float[] xs = offsets[0];
        float[] ys = offsets[1];
        float[] zs = offsets[2];
        FloatVector radius = FloatVector.broadcast(FLOATS, Simplex.SQUARED_RADIUS);
        for (int i = 0; i < count; i += LANES) {
            FloatVector dx = fromArray(FLOATS, xs, i).add(shift);
            FloatVector dy = fromArray(FLOATS, ys, i).add(shift);
            FloatVector dz = fromArray(FLOATS, zs, i).add(shift);
            FloatVector room = radius.sub(dx.mul(dx)).sub(dy.mul(dy)).sub(dz.mul(dz));
            FloatVector ramp = fromArray(FLOATS, gx, i)
                    .mul(dx)
                    .add(fromArray(FLOATS, gy, i).mul(dy))
                    .add(fromArray(FLOATS, gz, i).mul(dz));
            FloatVector inside = room.reinterpretAsInts().max(0).reinterpretAsFloats();
            FloatVector squared = inside.mul(inside);
            squared.mul(squared).mul(ramp).add(fromArray(FLOATS, sum, i)).intoArray(sum, i);
        }
    }

    @Override
    public void addPlaneSlope(float[][] gradients, float[][] offsets, float shift, int axis, float[] sum, int count) {
        float[] gx = gradients[0];
        float[] gy = gradients[1];
        float[] xs = offsets[0];
        float[] ys = offsets[1];
        float[] gradientAlong = gradients[axis];
        float[] offsetAlong = offsets[axis];
        FloatVector radius = FloatVector.broadcast(FLOATS, Simplex.SQUARED_RADIUS);
        for (int i = 0; i < count; i += LANES) {
            FloatVector dx = fromArray(FLOATS, xs, i).add(shift);
            FloatVector dy = fromArray(FLOATS, ys, i).add(shift);
            FloatVector room = radius.sub(dx.mul(dx)).sub(dy.mul(dy));
            FloatVector ramp = fromArray(FLOATS, gx, i)
                    .mul(dx)
                    .add(fromArray(FLOATS, gy, i).mul(dy));
            FloatVector inside = room.reinterpretAsInts().max(0).reinterpretAsFloats();
            FloatVector slope = inside.mul(fromArray(FLOATS, gradientAlong, i))
                    .sub(ramp.mul(8).mul(fromArray(FLOATS, offsetAlong, i).add(shift)));
            inside.mul(inside)
                    .mul(inside)
                    .mul(slope)
                    .add(fromArray(FLOATS, sum, i))
                    .intoArray(sum, i);
        }
    }

    @Override
    public void addSpaceSlope(float[][] gradients, float[][] offsets, float shift, int axis, float[] sum, int count) {
        float[] gx = gradients[0];
        float[] gy = gradients[1];
        float[] gz = gradients[2];
        float[] xs = offsets[0];
        float[] ys = offsets[1];
        float[] zs = offsets[2];
        float[] gradientAlong = gradients[axis];
        float[] offsetAlong = offsets[axis];
        FloatVector radius = FloatVector.broadcast(FLOATS, Simplex.SQUARED_RADIUS);
        for (int i = 0; i < count; i += LANES) {
            FloatVector dx = fromArray(FLOATS, xs, i).add(shift);
            FloatVector dy = fromArray(FLOATS, ys, i).add(shift);
            FloatVector dz = fromArray(FLOATS, zs, i).add(shift);
            FloatVector room = radius.sub(dx.mul(dx)).sub(dy.mul(dy)).sub(dz.mul(dz));
            FloatVector ramp = fromArray(FLOATS, gx, i)
                    .mul(dx)
                    .add(fromArray(FLOATS, gy, i).mul(dy))
                    .add(fromArray(FLOATS, gz, i).mul(dz));
            FloatVector inside = room.reinterpretAsInts().max(0).reinterpretAsFloats();
            FloatVector slope = inside.mul(fromArray(FLOATS, gradientAlong, i))
                    .sub(ramp.mul(8).mul(fromArray(FLOATS, offsetAlong, i).add(shift)));
            inside.mul(inside)
                    .mul(inside)
                    .mul(slope)
                    .add(fromArray(FLOATS, sum, i))
                    .intoArray(sum, i);
        }
    }
}
