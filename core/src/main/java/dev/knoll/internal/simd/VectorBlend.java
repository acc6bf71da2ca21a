package dev.knoll.internal.simd;

import static dev.knoll.internal.simd.VectorPasses.FLOATS;
import static dev.knoll.internal.simd.VectorPasses.FLOAT_VECTOR;
import static dev.knoll.internal.simd.VectorPasses.LANES;
import static jdk.incubator.vector.FloatVector.fromArray;

import dev.knoll.internal.batch.BlendPasses;
import dev.knoll.internal.batch.LatticeColumns;
import dev.knoll.internal.batch.Lines;
import dev.knoll.internal.batch.Weights;
import jdk.incubator.vector.FloatVector;

/** {@link BlendPasses} in vectors. */
final class VectorBlend extends VectorQuinticPasses {
    @Override
    public void blend(float[] a, float[] weightsA, float[] b, float[] weightsB, float[] into, int count) {
        for (int i = 0; i < count; i += LANES) {
            FloatVector left = fromArray(FLOATS, a, i).mul(fromArray(FLOATS, weightsA, i));
            FloatVector right = fromArray(FLOATS, b, i).mul(fromArray(FLOATS, weightsB, i));
            FLOAT_VECTOR.cast(left.add(right)).intoArray(into, i);
        }
    }

    @Override
    public void blendLine(float[] a, float[] b, Weights weights, int sample, float[] into, int count) {
        float low = weights.low()[sample];
        float high = weights.high()[sample];
        for (int i = 0; i < count; i += LANES) {
            FLOAT_VECTOR
                    .cast(fromArray(FLOATS, a, i)
                            .mul(low)
                            .add(fromArray(FLOATS, b, i).mul(high)))
                    .intoArray(into, i);
        }
    }

    @Override
    public void rampLine(
            float[] a,
            float[] slopeA,
            float[] b,
            float[] slopeB,
            Weights weights,
            int sample,
            float[] into,
            int count) {
        float low = weights.low()[sample];
        float high = weights.high()[sample];
        float lowSlope = weights.lowSlope()[sample];
        float highSlope = weights.highSlope()[sample];
        for (int i = 0; i < count; i += LANES) {
            FloatVector left = fromArray(FLOATS, a, i)
                    .mul(low)
                    .add(fromArray(FLOATS, slopeA, i).mul(lowSlope));
            FloatVector right = fromArray(FLOATS, b, i)
                    .mul(high)
                    .add(fromArray(FLOATS, slopeB, i).mul(highSlope));
            FLOAT_VECTOR.cast(left.add(right)).intoArray(into, i);
        }
    }

    @Override
    public void addBlends(float[] a, float[] b, Weights weights, float scale, float weight, Lines lines) {
        float[] low = weights.low();
        float[] high = weights.high();
        for (int i = 0, count = lines.length; i < count; i += LANES) {
            FloatVector left = fromArray(FLOATS, a, i);
            FloatVector right = fromArray(FLOATS, b, i);
            for (int line = lines.start; line < lines.end; line++) {
                float[] sum = lines.sums[line - lines.firstOfBand];
                FLOAT_VECTOR
                        .cast(left.mul(low[line])
                                .add(right.mul(high[line]))
                                .mul(scale)
                                .mul(weight)
                                .add(fromArray(FLOATS, sum, i)))
                        .intoArray(sum, i);
            }
        }
    }

    @Override
    public void addRamps(
            float[] a,
            float[] slopeA,
            float[] b,
            float[] slopeB,
            Weights weights,
            float scale,
            float weight,
            Lines lines) {
        float[] low = weights.low();
        float[] high = weights.high();
        float[] lowSlope = weights.lowSlope();
        float[] highSlope = weights.highSlope();
        for (int i = 0, count = lines.length; i < count; i += LANES) {
            FloatVector left = fromArray(FLOATS, a, i);
            FloatVector leftSlope = fromArray(FLOATS, slopeA, i);
            FloatVector right = fromArray(FLOATS, b, i);
            FloatVector rightSlope = fromArray(FLOATS, slopeB, i);
            for (int line = lines.start; line < lines.end; line++) {
                float[] sum = lines.sums[line - lines.firstOfBand];
                FLOAT_VECTOR
                        .cast(left.mul(low[line])
                                .add(leftSlope.mul(lowSlope[line]))
                                .add(right.mul(high[line]).add(rightSlope.mul(highSlope[line])))
                                .mul(scale)
                                .mul(weight)
                                .add(fromArray(FLOATS, sum, i)))
                        .intoArray(sum, i);
            }
        }
    }

    /** A run is written in whole vectors, and the next run writes over the excess. */
    @Override
    public void broadcast(LatticeColumns columns, float[] points, float[] low, float[] high, float[] into) {
        for (int run = 0, i = 0; run < columns.runs(); ) {
            int point = columns.lowPoint(run);
            FLOAT_VECTOR
                    .cast(fromArray(FLOATS, low, i)
                            .mul(points[point])
                            .add(fromArray(FLOATS, high, i).mul(points[point + 1])))
                    .intoArray(into, i);
            i += LANES;
            if (i >= columns.end(run)) {
                i = columns.end(run++);
            }
        }
    }

    /** The JIT's own loop takes the ends of a row one at a time. */
    @Override
    public void fill(float[] into, float value, int from, int to) {
        for (int i = from; i < to; i += LANES) {
            FLOAT_VECTOR.cast(FloatVector.broadcast(FLOATS, value)).intoArray(into, i);
        }
    }

    @Override
    public void add(float[] values, float scale, float weight, float[] sum, int count) {
        for (int i = 0; i < count; i += LANES) {
            FLOAT_VECTOR
                    .cast(fromArray(FLOATS, values, i).mul(scale).mul(weight).add(fromArray(FLOATS, sum, i)))
                    .intoArray(sum, i);
        }
    }
}
