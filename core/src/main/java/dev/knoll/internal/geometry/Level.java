package dev.knoll.internal.geometry;

import dev.knoll.internal.noise.Interval;
import dev.knoll.internal.run.Routine;
import dev.knoll.internal.term.ColdCost;
import dev.knoll.internal.term.Term;
import dev.knoll.internal.term.TermBounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A field read at the {@link BlendedNearest} place, for those samples alone that lie within the radius. Terms would read
 * it for the whole of every block that a road crosses.
 *
 * <p>Its inputs are x, y, z and t. Beyond the radius it gives 0, which {@code flatten} never uses, and which its bounds
 * therefore leave out.
 *
 * @param place any coordinate of the place
 */
public record Level(BlendedNearest place, Routine field, long cost, ColdCost coldCost) implements RunLookup {
    /** GWT fails on a call to an implicit constructor. */
    public Level {}

    public Level(BlendedNearest place, Routine field) {
        this(place, field, place.cost() + field.cost(), place.coldCost().plus(field.coldCost()));
    }

    @Override
    public String word() {
        return place.word();
    }

    @Override
    public ProximityIndex index() {
        return place.index();
    }

    @Override
    public int inputs() {
        return 4;
    }

    @Override
    public void finish(Samples samples, double[] out) {
        samples.flush(field, out);
    }

    @Override
    public void run(
            Cell cell,
            double[] xs,
            int from,
            int to,
            double y,
            double z,
            double t,
            Samples samples,
            double[] out,
            int offset) {
        if (cell.size() == 0) {
            Arrays.fill(out, offset + from, offset + to, 0);
            return;
        }
        cell.leastSquaredDistances(xs, from, to, y, z, out, offset);
        for (int i = from; i < to; i++) {
            double distance = Math.sqrt(out[offset + i]);
            out[offset + i] = 0;
            if (distance < place.radius()) {
                add(cell, xs[i], y, z, t, distance, 1, samples, out, offset + i);
            }
        }
    }

    /** Has the samples add a factor times the level to {@code out[target]}. */
    void add(
            Cell cell,
            double x,
            double y,
            double z,
            double t,
            double distance,
            double factor,
            Samples samples,
            double[] out,
            int target) {
        double[] found = samples.sum;
        place.find(cell, x, y, z, distance, samples);
        samples.add(field, found[0], found[1], index().isDeep() ? found[2] : z, t, factor, out, target);
    }

    @Override
    public Interval bounds(List<Interval> inputs) {
        List<Interval> box = new ArrayList<>(inputs);
        for (int axis = 0; axis < dimensions(); axis++) {
            box.set(axis, Nearest.around(box.get(axis), place.radius()));
        }
        return new TermBounds(box).of(field.channels().get(0));
    }

    private int dimensions() {
        return index().geometry().space().dimensions();
    }

    @Override
    public Term derivative(List<Term> inputs, int input) {
        if (input >= dimensions()) {
            return new Level(place, field.derivative(input)).of(inputs);
        }
        Term total = inputs.get(0).constant(0);
        for (int axis = 0; axis < dimensions(); axis++) {
            Term moves = new BlendedNearest(index(), place.radius(), axis)
                    .derivative(inputs.subList(0, dimensions()), input);
            total = total.plus(
                    new Level(place, field.derivative(axis)).of(inputs).times(moves));
        }
        return total;
    }

    @Override
    public boolean mayBeNaN() {
        return true;
    }

    /** If its own tiles cost too much, so do those of the distance, and it goes unused. */
    @Override
    public Term withoutTiles(List<Term> inputs) {
        return new Level(place, field.withoutTiles(tiles -> tiles.first() > 0)).of(inputs);
    }
}
