package dev.knoll.internal.term;

import dev.knoll.internal.noise.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A function that consults something beyond its inputs: an image, a table, another routine, or the cached tiles of a
 * region. It is the one primitive behind every word that is no formula of a single point.
 *
 * <p>A lookup is immutable and pure, and equal to any lookup with the same content, which is how one that is written
 * twice is computed once. It works in double, may run other routines, and must end for any input, NaN included.
 */
public interface Lookup {
    /** The most inputs that a lookup can have. */
    int MOST_INPUTS = 8;

    /** A lookup that is faster when each input runs along a direction of its own. */
    interface OnGrid extends Lookup {
        /**
         * Fills {@code out} with the value at every combination of {@code axes[input][0 until counts[input]]}, the first
         * input varying fastest, with the bits that {@link #compute} gives. The entries may be in any order.
         */
        void computeGrid(double[][] axes, int[] counts, double[] out);

        /** How many inputs come before those of the grid. Each holds a number for every sample, in the order of the result. */
        default int wholeInputs() {
            return 0;
        }
    }

    /** The word that it stands for, for messages. */
    String word();

    /**
     * Sets {@code out[i]} to the value at {@code inputs[input][i]}, for each i below {@code count}. A single sample is a
     * count of 1. It must not change the inputs, of which there may be more than it has.
     */
    void compute(double[][] inputs, int count, double[] out);

    /** Holds every value, NaN aside, while each input stays in its interval. The intervals may be infinite. */
    Interval bounds(List<Interval> inputs);

    /** The partial derivative along one input, as a term of the same inputs. */
    Term derivative(List<Term> inputs, int input);

    /** Whether inputs that are all finite can give NaN. */
    default boolean mayBeNaN() {
        return true;
    }

    /** Whether an input of NaN always gives NaN. If not, {@link #bounds} is asked about all numbers in place of a NaN. */
    default boolean propagatesNaN() {
        return false;
    }

    /** About how many operations one sample takes at worst, those of nested routines included. */
    default long cost() {
        return 1;
    }

    /** What it takes to compute the tiles that it reads, those of nested routines included. */
    default ColdCost coldCost() {
        return ColdCost.NONE;
    }

    /** What a view shows in its place where its tiles would take too long: its value with nothing near. */
    default Term withoutTiles(List<Term> inputs) {
        return of(inputs);
    }

    /** The size of its largest features along an input, in that input's units; 0 if it has none. */
    default double featureSize(int input) {
        return 0;
    }

    /** The value at one point. This allocates, so it is not for filling. */
    default double at(double... point) {
        double[][] inputs = new double[point.length][];
        Arrays.setAll(inputs, input -> new double[] {point[input]});
        double[] out = new double[1];
        compute(inputs, 1, out);
        return out[0];
    }

    /** This lookup as a term. */
    default Term of(List<Term> inputs) {
        return inputs.get(0).graph().make(Op.LOOKUP, inputs, this);
    }

    /** A derivative by central differences, for a lookup that has no exact one. */
    default Term difference(List<Term> inputs, int input, double step) {
        List<Term> ahead = new ArrayList<>(inputs);
        List<Term> behind = new ArrayList<>(inputs);
        ahead.set(input, inputs.get(input).plus(step));
        behind.set(input, inputs.get(input).minus(step));
        return of(ahead).minus(of(behind)).over(2 * step);
    }
}
