package dev.knoll.gdx;

/** Rates of change, read from an array of samples. */
final class Slopes {
    private Slopes() {}

    /** The change over one step, where neighbours lie {@code stride} apart; one-sided beside a hole. */
    static double perStep(float[] samples, int at, int stride) {
        double behind = (double) samples[at] - samples[at - stride];
        double ahead = (double) samples[at + stride] - samples[at];
        if (Double.isFinite(behind) && Double.isFinite(ahead)) {
            return (behind + ahead) / 2;
        }
        return Double.isFinite(behind) ? behind : Double.isFinite(ahead) ? ahead : 0;
    }
}
