package dev.knoll.internal.noise;

/** A kernel placed in the world: along each axis it is read at {@code coordinate * frequency + offset}. */
public record Layer(Kernel kernel, Vector4 frequency, Vector4 offset, float weight) {
    /** The kernel as it is. */
    public static Layer of(Kernel kernel) {
        return new Layer(kernel, new Vector4(1, 1, 1, 1), new Vector4(0, 0, 0, 0), 1);
    }

    /** A world coordinate in the kernel's cells. */
    public double toCells(int axis, double coordinate) {
        return coordinate * frequency.get(axis) + offset.get(axis);
    }

    /** The kernel's value at a world point, times the weight. */
    public float at(double x, double y, double z, double w) {
        return weight * kernel.at(toCells(0, x), toCells(1, y), toCells(2, z), toCells(3, w));
    }

    public Layer withWeight(double newWeight) {
        return new Layer(kernel, frequency, offset, (float) newWeight);
    }
}
