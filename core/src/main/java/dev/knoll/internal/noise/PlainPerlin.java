package dev.knoll.internal.noise;

/**
 * A layer of the commonest noise of all, with every choice already made: {@link Perlin} in the plane, quintic, endless
 * and not differentiated. At a single point, making those choices again would cost as much as the arithmetic.
 */
record PlainPerlin(
        double frequencyX,
        double frequencyY,
        double offsetX,
        double offsetY,
        int startX,
        int startY,
        int key,
        float scale,
        float weight) {
    static PlainPerlin of(Layer layer) {
        Perlin kernel = (Perlin) layer.kernel();
        return new PlainPerlin(
                layer.frequency().x(),
                layer.frequency().y(),
                layer.offset().x(),
                layer.offset().y(),
                kernel.hash().start(0),
                kernel.hash().start(1),
                kernel.hash().key(2),
                kernel.scale(),
                layer.weight());
    }

    /** The layer has this form where |x| + |y| is below the result, which is not above 0 for any other noise. */
    static double reach(Layer layer) {
        boolean plain = layer.kernel() instanceof Perlin kernel
                && kernel.dimensions() == 2
                && kernel.fade() == Fade.QUINTIC
                && kernel.orders().total() == 0
                && !kernel.hash().repeats();
        double room = Fixed.NEAR / 2
                - Math.abs(layer.offset().x())
                - Math.abs(layer.offset().y());
        return plain
                ? room
                        / (Math.abs(layer.frequency().x())
                                + Math.abs(layer.frequency().y()))
                : 0;
    }
}
