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

    /** The survey's width: thousands of features even at a scale of 100,000. */
    private static final double REACH = 1e9;

    /** Surveying one kernel counts as this much toward the size limit. */
    private static final int COST = 40;

    private Uniform() {}

    static Term of(Call call) {
        // The survey ignores where the field is read, since that does not change a stationary field's distribution.
        Frame root = call.alone().frame();
        Frame plain = new Frame(root.axes(), call.frame().salt(), List.of());
        if (!call.bounds(call.in(plain).field("f")).isFinite()) {
            call.warn(
                    "the field has no bounds, so it may not look alike everywhere; apply uniform() before adding a slope or falloff");
        }
        // A fill has one time for all its points, so each point's own time is drawn from the low digits of its x.
        Term time = root.x().apply(Op.MODULO, call.constant(1)).times(REACH);
        Term surveyed = call.in(plain.with(3, time)).field("f");
        call.freezeParams(List.of(surveyed));
        Kernel ranks = call.remember(List.of("ranks", surveyed), Kernel.class, () -> survey(call, surveyed));
        return call.read(ranks, List.of(call.field("f")));
    }

    private static Kernel survey(Call call, Term field) {
        for (Term term : Terms.inOrder(List.of(field))) {
            call.charge(term.op() == Op.SOURCE ? (long) COST * term.layers().size() : 1);
        }
        float[] values = new float[SAMPLES];
        new Routine(List.of(field)).fill(far(0), far(1), far(2), 0, SAMPLES, Store.FLOATS, values);
        Arrays.sort(values);
        if (!Float.isFinite(values[0]) || !Float.isFinite(values[SAMPLES - 1])) {
            throw call.error("the field is NaN or infinite in places, so its values cannot be ranked");
        }
        if (values[0] == values[SAMPLES - 1]) {
            call.warn(
                    "far from the origin the field has one value only, so the result is flat; apply uniform() before any falloff or mask");
        }
        return Ranks.of(values);
    }

    private static double[] far(int axis) {
        double[] coordinates = new double[SAMPLES];
        Arrays.setAll(coordinates, i -> (Seeds.unit(axis, i) - 0.5) * REACH);
        return coordinates;
    }
}
