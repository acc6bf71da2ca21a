package dev.knoll.internal.vocabulary;

import dev.knoll.internal.lower.Call;
import dev.knoll.internal.term.Op;
import dev.knoll.internal.term.Term;
import dev.knoll.internal.text.Phrases;
import dev.knoll.internal.tree.Arguments;
import dev.knoll.internal.tree.Kind;
import dev.knoll.internal.tree.Slot;
import dev.knoll.internal.tree.Value;
import java.util.List;

/** What a field is a function of: the coordinates and the params. */
final class Inputs {
    private Inputs() {}

    static List<Word> words() {
        return List.of(
                axis(0, "x", "The coordinate that grows to the right.", "x"),
                axis(1, "y", "The coordinate that grows down an image, row by row.", "y"),
                axis(2, "z", "Height above the ground plane; 0 in a flat picture.", "perlin(x, y, z, scale: 48)"),
                axis(3, "t", "Time, in seconds in the viewer.", "sin(x / 12 + t)"),
                Declare.word(Family.INPUTS, "radius", "The distance of (x, y) from the origin.")
                        .example("radius")
                        .readsCoordinates()
                        .givesField(call -> call.frame()
                                .x()
                                .squared()
                                .plus(call.frame().y().squared())
                                .sqrt()),
                Declare.word(Family.INPUTS, "angle", "The direction of (x, y), from -PI to PI; 0 along x.")
                        .example("angle")
                        .readsCoordinates()
                        .givesField(call ->
                                call.frame().y().apply(Op.ATAN2, call.frame().x())),
                Declare.word(
                                Family.INPUTS,
                                "param",
                                "A number that stays adjustable: a slider in the viewer, a setting in a game.")
                        .takes(
                                Slot.argument("name", Kind.NAME, "what the slider and the game call it"),
                                Slot.argument("default", Kind.NUMBER, "its value until it is set"),
                                Slot.argument("range", Kind.RANGE, "the values that it may be set to"))
                        .rule(Inputs::checkParam)
                        .example("perlin(scale: param('size', 48, 8..200))")
                        .noMethod()
                        .givesField(Inputs::param));
    }

    private static Word axis(int axis, String name, String doc, String example) {
        return Declare.word(Family.INPUTS, name, doc)
                .example(example)
                .readsCoordinates()
                .givesField(call -> call.frame().axis(axis));
    }

    private static void checkParam(Arguments arguments) {
        List<Value> range = arguments.items("range");
        if (!(arguments.get("default") instanceof Value.Decimal start
                && range.get(0) instanceof Value.Decimal min
                && range.get(1) instanceof Value.Decimal max)) {
            throw arguments.error("its default and range must be plain numbers, not other params");
        }
        String written = Phrases.number(min.value()) + ".." + Phrases.number(max.value());
        if (min.value() >= max.value()) {
            throw arguments.error("the range " + written + " must run from a smaller number to a larger one");
        }
        if (start.value() < min.value() || start.value() > max.value()) {
            throw arguments.error("the default " + Phrases.number(start.value()) + " must lie in the range " + written);
        }
    }

    private static Term param(Call call) {
        String name = call.arguments().text("name");
        double value = call.settings().params().getOrDefault(name, call.number("default"));
        Term number = call.constant(value);
        return call.settings().symbolic().contains(name) ? number.graph().param(name, value) : number;
    }
}
