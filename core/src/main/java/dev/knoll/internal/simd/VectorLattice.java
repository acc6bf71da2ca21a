package dev.knoll.internal.simd;

import static dev.knoll.internal.simd.VectorPasses.DOUBLES;
import static dev.knoll.internal.simd.VectorPasses.FLOATS;
import static dev.knoll.internal.simd.VectorPasses.HALF;
import static dev.knoll.internal.simd.VectorPasses.INTS;
import static dev.knoll.internal.simd.VectorPasses.LANES;
import static dev.knoll.internal.simd.VectorPasses.ONE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.knoll.internal.batch.LatticePasses;
import dev.knoll.internal.noise.Fixed;
import dev.knoll.internal.noise.Gradients;
import dev.knoll.internal.noise.LatticeHash;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;

/** {@link LatticePasses} in vectors. */
final class VectorLattice extends LatticePasses {
    private static final long LOW_WORD = 0xFFFFFFFFL;
    private static final int ROUNDER_CELL = (int) (Double.doubleToRawLongBits(Fixed.ROUNDER) >>> Fixed.FRACTION_BITS);

    /** Takes the even lanes, then the odd ones. */
    private static final VectorShuffle<Integer> UNZIP =
            VectorShuffle.fromOp(INTS, i -> i < HALF ? 2 * i : 2 * (i - HALF) + 1);

    /** The bits of a float in [2, 4) that is half a step above 2, when the top 7 bits of its mantissa are the steps. */
    private static final int ARC_BASE = Float.floatToRawIntBits(2 + 1 / 128f);

    /** The same for steps of 4 bits. */
    private static final int HEIGHT_BASE = Float.floatToRawIntBits(2 + 1 / 16f);

    @Override
    public double reach(double[] coordinates, int count) {
        IntVector largest = IntVector.zero(INTS);
        for (int i = 0; i < count; i += HALF) {
            largest = largest.max(DoubleVector.fromArray(DOUBLES, coordinates, i)
                    .reinterpretAsLongs()
                    .and(Long.MAX_VALUE & ~LOW_WORD)
                    .reinterpretAsInts());
        }
        return aboveHighWord(largest.reduceLanes(VectorOperators.MAX));
    }

    /** Two vectors of fixed-point numbers are zipped into one of cells and one of fractions, by shifts alone. */
    @Override
    public void split(
            double[] coordinates, double frequency, double offset, int[] cells, float[] fractions, int count) {
        for (int i = 0; i < count; i += LANES) {
            LongVector a = DoubleVector.fromArray(DOUBLES, coordinates, i)
                    .mul(frequency)
                    .add(offset)
                    .add(Fixed.ROUNDER)
                    .reinterpretAsLongs();
            LongVector b = DoubleVector.fromArray(DOUBLES, coordinates, i + HALF)
                    .mul(frequency)
                    .add(offset)
                    .add(Fixed.ROUNDER)
                    .reinterpretAsLongs();
            a.lanewise(LSHR, Fixed.FRACTION_BITS)
                    .and(LOW_WORD)
                    .or(b.lanewise(LSHL, 32 - Fixed.FRACTION_BITS).and(~LOW_WORD))
                    .reinterpretAsInts()
                    .rearrange(UNZIP)
                    .sub(ROUNDER_CELL)
                    .intoArray(cells, i);
            a.and(LOW_WORD)
                    .or(b.lanewise(LSHL, 32))
                    .reinterpretAsInts()
                    .rearrange(UNZIP)
                    .and(Fixed.FRACTION_MASK)
                    .or(ONE)
                    .reinterpretAsFloats()
                    .sub(1)
                    .intoArray(fractions, i);
        }
    }

    @Override
    public void join(int[] xs, int startX, int[] ys, int startY, int key, int[] joined, int count) {
        for (int i = 0; i < count; i += LANES) {
            IntVector x =
                    IntVector.fromArray(INTS, xs, i).mul(LatticeHash.STEP_X).add(startX);
            IntVector y =
                    IntVector.fromArray(INTS, ys, i).mul(LatticeHash.STEP_Y).add(startY);
            x.lanewise(XOR, y).lanewise(XOR, key).intoArray(joined, i);
        }
    }

    @Override
    public void joinZ(int[] zs, int startZ, int[] joined, int count) {
        for (int i = 0; i < count; i += LANES) {
            IntVector z =
                    IntVector.fromArray(INTS, zs, i).mul(LatticeHash.STEP_Z).add(startZ);
            IntVector.fromArray(INTS, joined, i).lanewise(XOR, z).intoArray(joined, i);
        }
    }

    @Override
    public int endOfRun(int[] xs, int[] ys, int[] zs, int start, int count) {
        int x = xs[start];
        int y = ys[start];
        int z = zs[start];
        for (int i = start; i < count; i += LANES) {
            IntVector differences = IntVector.fromArray(INTS, xs, i)
                    .lanewise(XOR, x)
                    .or(IntVector.fromArray(INTS, ys, i).lanewise(XOR, y))
                    .or(IntVector.fromArray(INTS, zs, i).lanewise(XOR, z));
            if (!differences.eq(0).allTrue()) {
                return i == start ? super.endOfRun(xs, ys, zs, start, count) : super.endOfRun(xs, ys, zs, i - 1, count);
            }
        }
        return count;
    }

    @Override
    public void values(int[] joined, float[] values, int count) {
        for (int i = 0; i < count; i += LANES) {
            IntVector hash = IntVector.fromArray(INTS, joined, i);
            hash = hash.lanewise(XOR, hash.lanewise(LSHR, 16)).mul(LatticeHash.SCRAMBLE);
            hash = hash.lanewise(XOR, hash.lanewise(LSHR, 15)).mul(LatticeHash.POLISH);
            hash = hash.lanewise(XOR, hash.lanewise(LSHR, 16));
            hash.lanewise(LSHR, 9)
                    .or(Float.floatToRawIntBits(2))
                    .reinterpretAsFloats()
                    .sub(3)
                    .intoArray(values, i);
        }
    }

    @Override
    public void gradients(int[] joined, float[] gx, float[] gy, int count) {
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector two = FloatVector.broadcast(FLOATS, 2);
        for (int i = 0; i < count; i += LANES) {
            IntVector hash = IntVector.fromArray(INTS, joined, i);
            hash = hash.lanewise(XOR, hash.lanewise(LSHR, 16)).mul(LatticeHash.SCRAMBLE);
            FloatVector s = hash.lanewise(LSHR, 8)
                    .and(127 << 16)
                    .or(ARC_BASE)
                    .reinterpretAsFloats()
                    .sub(3);
            s.mul(two.sub(s.abs())).intoArray(gx, i);
            one.sub(s.mul(s))
                    .reinterpretAsInts()
                    .lanewise(XOR, hash.and(Integer.MIN_VALUE))
                    .reinterpretAsFloats()
                    .intoArray(gy, i);
        }
    }

    @Override
    public void gradients(int[] joined, float[] gx, float[] gy, float[] gz, int count) {
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector two = FloatVector.broadcast(FLOATS, 2);
        FloatVector sphere = FloatVector.broadcast(FLOATS, Gradients.SPHERE);
        for (int i = 0; i < count; i += LANES) {
            IntVector hash = IntVector.fromArray(INTS, joined, i);
            hash = hash.lanewise(XOR, hash.lanewise(LSHR, 16)).mul(LatticeHash.SCRAMBLE);
            FloatVector s = hash.lanewise(LSHR, 8)
                    .and(127 << 16)
                    .or(ARC_BASE)
                    .reinterpretAsFloats()
                    .sub(3);
            FloatVector z = hash.lanewise(LSHR, 1)
                    .and(15 << 19)
                    .or(HEIGHT_BASE)
                    .reinterpretAsFloats()
                    .sub(3);
            FloatVector ring = sphere.sub(z.mul(z)).sqrt();
            z.intoArray(gz, i);
            s.mul(two.sub(s.abs())).mul(ring).intoArray(gx, i);
            one.sub(s.mul(s))
                    .reinterpretAsInts()
                    .lanewise(XOR, hash.and(Integer.MIN_VALUE))
                    .reinterpretAsFloats()
                    .mul(ring)
                    .intoArray(gy, i);
        }
    }
}
