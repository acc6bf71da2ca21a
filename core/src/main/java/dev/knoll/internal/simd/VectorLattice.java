package dev.knoll.internal.simd;

import static dev.knoll.internal.simd.VectorPasses.DOUBLES;
import static dev.knoll.internal.simd.VectorPasses.HALF;
import static dev.knoll.internal.simd.VectorPasses.INTS;
import static dev.knoll.internal.simd.VectorPasses.LANES;
import static dev.knoll.internal.simd.VectorPasses.ONE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.knoll.internal.batch.LatticePasses;
import dev.knoll.internal.noise.Fixed;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorShuffle;

/** {@link LatticePasses} in vectors. */
final class VectorLattice extends LatticePasses {
    private static final long LOW_WORD = 0xFFFFFFFFL;
    private static final int ROUNDER_CELL = (int) (Double.doubleToRawLongBits(Fixed.ROUNDER) >>> Fixed.FRACTION_BITS);

    /** Takes the even lanes, then the odd ones. */
    private static final VectorShuffle<Integer> UNZIP =
            VectorShuffle.fromOp(INTS, i -> i < HALF ? 2 * i : 2 * (i - HALF) + 1);

    /** Checks a guess, since a running maximum would carry a vector from one turn of the loop to the next. */
    @Override
    public double reach(double[] coordinates, int count) {
        double guess = 2 * Math.max(Math.abs(coordinates[0]), Math.abs(coordinates[count - 1]));
        for (int i = 0; i < count; i += HALF) {
            if (!DoubleVector.fromArray(DOUBLES, coordinates, i).abs().lt(guess).allTrue()) {
                return super.reach(coordinates, count);
            }
        }
        return guess;
    }

    /** Two vectors of fixed-point numbers are zipped into one of cells and one of fractions, by shifts alone. */
    @Override
    public void split(
            double[] coordinates,
            double frequency,
            double offset,
            double stretch,
            int[] cells,
            float[] fractions,
            int count) {
        for (int i = 0; i < count; i += LANES) {
            LongVector a = DoubleVector.fromArray(DOUBLES, coordinates, i)
                    .mul(frequency)
                    .add(offset)
                    .mul(stretch)
                    .add(Fixed.ROUNDER)
                    .reinterpretAsLongs();
            LongVector b = DoubleVector.fromArray(DOUBLES, coordinates, i + HALF)
                    .mul(frequency)
                    .add(offset)
                    .mul(stretch)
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
}
