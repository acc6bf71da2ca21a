package dev.knoll.internal.noise;

/**
 * What one lattice point adds to simplex noise, with gradient g, at an offset d from it: (1/2 - d²)⁴ (g · d), with the
 * power 3 in four dimensions. Where there is an {@code axis}, -1 asks for that share, and any other for its slope along that axis.
 */
public final class Shares {
    private static final Radial.Falloff NARROW = new Radial.Falloff(Simplex.SQUARED_RADIUS, 4);
    private static final Radial.Falloff WIDE = new Radial.Falloff(Simplex.SQUARED_RADIUS, 3);

    private Shares() {}

    /**
     * In four dimensions most places are far from every lattice point, so the power 4 leaves dots on flat grey. The power
     * 2 is more even still, but its curvature jumps at the rim, which lighting shows as rings.
     */
    static Radial.Falloff falloff(int dimensions) {
        return dimensions == 4 ? WIDE : NARROW;
    }

    public static float inPlane(int axis, float gx, float gy, float dx, float dy) {
        float room = positive(Simplex.SQUARED_RADIUS - dy * dy - dx * dx);
        float ramp = gx * dx + gy * dy;
        return axis < 0 ? value(room, ramp) : slope(room, ramp, axis == 0 ? gx : gy, axis == 0 ? dx : dy);
    }

    public static float inSpace(int axis, float gx, float gy, float gz, float dx, float dy, float dz) {
        float room = positive(Simplex.SQUARED_RADIUS - dx * dx - dy * dy - dz * dz);
        float ramp = gx * dx + gy * dy + gz * dz;
        return axis < 0
                ? value(room, ramp)
                : slope(room, ramp, axis == 0 ? gx : axis == 1 ? gy : gz, axis == 0 ? dx : axis == 1 ? dy : dz);
    }

    /** In any dimension, differentiated as the kernel's orders say. */
    static float of(Simplex kernel, int hash, float dx, float dy, float dz, float dw) {
        float gx = Gradients.component(kernel.dimensions(), hash, 0);
        float gy = Gradients.component(kernel.dimensions(), hash, 1);
        float gz = Gradients.component(kernel.dimensions(), hash, 2);
        float gw = Gradients.component(kernel.dimensions(), hash, 3);
        if (kernel.orders().total() > 0) {
            return (float) Radial.ramp(kernel.falloff(), kernel.orders(), gx, gy, gz, gw, dx, dy, dz, dw);
        }
        float room = positive(Simplex.SQUARED_RADIUS - dx * dx - dy * dy - dz * dz - dw * dw);
        float ramp = gx * dx + gy * dy + gz * dz + gw * dw;
        return kernel.dimensions() == 4 ? room * room * room * ramp : value(room, ramp);
    }

    public static float value(float room, float ramp) {
        float squared = room * room;
        return squared * squared * ramp;
    }

    private static float slope(float room, float ramp, float gradient, float offset) {
        return room * room * room * (room * gradient - 8 * ramp * offset);
    }

    /** The larger of a number and zero, with no branch to mispredict. */
    public static float positive(float value) {
        return (value + Math.abs(value)) * 0.5f;
    }
}
