package dev.knoll.internal.scatter;

/** The ways to arrange points, as a script's {@code method:} names them. */
enum Method {
    POISSON(Poisson.DENSITY, 1000),
    JITTER(1, 1000),
    LLOYD(1, Lloyd.WIDEST_RANGE),
    RANDOM(1, 1000);

    /** About how many points a square of one spacing holds. */
    final double density;

    /** The largest spacing of a field may be this many times its smallest. Work grows with the square of it. */
    final int widestRange;

    Method(double density, int widestRange) {
        this.density = density;
        this.widestRange = widestRange;
    }

    Pattern pattern(Spacing spacing, long key) {
        return switch (this) {
            case POISSON -> new Poisson(spacing, key, Poisson.MARGIN);
            case JITTER -> new Jitter(spacing, key);
            case LLOYD -> new Lloyd(spacing, key);
            case RANDOM -> new Unrelated(spacing, key);
        };
    }
}
