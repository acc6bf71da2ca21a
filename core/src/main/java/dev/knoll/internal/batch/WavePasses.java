package dev.knoll.internal.batch;

import dev.knoll.internal.noise.Circle;
import dev.knoll.internal.noise.Waves;

/** The passes of {@link Waves}. */
public class WavePasses {
    /** Sets {@code into} to {@code values * factor + offset}. */
    public void scale(double[] values, double factor, double offset, double[] into, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = values[i] * factor + offset;
        }
    }

    public void addScaled(double[] values, double factor, double[] sum, int count) {
        for (int i = 0; i < count; i++) {
            sum[i] += values[i] * factor;
        }
    }

    /** The sine and cosine of fractions of a turn, times an amplitude. */
    public void circle(float[] fractions, float amplitude, float[] sines, float[] cosines, int count) {
        for (int i = 0; i < count; i++) {
            sines[i] = amplitude * Circle.sin(fractions[i]);
        }
        for (int i = 0; i < count; i++) {
            cosines[i] = amplitude * Circle.cos(fractions[i]);
        }
    }

    /** Adds one wave to a line along which only its angle along x changes. */
    public void addLine(float[] sines, float cosine, float[] cosines, float sine, float[] sum, int count) {
        for (int i = 0; i < count; i++) {
            sum[i] += sines[i] * cosine + cosines[i] * sine;
        }
    }
}
