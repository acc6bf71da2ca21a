package dev.knoll.internal.vocabulary;

import dev.knoll.internal.lower.Call;
import dev.knoll.internal.lower.Placement;
import dev.knoll.internal.term.Term;
import dev.knoll.internal.tree.Allowed;
import dev.knoll.internal.tree.Kind;
import dev.knoll.internal.tree.Signature;
import dev.knoll.internal.tree.Slot;
import dev.knoll.internal.tree.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What all sources share: coordinates first, then {@code scale} or {@code frequency}, and {@code seed}. */
final class Sources {
    static final Slot SCALE = Slot.option("scale", Kind.NUMBERS, "the size of a feature; a list stretches each axis")
            .within(Allowed.SIZE)
            .orElse(Value.list(Value.of(1)));

    static final Slot FREQUENCY = Slot.option("frequency", Kind.NUMBERS, "features per unit: 1 / scale")
            .within(Allowed.SIZE);

    static final Slot SEED =
            Slot.option("seed", Kind.SEED, "each seed gives unrelated noise").orElse(new Value.Whole(0));

    private Sources() {}

    /** Starts the declaration of a source that exists in {@code least} to {@code most} dimensions. */
    static Declare declare(String name, int least, int most, String doc) {
        String unsaid = most == 1 ? "x" : "x, y";
        Slot coordinates = Slot.argument(
                        "at", Kind.COORDINATES, "the coordinates, any fields; " + unsaid + " if none are given")
                .within(Allowed.wholeBetween(least, most))
                .optional();
        return Declare.word(Family.SOURCES, name, doc)
                .takes(coordinates, SCALE, FREQUENCY, SEED)
                .rule(Signature.notBoth("scale", "frequency"))
                .readsCoordinates();
    }

    /** A source's meaning, from a rule that is handed its placement. */
    static Function<Call, Term> placed(Function<Placement, Term> rule) {
        return call ->
                rule.apply(new Placement(call, call.arguments().signature().name(), coordinates(call)));
    }

    private static List<Term> coordinates(Call call) {
        if (!call.has("at")) {
            int most = (int) call.arguments().signature().slot("at").allowed().max();
            return call.frame().axes().subList(0, Math.min(2, most));
        }
        List<Term> coordinates = new ArrayList<>();
        for (Value coordinate : call.arguments().items("at")) {
            coordinates.add(call.field("at", coordinate));
        }
        return coordinates;
    }
}
