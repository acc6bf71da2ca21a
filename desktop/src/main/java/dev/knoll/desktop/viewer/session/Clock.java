package dev.knoll.desktop.viewer.session;

/** The coordinate t, which plays at one unit a second. */
public final class Clock {
    private double time;
    private long startedAt;
    private boolean playing;

    public double time() {
        return playing ? time + (System.nanoTime() - startedAt) * 1e-9 : time;
    }

    public boolean isPlaying() {
        return playing;
    }

    public void setPlaying(boolean play) {
        set(time());
        playing = play;
    }

    public void set(double newTime) {
        time = newTime;
        startedAt = System.nanoTime();
    }
}
