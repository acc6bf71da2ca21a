package dev.knoll.internal.scatter;

import java.util.Arrays;

/** Drops the sites that are too close to another layer's points. Those stream past, so memory does not grow with them. */
final class Avoidance {
    /** A query costs about as much as if it were this many spacings wider, for the margin that it has to work out. */
    private static final double OVERHEAD = 12;

    private final Buckets buckets = new Buckets();
    private boolean[] struck = {};

    void apply(Layer.Avoided avoided, Sites sites) {
        if (sites.size == 0) {
            return;
        }
        buckets.sort(sites);
        if (struck.length < sites.size) {
            struck = new boolean[2 * sites.size];
        }
        Arrays.fill(struck, 0, sites.size, false);
        Area box = buckets.box();
        double around =
                2 * avoided.distance() + OVERHEAD * avoided.layer().spacing.min();
        // A few villages ask about the trees beside each; many trees ask once about all the villages.
        if (sites.size * around * around < (box.width() + around) * (box.height() + around)) {
            for (int i = 0; i < sites.size; i++) {
                strike(avoided, new Area(sites.xs[i], sites.ys[i], sites.xs[i], sites.ys[i]));
            }
        } else {
            strike(avoided, box);
        }
        int kept = 0;
        for (int i = 0; i < sites.size; i++) {
            if (!struck[i]) {
                sites.move(i, kept++);
            }
        }
        sites.size = kept;
    }

    private void strike(Layer.Avoided avoided, Area near) {
        avoided.layer().forEachSite(near.grown(avoided.distance()), others -> {
            for (int i = 0; i < others.size; i++) {
                int count = buckets.search(others.xs[i], others.ys[i], avoided.distance());
                for (int nth = 0; nth < count; nth++) {
                    struck[buckets.found(nth)] = true;
                }
            }
        });
    }
}
