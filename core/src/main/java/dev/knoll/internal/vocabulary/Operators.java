package dev.knoll.internal.vocabulary;

import dev.knoll.internal.lower.Call;
import dev.knoll.internal.term.Op;
import dev.knoll.internal.term.Term;
import dev.knoll.internal.tree.Kind;
import dev.knoll.internal.tree.Slot;
import java.util.List;
import java.util.function.BinaryOperator;

/** The words behind a script's operators. {@code **} is {@code pow}, and {@code ?:} is {@code select}. */
final class Operators {
    private static final Slot A = Declare.field("a", "the left side");
    private static final Slot B = Declare.field("b", "the right side");
    private static final Slot ANY_A = Slot.argument("a", Kind.FIELD_OR_COLOR, A.doc());
    private static final Slot ANY_B = Slot.argument("b", Kind.FIELD_OR_COLOR, B.doc());
    private static final String NOISE = "perlin(scale: 48)";

    private Operators() {}

    static List<Word> words() {
        return List.of(
                operator("plus", "+", "The sum of two fields, or of two colours' light.", NOISE + " + x / 128")
                        .takes(ANY_A, ANY_B)
                        .rule(Declare.alike("a", "b"))
                        .givesAlike(call -> light(call, Term::plus)),
                operator(
                                "minus",
                                "-",
                                "The difference of two fields, or of two colours' light.",
                                NOISE + " - radius / 128")
                        .takes(ANY_A, ANY_B)
                        .rule(Declare.alike("a", "b"))
                        .givesAlike(call -> light(call, Term::minus)),
                operator(
                                "times",
                                "*",
                                "The product. A colour times a field is darker or brighter, and keeps its alpha.",
                                NOISE + " * x / 128")
                        .takes(ANY_A, ANY_B)
                        .givesAlike(call -> light(call, Term::times)),
                operator(
                                "div",
                                "/",
                                "The quotient: fainter where b is large, and without bound where b nears 0.",
                                NOISE + " / (1 + radius / 32)")
                        .takes(ANY_A, B)
                        .givesAlike(call -> light(call, Term::over)),
                operator(
                                "mod",
                                "%",
                                "The remainder, with the sign of the divisor: stripes with no break at zero.",
                                "(x + 20 * " + NOISE + ") % 32")
                        .takes(A, B)
                        .givesField(Operators::modulo),
                operator("negate", "-", "The field upside down.", "-cellular(scale: 40)")
                        .takes(Declare.F)
                        .givesField(call -> call.field("f").negated()),
                test("less", "<", NOISE + " < 0", Term::isLess),
                test("lessOrEqual", "<=", NOISE + " <= 0.3", (a, b) -> b.isAtLeast(a)),
                test("greater", ">", NOISE + " > 0", (a, b) -> b.isLess(a)),
                test("greaterOrEqual", ">=", NOISE + " >= 0.3", Term::isAtLeast),
                test("equal", "==", "floor(4 * " + NOISE + ") == 0", (a, b) -> a.apply(Op.EQUAL, b)),
                test("notEqual", "!=", "floor(4 * " + NOISE + ") != 0", (a, b) -> a.apply(Op.EQUAL, b)
                        .from(1)),
                operator("and", "&&", "1 where neither side is 0, else 0.", NOISE + " > 0 && radius < 100")
                        .takes(A, B)
                        .givesField(call -> call.field("a").select(truth(call.field("b")), call.constant(0))),
                operator("or", "||", "1 where either side is not 0, else 0.", NOISE + " > 0.3 || radius < 50")
                        .takes(A, B)
                        .givesField(call -> call.field("a").select(call.constant(1), truth(call.field("b")))),
                operator("not", "!", "1 where the field is 0, else 0.", "!(" + NOISE + " > 0.3)")
                        .takes(Declare.F)
                        .givesField(call -> call.field("f").isZero()));
    }

    private static Declare operator(String name, String symbol, String doc, String example) {
        return Declare.word(Family.OPERATORS, name, doc).operator(symbol).example(example);
    }

    private static Word test(String name, String symbol, String example, BinaryOperator<Term> test) {
        return operator(name, symbol, "1 where the comparison holds, else 0.", example)
                .takes(A, B)
                .givesField(call -> test.apply(call.field("a"), call.field("b")));
    }

    private static List<Term> light(Call call, BinaryOperator<Term> operation) {
        return Channels.light(call.channels("a"), call.channels("b"), operation);
    }

    private static Term truth(Term term) {
        boolean already = term.op() == Op.LESS || term.op() == Op.LESS_OR_EQUAL || term.op() == Op.EQUAL;
        return already ? term : term.isZero().from(1);
    }

    private static Term modulo(Call call) {
        Term a = call.field("a");
        Term b = call.field("b");
        boolean mustFit = call.repeats().drifts(a) && !b.varies() && b.value() != 0;
        return (mustFit ? call.repeats().wave(a, Math.abs(call.fix(b))) : a).apply(Op.MODULO, b);
    }
}
