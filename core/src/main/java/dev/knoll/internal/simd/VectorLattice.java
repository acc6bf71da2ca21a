package dev.knoll.internal.simd;

import static dev.knoll.internal.simd.VectorPasses.DOUBLES;
import static dev.knoll.internal.simd.VectorPasses.FLOATS;
import static dev.knoll.internal.simd.VectorPasses.FLOAT_VECTOR;
import static dev.knoll.internal.simd.VectorPasses.HALF;
import static dev.knoll.internal.simd.VectorPasses.INTS;
import static dev.knoll.internal.simd.VectorPasses.INT_VECTOR;
import static dev.knoll.internal.simd.VectorPasses.LANES;
import static dev.knoll.internal.simd.VectorPasses.ONE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.knoll.internal.batch.LatticePasses;
import dev.knoll.internal.noise.Fixed;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/** {@link LatticePasses} in vectors. */
final class VectorLattice extends LatticePasses {
    private static final VectorSpecies<Long> LONGS = DOUBLES.withLanes(long.class);
    private static final long LOW_WORD = 0xFFFFFFFFL;
    private static final int ROUNDER_CELL = (int) (Double.doubleToRawLongBits(Fixed.ROUNDER) >>> Fixed.FRACTION_BITS);

    /** Takes the even lanes, then the odd ones. */
    private static final VectorShuffle<Integer> UNZIP =
            VectorShuffle.fromOp(INTS, i -> i < HALF ? 2 * i : 2 * (i - HALF) + 1);

    /** Checks a guess, since a running maximum would carry a vector from one turn of the loop to the next. */
    @Override
    public double reach(double[] coordinates, int count) {
        double guess = 2 * Math.max(Math.abs(coordinates[0]), Math.abs(coordinates[count - 1]));
        // Top words are compared as ints, since JDK 17 has no instruction for a mask of two lanes.
        int topWord = (int) (Double.doubleToRawLongBits(guess) >>> 32) & Integer.MAX_VALUE;
        for (int i = 0; i < count; i += HALF) {
            LongVector bits = DoubleVector.fromArray(DOUBLES, coordinates, i).reinterpretAsLongs();
            if (!bits.and(Long.MAX_VALUE & ~LOW_WORD)
                    .reinterpretAsInts()
                    .lt(topWord)
                    .allTrue()) {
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
        DoubleVector times = DoubleVector.broadcast(DOUBLES, frequency);
        DoubleVector plus = DoubleVector.broadcast(DOUBLES, offset);
        DoubleVector wider = DoubleVector.broadcast(DOUBLES, stretch);
        DoubleVector rounder = DoubleVector.broadcast(DOUBLES, Fixed.ROUNDER);
        LongVector lowWord = LongVector.broadcast(LONGS, LOW_WORD);
        assert coordinates.length >= count + LANES
                && cells.length >= count + LANES
                && fractions.length >= count + LANES;
        for (int i = 0; i < count; i += LANES) {
            DoubleVector first = DoubleVector.fromArray(DOUBLES, coordinates, i);
            DoubleVector second = DoubleVector.fromArray(DOUBLES, coordinates, i + HALF);
            LongVector a = first.mul(times).add(plus).mul(wider).add(rounder).reinterpretAsLongs();
            LongVector b = second.mul(times).add(plus).mul(wider).add(rounder).reinterpretAsLongs();
            LongVector wholeA = a.lanewise(LSHR, Fixed.FRACTION_BITS).and(lowWord);
            LongVector wholeB = b.lanewise(LSHR, Fixed.FRACTION_BITS).lanewise(LSHL, 32);
            IntVector wholes = wholeA.or(wholeB).reinterpretAsInts().rearrange(UNZIP);
            INT_VECTOR.cast(wholes.sub(ROUNDER_CELL)).intoArray(cells, i);
            IntVector lows =
                    a.and(lowWord).or(b.lanewise(LSHL, 32)).reinterpretAsInts().rearrange(UNZIP);
            FLOAT_VECTOR.cast(lows.reinterpretAsFloats()).intoArray(fractions, i);
        }
        toFractions(fractions, count);
    }

    /** From the low words of fixed-point numbers, held as the bits of floats. */
    private static void toFractions(float[] words, int count) {
        for (int i = 0; i < count; i += LANES) {
            IntVector bits = FloatVector.fromArray(FLOATS, words, i).reinterpretAsInts();
            FLOAT_VECTOR
                    .cast(bits.and(Fixed.FRACTION_MASK)
                            .or(ONE)
                            .reinterpretAsFloats()
                            .sub(1))
                    .intoArray(words, i);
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
