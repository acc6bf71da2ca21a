package dev.knoll.internal.vocabulary;

import dev.knoll.internal.lower.Call;
import dev.knoll.internal.lower.Frame;
import dev.knoll.internal.noise.Kernel;
import dev.knoll.internal.noise.Ranks;
import dev.knoll.internal.noise.Seeds;
import dev.knoll.internal.run.Routine;
import dev.knoll.internal.run.Store;
import dev.knoll.internal.term.Op;
import dev.knoll.internal.term.Term;
import dev.knoll.internal.term.Terms;
import java.util.Arrays;
import java.util.List;

/** Learns a field's distribution from a fixed survey of far-flung points, and maps each value to its rank. */
final class Uniform {
    /** The survey's Kolmogorov-Smirnov error is about 0.87 / sqrt(SAMPLES) = 0.005. */
    private static final int SAMPLES = 1 << 15;

    /** Each part of the survey is taken at another time. */
    private static final int PARTS = 256;

    /** The survey's width: thousands of features even at a scale of 100,000. */
    private static final double REACH = 1e9;

    /** Surveying one kernel counts as this much toward the size limit. */
    private static final int COST = 40;

    private Uniform() {}

    static Term of(Call call) {
        // The survey ignores where the field is read, since that does not change a stationary field's distribution.
        Frame plain = new Frame(call.alone().frame().axes(), call.frame().salt(), List.of());
        Term surveyed = call.in(plain).field("f");
        call.freezeParams(List.of(surveyed));
        Kernel ranks = call.remember(List.of("ranks", surveyed), Kernel.class, () -> survey(call, surveyed));
        return call.read(ranks, List.of(call.field("f")));
    }

    private static Kernel survey(Call call, Term field) {
        for (Term term : Terms.inOrder(List.of(field))) {
            call.charge(term.op() == Op.SOURCE ? (long) COST * term.layers().size() : 1);
        }
        Routine routine = new Routine(List.of(field));
        int each = SAMPLES / PARTS;
        float[] values = new float[SAMPLES];
        float[] part = new float[each];
        double[][] points = new double[3][each];
        int draws = 0;
        for (int first = 0; first < SAMPLES; first += each) {
            for (double[] axis : points) {
                for (int i = 0; i < each; i++) {
                    axis[i] = far(draws++);
                }
            }
            routine.fill(points[0], points[1], points[2], far(draws++), each, Store.FLOATS, part);
            System.arraycopy(part, 0, values, first, each);
        }
        Arrays.sort(values);
        if (!Float.isFinite(values[0]) || !Float.isFinite(values[SAMPLES - 1])) {
            throw call.error("the field is NaN or infinite in places, so its values cannot be ranked");
        }
        if (values[0] == values[SAMPLES - 1]) {
            call.warn(
                    "far from the origin the field has one value only, so the result is flat; apply uniform() before any falloff or mask");
        } else if (!call.bounds(field).isFinite()) {
            call.warn(
                    "the field has no bounds, so it may not look alike everywhere; apply uniform() before adding a slope or falloff");
        }
        return Ranks.of(values);
    }

    private static double far(int draw) {
        return (Seeds.unit(0, draw) - 0.5) * REACH;
    }
}
