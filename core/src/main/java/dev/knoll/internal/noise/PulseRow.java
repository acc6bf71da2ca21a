package dev.knoll.internal.noise;

/** The columns of a row to which {@link ImpulseRows} adds its pulses, with arrays for a pulse's own use. */
final class PulseRow {
    /** Each column's place in its cell. */
    double[] us = {};

    double[] sums = {};
    double[] spareDoubles = {};
    float[] spareFloats = {};

    void start(Columns columns) {
        us = columns.fractions;
        if (sums.length < columns.count) {
            sums = new double[columns.count];
            spareDoubles = new double[columns.count];
            spareFloats = new float[columns.count];
        }
    }
}
