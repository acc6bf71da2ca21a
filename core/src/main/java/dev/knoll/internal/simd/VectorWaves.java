package dev.knoll.internal.simd;

import static dev.knoll.internal.simd.VectorPasses.DOUBLES;
import static dev.knoll.internal.simd.VectorPasses.FLOATS;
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
            DoubleVector.fromArray(DOUBLES, values, i).mul(factor).add(offset).intoArray(into, i);
        }
    }

    @Override
    public void addScaled(double[] values, double factor, double[] sum, int count) {
        for (int i = 0; i < count; i += HALF) {
            DoubleVector.fromArray(DOUBLES, values, i)
                    .mul(factor)
                    .add(DoubleVector.fromArray(DOUBLES, sum, i))
                    .intoArray(sum, i);
        }
    }

    @Override
    public void circle(float[] fractions, float amplitude, float[] sines, float[] cosines, int count) {
        cosines(fractions, 0.25f, amplitude, sines, count);
        cosines(fractions, 0, amplitude, cosines, count);
    }

    /** A sine is a cosine that lags by a quarter turn. */
    private static void cosines(float[] fractions, float lag, float amplitude, float[] into, int count) {
        for (int i = 0; i < count; i += LANES) {
            FloatVector a = fromArray(FLOATS, fractions, i)
                    .sub(lag)
                    .abs()
                    .sub(0.5f)
                    .abs()
                    .sub(0.25f);
            FloatVector s = a.mul(a);
            FloatVector tail = s.mul(Circle.C9).add(Circle.C7).mul(s).add(Circle.C5);
            tail.mul(s)
                    .add(Circle.C3)
                    .mul(s)
                    .add(Circle.C1)
                    .mul(a)
                    .mul(amplitude)
                    .intoArray(into, i);
        }
    }

    @Override
    public void addLine(float[] sines, float cosine, float[] cosines, float sine, float[] sum, int count) {
        for (int i = 0; i < count; i += LANES) {
            FloatVector wave = fromArray(FLOATS, sines, i)
                    .mul(cosine)
                    .add(fromArray(FLOATS, cosines, i).mul(sine));
            wave.add(fromArray(FLOATS, sum, i)).intoArray(sum, i);
        }
    }
}
