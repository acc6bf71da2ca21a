package dev.knoll.internal.simd;

import static dev.knoll.internal.simd.VectorPasses.FLOATS;
import static dev.knoll.internal.simd.VectorPasses.FLOAT_VECTOR;
import static dev.knoll.internal.simd.VectorPasses.INTS;
import static dev.knoll.internal.simd.VectorPasses.LANES;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.knoll.internal.batch.CellPasses;
import dev.knoll.internal.noise.Cellular;
import dev.knoll.internal.noise.Cellular.Metric;
import dev.knoll.internal.noise.SiteJitter;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** {@link CellPasses} in vectors. Measures are never negative, so their bits are compared, which is one instruction. */
final class VectorCells extends VectorSitePasses {
    /** A count of grains becomes the low bits of 128f, whose last place is one grain. */
    @Override
    public void sites(Cellular kernel, int[] hashes, int axis, int step, float[] sites, int count) {
        int left = SiteJitter.rotation(kernel.dimensions(), axis);
        int spread = kernel.spread();
        int margin = (SiteJitter.GRAIN - spread) * (SiteJitter.GRAIN / 2);
        for (int i = 0; i < count; i += LANES) {
            IntVector hash = IntVector.fromArray(INTS, hashes, i);
            IntVector draw =
                    hash.lanewise(LSHL, left).or(hash.lanewise(LSHR, -left)).lanewise(LSHR, 16);
            IntVector grains = draw.mul(spread).add(margin).lanewise(LSHR, 16);
            FLOAT_VECTOR
                    .cast(grains.or(Float.floatToRawIntBits(128))
                            .reinterpretAsFloats()
                            .add(step - 128))
                    .intoArray(sites, i);
        }
    }

    @Override
    public void measure(Metric metric, float[] before, float[] sites, float[] fractions, float[] after, int count) {
        switch (metric) {
            case EUCLIDEAN -> addSquares(before, sites, fractions, after, count);
            case MANHATTAN -> addSizes(before, sites, fractions, after, count);
            case CHEBYSHEV -> keepLargest(before, sites, fractions, after, count);
        }
    }

    private static void addSquares(float[] before, float[] sites, float[] fractions, float[] after, int count) {
        for (int i = 0; i < count; i += LANES) {
            FloatVector offset = fromArray(FLOATS, sites, i).sub(fromArray(FLOATS, fractions, i));
            FLOAT_VECTOR
                    .cast(offset.mul(offset).add(fromArray(FLOATS, before, i)))
                    .intoArray(after, i);
        }
    }

    private static void addSizes(float[] before, float[] sites, float[] fractions, float[] after, int count) {
        for (int i = 0; i < count; i += LANES) {
            FloatVector offset = fromArray(FLOATS, sites, i).sub(fromArray(FLOATS, fractions, i));
            FLOAT_VECTOR.cast(offset.abs().add(fromArray(FLOATS, before, i))).intoArray(after, i);
        }
    }

    private static void keepLargest(float[] before, float[] sites, float[] fractions, float[] after, int count) {
        for (int i = 0; i < count; i += LANES) {
            IntVector size = fromArray(FLOATS, sites, i)
                    .sub(fromArray(FLOATS, fractions, i))
                    .abs()
                    .reinterpretAsInts();
            FLOAT_VECTOR
                    .cast(size.max(fromArray(FLOATS, before, i).reinterpretAsInts())
                            .reinterpretAsFloats())
                    .intoArray(after, i);
        }
    }

    @Override
    public void keepSite(float[][] sites, float[][] fractions, float[] first, float[][] nearest, int count) {
        float[] siteX = sites[0];
        float[] siteY = sites[1];
        float[] xs = fractions[0];
        float[] ys = fractions[1];
        float[] nearestX = nearest[0];
        float[] nearestY = nearest[1];
        for (int i = 0; i < count; i += LANES) {
            FloatVector x = fromArray(FLOATS, siteX, i);
            FloatVector y = fromArray(FLOATS, siteY, i);
            FloatVector dx = x.sub(fromArray(FLOATS, xs, i));
            FloatVector dy = y.sub(fromArray(FLOATS, ys, i));
            FloatVector measure = dy.mul(dy).add(dx.mul(dx));
            FloatVector best = fromArray(FLOATS, first, i);
            VectorMask<Float> leads = measure.lt(best);
            FLOAT_VECTOR.cast(best.blend(measure, leads)).intoArray(first, i);
            FLOAT_VECTOR.cast(fromArray(FLOATS, nearestX, i).blend(x, leads)).intoArray(nearestX, i);
            FLOAT_VECTOR.cast(fromArray(FLOATS, nearestY, i).blend(y, leads)).intoArray(nearestY, i);
        }
    }

    @Override
    public void keepTwo(float[] measures, float[] first, float[] second, int count) {
        for (int i = 0; i < count; i += LANES) {
            IntVector measure = fromArray(FLOATS, measures, i).reinterpretAsInts();
            IntVector best = fromArray(FLOATS, first, i).reinterpretAsInts();
            IntVector next = fromArray(FLOATS, second, i).reinterpretAsInts();
            FLOAT_VECTOR.cast(next.min(best.max(measure)).reinterpretAsFloats()).intoArray(second, i);
            FLOAT_VECTOR.cast(best.min(measure).reinterpretAsFloats()).intoArray(first, i);
        }
    }

    @Override
    public void pick(float[] sites, int neighbour, int[] chosen, float[] picked, int count) {
        for (int i = 0; i < count; i += LANES) {
            IntVector site = fromArray(FLOATS, sites, i).reinterpretAsInts();
            IntVector old = fromArray(FLOATS, picked, i).reinterpretAsInts();
            FLOAT_VECTOR
                    .cast(old.blend(site, IntVector.fromArray(INTS, chosen, i).eq(neighbour))
                            .reinterpretAsFloats())
                    .intoArray(picked, i);
        }
    }

    @Override
    public void bisect(float[] nearest, float[] other, float[] fractions, float[] dots, float[] squares, int count) {
        for (int i = 0; i < count; i += LANES) {
            FloatVector a = fromArray(FLOATS, nearest, i);
            FloatVector b = fromArray(FLOATS, other, i);
            FloatVector between = b.sub(a);
            FloatVector toMiddle = a.add(b).mul(0.5f).sub(fromArray(FLOATS, fractions, i));
            FLOAT_VECTOR
                    .cast(toMiddle.mul(between).add(fromArray(FLOATS, dots, i)))
                    .intoArray(dots, i);
            FLOAT_VECTOR
                    .cast(between.mul(between).add(fromArray(FLOATS, squares, i)))
                    .intoArray(squares, i);
        }
    }

    @Override
    public void borders(float[] dots, float[] squares, int count) {
        for (int i = 0; i < count; i += LANES) {
            FLOAT_VECTOR
                    .cast(fromArray(FLOATS, dots, i)
                            .div(fromArray(FLOATS, squares, i).sqrt())
                            .max(0))
                    .intoArray(dots, i);
        }
    }

    @Override
    public void roots(float[] squares, float[] roots, int count) {
        for (int i = 0; i < count; i += LANES) {
            FLOAT_VECTOR.cast(fromArray(FLOATS, squares, i).sqrt()).intoArray(roots, i);
        }
    }

    @Override
    public int firstNotBelow(float[] values, float limit, int from, int count) {
        int i = from;
        while (i < count && fromArray(FLOATS, values, i).lt(limit).allTrue()) {
            i += LANES;
        }
        return super.firstNotBelow(values, limit, i, count);
    }
}
