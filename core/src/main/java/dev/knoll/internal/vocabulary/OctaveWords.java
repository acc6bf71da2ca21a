package dev.knoll.internal.vocabulary;

import dev.knoll.internal.lower.Call;
import dev.knoll.internal.term.Term;
import dev.knoll.internal.tree.Allowed;
import dev.knoll.internal.tree.Kind;
import dev.knoll.internal.tree.Limits;
import dev.knoll.internal.tree.Signature;
import dev.knoll.internal.tree.Slot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** Sums of a field at ever finer scales. */
final class OctaveWords {
    private OctaveWords() {}

    static List<Word> words() {
        return List.of(
                octaves("fbm", "Adds finer and fainter copies of a field: natural detail, as in hills and clouds.")
                        .givesField(call -> sum(call, octave -> octave)),
                octaves("turbulence", "Octaves of the field's absolute value, from 0 to 1: puffs between dark creases.")
                        .givesField(call -> sum(call, Term::abs)),
                octaves("billow", "Turbulence stretched over -1 to 1: rounded lumps with sharp valleys.")
                        .givesField(call -> sum(call, Term::abs).times(2).minus(1)),
                octaves("ridged", "Octaves of (1 - |f|)², stretched over -1 to 1: sharp crests above broad valleys.")
                        .givesField(
                                call -> sum(call, octave -> octave.abs().from(1).squared())
                                        .times(2)
                                        .minus(1)),
                octaves(
                                "eroded",
                                "Octaves that fade where the ground is already steep, after Inigo Quilez: smooth flanks, rough tops.")
                        .takes(Slot.number(
                                "erosion", 1, Allowed.NOT_NEGATIVE, "how much slope damps detail; 0 is plain fbm"))
                        .givesField(OctaveWords::eroded));
    }

    private static Declare octaves(String name, String doc) {
        return Declare.word(Family.OCTAVES, name, doc)
                .takes(
                        Declare.F,
                        Slot.number(
                                "octaves",
                                4,
                                Allowed.wholeBetween(1, Limits.OCTAVES),
                                "how many copies; more gives finer detail"),
                        Slot.number(
                                        "persistence",
                                        0.5,
                                        Allowed.between(0, 10),
                                        "each copy's strength against the last; higher is rougher")
                                .alsoCalled("gain"),
                        Slot.number(
                                "lacunarity",
                                2,
                                Allowed.between(0, 100).butNotZero(),
                                "how much finer each copy is than the last"),
                        Slot.option(
                                        "weights",
                                        Kind.NUMBERS,
                                        "each copy's strength, in place of octaves and persistence")
                                .within(Allowed.between(0, 1e30)))
                .rule(Signature.notBoth("weights", "octaves"))
                .rule(Signature.notBoth("weights", "persistence"))
                .rule(arguments -> {
                    if (arguments.has("weights") && arguments.items("weights").size() > Limits.OCTAVES) {
                        throw arguments.error("'weights' must list from 1 to " + Limits.OCTAVES + " octaves");
                    }
                })
                .example("perlin(scale: 96)." + name + "(octaves: 5)");
    }

    private static Term sum(Call call, UnaryOperator<Term> shape) {
        List<Term> weights = weights(call);
        List<Term> octaves = new ArrayList<>();
        for (Call octave : calls(call, weights.size())) {
            octaves.add(shape.apply(octave.field("f")));
        }
        return WeightedMean.of(octaves, weights);
    }

    /** Each octave is divided by 1 + erosion × |the summed slopes so far|², slopes being per feature and not per unit. */
    private static Term eroded(Call call) {
        List<Term> weights = weights(call);
        double size = call.featureSize("f");
        Term erosion = call.field("erosion").times(size * size);
        List<Term> slopes = new ArrayList<>(Collections.nCopies(call.uses("f", 2) ? 3 : 2, call.constant(0)));
        List<Term> octaves = new ArrayList<>();
        for (Call octave : calls(call, weights.size())) {
            Term steepness = call.constant(0);
            for (int axis = 0; axis < slopes.size(); axis++) {
                slopes.set(axis, slopes.get(axis).plus(octave.derivative("f", axis)));
                steepness = steepness.plus(slopes.get(axis).squared());
            }
            octaves.add(octave.field("f").over(erosion.times(steepness).plus(1)));
        }
        return WeightedMean.of(octaves, weights);
    }

    private static List<Call> calls(Call call, int count) {
        List<Call> octaves = new ArrayList<>();
        Term frequency = call.constant(1);
        for (int octave = 0; octave < count; octave++) {
            octaves.add(call.in(call.frame().scaled(frequency).salted("octave", octave)));
            frequency = frequency.times(call.field("lacunarity"));
        }
        return octaves;
    }

    private static List<Term> weights(Call call) {
        List<Term> weights = new ArrayList<>();
        if (call.has("weights")) {
            call.arguments().items("weights").forEach(weight -> weights.add(call.field("weights", weight)));
            if (weights.stream().allMatch(weight -> weight.value() == 0)) {
                throw call.error("at least one of the 'weights' must be above 0");
            }
            return weights;
        }
        Term weight = call.constant(1);
        for (int octave = call.whole("octaves"); octave > 0; octave--) {
            weights.add(weight);
            weight = weight.times(call.field("persistence"));
        }
        return weights;
    }
}
