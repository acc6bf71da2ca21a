package dev.knoll.internal.geometry;

import dev.knoll.internal.noise.Interval;
import dev.knoll.internal.term.ColdCost;
import dev.knoll.internal.term.Derivatives;
import dev.knoll.internal.term.Op;
import dev.knoll.internal.term.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * A field eased toward its {@link Level}, in one pass that only copies the samples with nothing near. It gives the values
 * of {@link #eased}, from which it takes its derivatives.
 *
 * <p>Its inputs are the field at the sample, x and y, and then z and t if they matter.
 */
public record Flatten(Level level, boolean readsDepthOrTime) implements RunLookup {
    /** The ground blended into a level: wholly within half the radius, and not at all beyond it. */
    public static Term eased(Term ground, Term level, Term distance, double radius) {
        return distance.over(radius / 2).from(2).apply(Op.SMOOTH).mix(ground, level);
    }

    @Override
    public String word() {
        return level.word();
    }

    @Override
    public ProximityIndex index() {
        return level.index();
    }

    @Override
    public int wholeInputs() {
        return 1;
    }

    @Override
    public int inputs() {
        return readsDepthOrTime ? 4 : 2;
    }

    @Override
    public void compute(double[][] inputs, int count, double[] out) {
        System.arraycopy(inputs[0], 0, out, 0, count);
        RunLookup.super.compute(inputs, count, out);
    }

    @Override
    public void computeGrid(double[][] axes, int[] counts, double[] out) {
        System.arraycopy(axes[0], 0, out, 0, counts[0]);
        RunLookup.super.computeGrid(axes, counts, out);
    }

    @Override
    public boolean skips(Cell cell) {
        return cell.size() == 0;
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
        double radius = level.place().radius();
        // Around a town the level is mostly that of one point.
        boolean lone = cell.isLonePoint() && !index().isDeep();
        double pointX = cell.nodes().x(cell.member(0));
        double pointY = cell.nodes().y(cell.member(0));
        for (int i = from; i < to; i++) {
            double x = xs[i];
            double squared = lone
                    ? (x - pointX) * (x - pointX) + (y - pointY) * (y - pointY)
                    : cell.leastSquaredDistance(x, y, z);
            if (!(squared < radius * radius)) {
                continue;
            }
            double distance = Math.sqrt(squared);
            double amount = distance <= radius / 2 ? 1 : Op.smooth(2 - distance / (radius / 2));
            if (amount > 0) {
                out[offset + i] = amount == 1 ? 0 : out[offset + i] * (1 - amount);
                if (lone) {
                    samples.add(level.field(), pointX, pointY, z, t, amount, out, offset + i);
                } else {
                    level.add(cell, x, y, z, t, distance, amount, samples, out, offset + i);
                }
            }
        }
    }

    @Override
    public void finish(Samples samples, double[] out) {
        level.finish(samples, out);
    }

    /** The inputs of the level: x, y, z and t. */
    private <T> List<T> place(List<T> inputs, T zero) {
        return readsDepthOrTime ? inputs.subList(1, 5) : List.of(inputs.get(1), inputs.get(2), zero, zero);
    }

    /** The level's bounds hold the field at the sample too, since they hold it all around. */
    @Override
    public Interval bounds(List<Interval> inputs) {
        Interval values = level.bounds(place(inputs, Interval.of(0)));
        double rounding = 1e-12 * values.magnitude();
        return new Interval(values.min() - rounding, values.max() + rounding);
    }

    @Override
    public Term derivative(List<Term> inputs, int input) {
        List<Term> variables = new ArrayList<>();
        inputs.forEach(each -> variables.add(each.marked("flatten " + variables.size())));
        List<Term> place = place(variables, inputs.get(0).constant(0));
        Term distance = new Distance(word(), index())
                .of(place.subList(0, index().geometry().space().dimensions()));
        return Derivatives.of(
                eased(variables.get(0), level.of(place), distance, level.place().radius()), variables, input);
    }

    @Override
    public double featureSize(int input) {
        return input == 0 ? 0 : level.featureSize(input - 1);
    }

    @Override
    public boolean mayBeNaN() {
        return true;
    }

    @Override
    public long cost() {
        return level.cost();
    }

    @Override
    public ColdCost coldCost() {
        return level.coldCost();
    }

    @Override
    public Term withoutTiles(List<Term> inputs) {
        return inputs.get(0);
    }
}
