package dev.knoll.internal.vocabulary;

import static dev.knoll.internal.vocabulary.Declare.F;
import static dev.knoll.internal.vocabulary.Declare.field;

import dev.knoll.internal.lower.Call;
import dev.knoll.internal.noise.Maths;
import dev.knoll.internal.term.Op;
import dev.knoll.internal.term.Term;
import dev.knoll.internal.text.Phrases;
import java.util.List;
import java.util.function.BiFunction;

/** The functions of school mathematics, as GLSL names them. */
final class MathWords {
    private static final String NOISE = "perlin(scale: 48)";

    private MathWords() {}

    static List<Word> words() {
        return List.of(
                unary(
                        "abs",
                        "Folds negative values up: creases where the field crosses 0.",
                        "abs(" + NOISE + ")",
                        (call, f) -> f.abs()),
                unary(
                        "sign",
                        "-1 below 0, 1 above it and 0 at it: two flat tones.",
                        "sign(" + NOISE + ")",
                        (call, f) -> f.apply(Op.SIGN)),
                unary(
                        "floor",
                        "Rounds down to a whole number: flat steps.",
                        "floor(4 * " + NOISE + ")",
                        (call, f) -> call.repeats().fit(f, 1).floor()),
                unary(
                        "fract",
                        "What floor leaves over, from 0 up to 1: rings, as in wood.",
                        "fract(4 * " + NOISE + ")",
                        (call, f) -> call.repeats().wave(f, 1).apply(Op.MODULO, call.constant(1))),
                unary(
                        "sqrt",
                        "The square root: lifts small values. NaN below 0.",
                        "sqrt(abs(" + NOISE + "))",
                        (call, f) -> notNegative(call, f).sqrt()),
                unary(
                        "exp",
                        "e to the field: always positive, with tall rare peaks.",
                        "exp(2 * " + NOISE + ")",
                        (call, f) -> f.apply(Op.EXP)),
                unary(
                        "log",
                        "The natural logarithm: flattens large values. NaN below 0.",
                        "log(0.05 + cellular(scale: 40))",
                        (call, f) -> notNegative(call, f).apply(Op.LOG)),
                Declare.word(
                                Family.VALUES,
                                "pow",
                                "A power, also written **. Above 1 it deepens a field that runs from 0 to 1.")
                        .takes(F, field("exponent", "unless it is whole, the result is NaN where f is negative"))
                        .example("pow(cellular(scale: 40), 2.5)")
                        .givesField(MathWords::pow),
                unary(
                        "sin",
                        "The sine, of radians: bands, as in marble.",
                        "sin(x / 8 + 3 * " + NOISE + ")",
                        (call, f) -> call.repeats().wave(f, Maths.TAU).apply(Op.SIN)),
                unary(
                        "cos",
                        "The cosine, of radians: like sin, with a crest at 0.",
                        "cos(radius / 6)",
                        (call, f) -> call.repeats().wave(f, Maths.TAU).apply(Op.COS)),
                unary(
                        "tan",
                        "The tangent, of radians: stretches the extremes, without bound near PI / 2.",
                        "tan(1.2 * " + NOISE + ")",
                        MathWords::tan),
                Declare.word(Family.VALUES, "atan2", "The direction of a vector, from -PI to PI.")
                        .takes(field("y", "its y part"), field("x", "its x part"))
                        .example("atan2(" + NOISE + ", perlin(scale: 48, seed: 1))")
                        .givesField(call -> call.field("y").apply(Op.ATAN2, call.field("x"))),
                pair("min", "The lower of two fields: one carves into the other.", Op.MIN),
                pair("max", "The higher of two fields: one rises out of the other.", Op.MAX));
    }

    private static Word unary(String name, String doc, String example, BiFunction<Call, Term, Term> meaning) {
        return Declare.word(Family.VALUES, name, doc)
                .takes(F)
                .example(example)
                .givesField(call -> meaning.apply(call, call.field("f")));
    }

    private static Word pair(String name, String doc, Op op) {
        return Declare.word(Family.VALUES, name, doc)
                .takes(field("a", "one field"), field("b", "the other"))
                .example(name + "(" + NOISE + ", sin(x / 10) / 2)")
                .givesField(call -> call.field("a").apply(op, call.field("b")));
    }

    private static Term tan(Call call, Term f) {
        Term angle = call.repeats().wave(f, Math.PI);
        return angle.apply(Op.SIN).over(angle.apply(Op.COS));
    }

    private static Term pow(Call call) {
        Term exponent = call.field("exponent");
        boolean whole = !exponent.varies() && exponent.value() == Math.rint(exponent.value());
        return (whole ? call.field("f") : notNegative(call, call.field("f"))).pow(exponent);
    }

    private static Term notNegative(Call call, Term f) {
        double least = call.bounds(f).min();
        if (least < 0) {
            String depth = Double.isFinite(least) ? " (down to " + Phrases.number((float) least) + ")" : "";
            call.warn("the field may be negative" + depth + ", which gives NaN; use max(f, 0) or abs(f) first");
        }
        return f;
    }
}
