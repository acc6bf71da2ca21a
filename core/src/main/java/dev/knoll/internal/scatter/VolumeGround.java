package dev.knoll.internal.scatter;

import dev.knoll.eval.Evaluator;
import dev.knoll.internal.noise.Interval;
import dev.knoll.internal.platform.Portable;
import dev.knoll.internal.text.Phrases;
import org.jspecify.annotations.Nullable;

/** The floors of a volume: wherever it is solid below and air above. A site is the point itself. */
final class VolumeGround extends Ground {
    /** The farthest z in the smallest spacing. A z is a float, whose steps out there are 1/64 of a spacing. */
    private static final double HIGHEST = 0x1p17;

    /** Enough to halve twice {@link #HIGHEST} down to one spacing. */
    private static final int BISECTIONS = 18;

    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    private final String name;
    private final Evaluator density;
    private final Spacing spacing;

    /** Holds the z of every floor. */
    private volatile @Nullable Interval floors;

    /** The name is the scatter's, for messages. */
    VolumeGround(String name, Evaluator density, Spacing spacing, @Nullable Period period) {
        super(period);
        this.name = Phrases.quote(name);
        this.density = density;
        this.spacing = spacing;
    }

    Evaluator density() {
        return density;
    }

    @Override
    Partition partition(double side) {
        return new Floors(density, side, period);
    }

    /** Each dart takes samples from bottom to top, so there are few. */
    @Override
    int dartsToASpacing() {
        return 2;
    }

    @Override
    int spacingsToATile() {
        return 24;
    }

    /** A site is within its last bracket, and then the rounding to a float, of both solid and air. */
    @Override
    boolean mayHaveSites(Cuboid box) {
        Interval values = box.grown(spacing.max() / 1000 + spacing.min() / 64).bounds(density);
        return values.max() > 0 && values.min() <= 0;
    }

    @Override
    Interval heights() {
        return floors().clampedTo(new Interval(-highest(), highest()));
    }

    @Override
    Cuboid siteBox(Cuboid world) {
        double bottom = Math.max(world.minZ(), floors().min());
        double top = Math.min(world.maxZ(), floors().max());
        if (bottom >= top) {
            return world.withZ(0, 0);
        }
        if (top - bottom == ENDLESS) {
            throw new IllegalArgumentException(
                    name + " is in a volume that may have floors at any height; ask for a box or a sphere");
        }
        if (Math.max(-bottom, top) > highest()) {
            throw new IllegalArgumentException(name + " has points within " + Phrases.number((float) highest())
                    + " of z = 0, and the region reaches " + Phrases.number(Math.max(-bottom, top))
                    + "; farther out, a float is too coarse for its spacing");
        }
        return world.withZ(bottom, top);
    }

    private double highest() {
        return HIGHEST * spacing.min();
    }

    private Interval floors() {
        Interval known = floors;
        if (known == null) {
            double top = lastFloor(1);
            known = new Interval(Math.min(-lastFloor(-1), top), top);
            floors = known;
        }
        return known;
    }

    /** How far up, or down, the density's bounds allow floors. */
    private double lastFloor(int sign) {
        double within = -highest();
        double beyond = highest();
        if (mayHaveSitesBeyond(beyond, sign)) {
            return ENDLESS;
        }
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (within + beyond) / 2;
            if (mayHaveSitesBeyond(middle, sign)) {
                within = middle;
            } else {
                beyond = middle;
            }
        }
        return beyond;
    }

    private boolean mayHaveSitesBeyond(double distance, int sign) {
        Interval zs = Interval.between(sign * distance, sign * ENDLESS);
        return mayHaveSites(new Cuboid(-ENDLESS, -ENDLESS, zs.min(), ENDLESS, ENDLESS, zs.max()));
    }

    @Override
    double squares(Cuboid box, Spacing local) {
        double volume = (box.maxX() - box.minX()) * (box.maxY() - box.minY()) * (box.maxZ() - box.minZ());
        double perSquare = meanDensity(box, local, PROBES);
        // A box thinner than a spacing takes as long as one that is that thick.
        double flat = (box.maxX() - box.minX()) * (box.maxY() - box.minY()) * perSquare;
        return box.minZ() == box.maxZ() ? 0 : Math.max(flat, volume * perSquare * Math.sqrt(perSquare));
    }

    @Override
    void stand(Sites sites, float[] zs) {
        for (int i = 0; i < sites.size; i++) {
            zs[i] = (float) sites.zs[i];
        }
    }

    /** Where the density jumps, its gradient may be 0 or point anywhere, and the normal is straight up. */
    @Override
    void normal(double x, double y, double z, float[] out) {
        density.sampleWithGradient(x, y, z, 0, out);
        if (!(out[2] < 0 && normalise(Portable.negate(out[0]), Portable.negate(out[1]), -out[2], out))) {
            normalise(0, 0, 1, out);
        }
    }
}
