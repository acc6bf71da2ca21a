package dev.knoll.internal.vocabulary;

import dev.knoll.internal.lower.Call;
import dev.knoll.internal.lower.Frame;
import dev.knoll.internal.noise.Ranks;
import dev.knoll.internal.term.Term;
import java.util.Arrays;
import java.util.List;

/** Learns a field's distribution from a {@link Survey}, and maps each value to its rank. */
final class Uniform {
    /** The survey's Kolmogorov-Smirnov error is about 0.87 / sqrt(POINTS) = 0.005. */
    private static final int POINTS = 1 << 15;

    private Uniform() {}

    static Term of(Call call) {
        Frame surveyed = Survey.frame(call, call.frame().salt());
        Frame everywhere = surveyed.with(3, call.alone().frame().axis(3));
        if (!call.bounds(call.in(everywhere).field("f")).isFinite()) {
            call.warn("the field has no bounds, so it may not look alike everywhere; apply uniform() before adding"
                    + " a slope or falloff");
        }
        Ranks ranks = Survey.of(call, call.in(surveyed).field("f"), POINTS, Ranks.class, values -> ranks(call, values));
        return call.read(ranks, List.of(call.field("f")));
    }

    private static Ranks ranks(Call call, float[] values) {
        Arrays.sort(values);
        if (!Float.isFinite(values[0]) || !Float.isFinite(values[POINTS - 1])) {
            throw call.error("the field is NaN or infinite in places, so its values cannot be ranked");
        }
        if (values[0] == values[POINTS - 1]) {
            call.warn("far from the origin the field has one value only, so the result is flat; apply uniform()"
                    + " before any falloff or mask");
        }
        return Ranks.of(values);
    }
}
