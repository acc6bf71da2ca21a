package dev.knoll.internal.scatter;

import dev.knoll.internal.noise.Interval;
import dev.knoll.internal.platform.Portable;
import org.jspecify.annotations.Nullable;

/** The plane, with a terrain on it or not. A site is a point's x and y. */
final class PlaneGround extends Ground {
    private final @Nullable LazyField height;

    PlaneGround(@Nullable LazyField height, @Nullable Period period) {
        super(period);
        this.height = height;
    }

    @Override
    Sites newSites() {
        return new Sites();
    }

    @Override
    Partition partition(double side) {
        return new Rectangles(side, period);
    }

    @Override
    Interval heights() {
        return Interval.of(0);
    }

    @Override
    Cuboid siteBox(Cuboid world) {
        return world.withZ(0, 0);
    }

    @Override
    double squares(Cuboid box, Spacing spacing) {
        return (box.maxX() - box.minX()) * (box.maxY() - box.minY()) * meanDensity(box, spacing, 1);
    }

    @Override
    void stand(Sites sites, float[] zs) {
        if (height != null) {
            sites.read(height.get(), zs);
        }
    }

    @Override
    void normal(double x, double y, double z, float[] out) {
        if (height != null) {
            height.get().sampleWithGradient(x, y, 0, 0, out);
        }
        if (height == null || !normalise(Portable.negate(out[0]), Portable.negate(out[1]), 1, out)) {
            normalise(0, 0, 1, out);
        }
    }
}
