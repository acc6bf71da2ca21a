package dev.knoll.internal.simd;

import static dev.knoll.internal.simd.VectorPasses.DOUBLES;
import static dev.knoll.internal.simd.VectorPasses.DOUBLE_VECTOR;
import static dev.knoll.internal.simd.VectorPasses.FLOATS;
import static dev.knoll.internal.simd.VectorPasses.FLOAT_VECTOR;
import static dev.knoll.internal.simd.VectorPasses.HALF;
import static dev.knoll.internal.simd.VectorPasses.LANES;
import static jdk.incubator.vector.FloatVector.fromArray;

import dev.knoll.internal.batch.WavePasses;
import dev.knoll.internal.noise.Circle;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;

/** {@link WavePasses} in vectors. */
final class VectorWaves extends WavePasses {
    @Override
    public void scale(double[] values, double factor, double offset, double[] into, int count) {
        for (int i = 0; i < count; i += HALF) {
            DOUBLE_VECTOR
                    .cast(DoubleVector.fromArray(DOUBLES, values, i).mul(factor).add(offset))
                    .intoArray(into, i);
        }
    }

    @Override
    public void addScaled(double[] values, double factor, double[] sum, int count) {
        for (int i = 0; i < count; i += HALF) {
            DOUBLE_VECTOR
                    .cast(DoubleVector.fromArray(DOUBLES, values, i)
                            .mul(factor)
                            .add(DoubleVector.fromArray(DOUBLES, sum, i)))
                    .intoArray(sum, i);
        }
    }

    /** A sine is a cosine that lags by a quarter turn. */
    @Override
    public void circle(float[] fractions, float amplitude, float[] sines, float[] cosines, int count) {
        FloatVector quarter = FloatVector.broadcast(FLOATS, 0.25f);
        FloatVector half = FloatVector.broadcast(FLOATS, 0.5f);
        FloatVector c1 = FloatVector.broadcast(FLOATS, Circle.C1);
        FloatVector c3 = FloatVector.broadcast(FLOATS, Circle.C3);
        FloatVector c5 = FloatVector.broadcast(FLOATS, Circle.C5);
        FloatVector c7 = FloatVector.broadcast(FLOATS, Circle.C7);
        FloatVector c9 = FloatVector.broadcast(FLOATS, Circle.C9);
        assert count >= 0 && sines != cosines && sines != fractions && cosines != fractions;
        assert fractions.length >= count + LANES && sines.length >= count + LANES && cosines.length >= count + LANES;
        for (int quarters = 0; quarters < 2; quarters++) {
            FloatVector lag = FloatVector.broadcast(FLOATS, quarters / 4f);
            float[] into = quarters == 0 ? cosines : sines;
            for (int i = 0; i < count; i += LANES) {
                FloatVector a = fromArray(FLOATS, fractions, i)
                        .sub(lag)
                        .abs()
                        .sub(half)
                        .abs()
                        .sub(quarter);
                FloatVector s = a.mul(a);
                FloatVector tail = s.mul(c9).add(c7).mul(s).add(c5);
                FloatVector odd = tail.mul(s).add(c3).mul(s).add(c1).mul(a);
                FLOAT_VECTOR.cast(odd.mul(amplitude)).intoArray(into, i);
            }
        }
    }

    @Override
    public void addLine(float[] sines, float cosine, float[] cosines, float sine, float[] sum, int count) {
        for (int i = 0; i < count; i += LANES) {
            FloatVector wave = fromArray(FLOATS, sines, i)
                    .mul(cosine)
                    .add(fromArray(FLOATS, cosines, i).mul(sine));
            FLOAT_VECTOR.cast(wave.add(fromArray(FLOATS, sum, i))).intoArray(sum, i);
        }
    }
}
