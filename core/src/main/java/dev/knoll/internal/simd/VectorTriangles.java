package dev.knoll.internal.simd;

import static dev.knoll.internal.noise.LatticeHash.SCRAMBLE;
import static dev.knoll.internal.noise.LatticeHash.STEP_X;
import static dev.knoll.internal.noise.LatticeHash.STEP_Y;
import static dev.knoll.internal.simd.VectorPasses.ARC_BASE;
import static dev.knoll.internal.simd.VectorPasses.FLOATS;
import static dev.knoll.internal.simd.VectorPasses.INTS;
import static dev.knoll.internal.simd.VectorPasses.LANES;
import static dev.knoll.internal.simd.VectorPasses.ONE;
import static dev.knoll.internal.simd.VectorPasses.SIGN;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.knoll.internal.batch.LatticeColumns;
import dev.knoll.internal.batch.Lines;
import dev.knoll.internal.batch.Strip;
import dev.knoll.internal.batch.TrianglePasses;
import dev.knoll.internal.batch.TriangleRow;
import dev.knoll.internal.noise.LatticeHash;
import dev.knoll.internal.noise.Simplex;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** {@link TrianglePasses} in vectors. The larger of a float and zero is taken on its bits, which is one instruction. */
final class VectorTriangles extends TrianglePasses {
    @Override
    protected void addRow(Simplex kernel, Strip strip, int dj, float[] sum) {
        if (kernel.hash().repeats()) {
            super.addRow(kernel, strip, dj, sum);
        } else {
            addEndlessRow(kernel.hash(), kernel.orders().slopeAxis(), strip, dj, sum);
        }
    }

    private static void addEndlessRow(LatticeHash hash, int axis, Strip strip, int dj, float[] sum) {
        int[] sides = strip.cells(0);
        int[] rows = strip.cells(1);
        float[] along = strip.fractions(0);
        float[] up = strip.fractions(1);
        int startX = hash.term(0, 0);
        int startY = hash.term(1, 0);
        int key = hash.key(2);
        float rowsUp = dj;
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector two = FloatVector.broadcast(FLOATS, 2);
        FloatVector radius = FloatVector.broadcast(FLOATS, Simplex.SQUARED_RADIUS);
        for (int i = 0, count = strip.count(); i < count; i += LANES) {
            IntVector row = IntVector.fromArray(INTS, rows, i).add(dj);
            // An odd row takes half a side from the fraction. If that borrows, the exponent's lowest bit clears.
            IntVector place = fromArray(FLOATS, along, i)
                    .add(one)
                    .reinterpretAsInts()
                    .sub(row.lanewise(LSHL, 31).lanewise(LSHR, 9));
            IntVector point = IntVector.fromArray(INTS, sides, i)
                    .sub(row.lanewise(ASHR, 1))
                    .add(place.sub(ONE).lanewise(ASHR, 31));
            FloatVector pastOne = place.or(ONE).reinterpretAsFloats();
            FloatVector dx0 = pastOne.sub(one).mul(SIDE);
            FloatVector dx1 = pastOne.sub(two).mul(SIDE);
            FloatVector dy = fromArray(FLOATS, up, i).sub(rowsUp).mul(HEIGHT);

            IntVector x = point.mul(STEP_X).add(startX);
            IntVector rest = row.mul(STEP_Y).add(startY).lanewise(XOR, key);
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

            FloatVector room = radius.sub(dy.mul(dy));
            FloatVector room0 =
                    room.sub(dx0.mul(dx0)).reinterpretAsInts().max(0).reinterpretAsFloats();
            FloatVector room1 =
                    room.sub(dx1.mul(dx1)).reinterpretAsInts().max(0).reinterpretAsFloats();
            FloatVector ramp0 = gx0.mul(dx0).add(gy0.mul(dy));
            FloatVector ramp1 = gx1.mul(dx1).add(gy1.mul(dy));
            FloatVector squared0 = room0.mul(room0);
            FloatVector squared1 = room1.mul(room1);
            FloatVector before = fromArray(FLOATS, sum, i);
            // Each branch stores its own result, since vectors that meet after a branch may be boxed.
            if (axis < 0) {
                before.add(squared0.mul(squared0).mul(ramp0))
                        .add(squared1.mul(squared1).mul(ramp1))
                        .intoArray(sum, i);
            } else if (axis == 0) {
                before.add(squared0.mul(room0)
                                .mul(room0.mul(gx0).sub(ramp0.mul(8).mul(dx0))))
                        .add(squared1.mul(room1)
                                .mul(room1.mul(gx1).sub(ramp1.mul(8).mul(dx1))))
                        .intoArray(sum, i);
            } else {
                before.add(squared0.mul(room0)
                                .mul(room0.mul(gy0).sub(ramp0.mul(8).mul(dy))))
                        .add(squared1.mul(room1)
                                .mul(room1.mul(gy1).sub(ramp1.mul(8).mul(dy))))
                        .intoArray(sum, i);
            }
        }
    }

    /** A run is written in whole vectors, and the next run writes over the excess. */
    @Override
    public void spread(LatticeColumns columns, float[] xs, float[] ys, TriangleRow row) {
        for (int run = 0, i = 0; run < columns.runs(); ) {
            int point = columns.lowPoint(run);
            FloatVector.broadcast(FLOATS, xs[point]).intoArray(row.leftX(), i);
            FloatVector.broadcast(FLOATS, ys[point]).intoArray(row.leftY(), i);
            FloatVector.broadcast(FLOATS, xs[point + 1]).intoArray(row.rightX(), i);
            FloatVector.broadcast(FLOATS, ys[point + 1]).intoArray(row.rightY(), i);
            i += LANES;
            if (i >= columns.end(run)) {
                i = columns.end(run++);
            }
        }
    }

    @Override
    public void addLines(
            Simplex kernel,
            TriangleRow below,
            TriangleRow above,
            float[] ups,
            float weight,
            float[] spare,
            Lines lines) {
        if (kernel.orders().total() > 0) {
            super.addLines(kernel, below, above, ups, weight, spare, lines);
            return;
        }
        float scale = kernel.scale();
        for (int i = 0; i < lines.length; i += LANES) {
            addColumns(below, above, i, ups, scale, weight, lines);
        }
    }

    /** One vector of columns, down all the lines. What depends on x alone stays in registers. */
    private static void addColumns(
            TriangleRow below, TriangleRow above, int i, float[] ups, float scale, float weight, Lines lines) {
        FloatVector dx0 = fromArray(FLOATS, below.leftOffset(), i);
        FloatVector square0 = dx0.mul(dx0);
        FloatVector ramp0 = fromArray(FLOATS, below.leftX(), i).mul(dx0);
        FloatVector gy0 = fromArray(FLOATS, below.leftY(), i);
        FloatVector dx1 = fromArray(FLOATS, below.rightOffset(), i);
        FloatVector square1 = dx1.mul(dx1);
        FloatVector ramp1 = fromArray(FLOATS, below.rightX(), i).mul(dx1);
        FloatVector gy1 = fromArray(FLOATS, below.rightY(), i);
        FloatVector dx2 = fromArray(FLOATS, above.leftOffset(), i);
        FloatVector square2 = dx2.mul(dx2);
        FloatVector ramp2 = fromArray(FLOATS, above.leftX(), i).mul(dx2);
        FloatVector gy2 = fromArray(FLOATS, above.leftY(), i);
        FloatVector dx3 = fromArray(FLOATS, above.rightOffset(), i);
        FloatVector square3 = dx3.mul(dx3);
        FloatVector ramp3 = fromArray(FLOATS, above.rightX(), i).mul(dx3);
        FloatVector gy3 = fromArray(FLOATS, above.rightY(), i);
        for (int line = lines.start; line < lines.end; line++) {
            float dyBelow = ups[line] * HEIGHT;
            float dyAbove = (ups[line] - 1) * HEIGHT;
            FloatVector roomBelow = FloatVector.broadcast(FLOATS, Simplex.SQUARED_RADIUS - dyBelow * dyBelow);
            FloatVector roomAbove = FloatVector.broadcast(FLOATS, Simplex.SQUARED_RADIUS - dyAbove * dyAbove);

            FloatVector room = roomBelow.sub(square0).reinterpretAsInts().max(0).reinterpretAsFloats();
            FloatVector squared = room.mul(room);
            FloatVector shares = squared.mul(squared).mul(ramp0.add(gy0.mul(dyBelow)));

            room = roomBelow.sub(square1).reinterpretAsInts().max(0).reinterpretAsFloats();
            squared = room.mul(room);
            shares = shares.add(squared.mul(squared).mul(ramp1.add(gy1.mul(dyBelow))));

            room = roomAbove.sub(square2).reinterpretAsInts().max(0).reinterpretAsFloats();
            squared = room.mul(room);
            shares = shares.add(squared.mul(squared).mul(ramp2.add(gy2.mul(dyAbove))));

            room = roomAbove.sub(square3).reinterpretAsInts().max(0).reinterpretAsFloats();
            squared = room.mul(room);
            shares = shares.add(squared.mul(squared).mul(ramp3.add(gy3.mul(dyAbove))));

            float[] sum = lines.sums[line - lines.firstOfBand];
            shares.mul(scale).mul(weight).add(fromArray(FLOATS, sum, i)).intoArray(sum, i);
        }
    }

    @Override
    protected void addSlopes(int axis, float[] gx, float[] gy, float[] offsets, float dy, float[] sum, int count) {
        float[] gradients = axis == 0 ? gx : gy;
        // The offset along the axis is dx times the first, plus the second.
        float alongX = axis == 0 ? 1 : 0;
        float alongY = axis == 0 ? 0 : dy;
        FloatVector rowRoom = FloatVector.broadcast(FLOATS, Simplex.SQUARED_RADIUS - dy * dy);
        for (int i = 0; i < count; i += LANES) {
            FloatVector dx = fromArray(FLOATS, offsets, i);
            FloatVector room =
                    rowRoom.sub(dx.mul(dx)).reinterpretAsInts().max(0).reinterpretAsFloats();
            FloatVector ramp = fromArray(FLOATS, gx, i)
                    .mul(dx)
                    .add(fromArray(FLOATS, gy, i).mul(dy));
            FloatVector slope = room.mul(fromArray(FLOATS, gradients, i))
                    .sub(ramp.mul(8).mul(dx.mul(alongX).add(alongY)));
            room.mul(room).mul(room).mul(slope).add(fromArray(FLOATS, sum, i)).intoArray(sum, i);
        }
    }
}
