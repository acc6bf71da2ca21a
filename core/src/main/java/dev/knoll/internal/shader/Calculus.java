package dev.knoll.internal.shader;

import dev.knoll.internal.noise.Orders;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** Partial derivatives written out as expressions in an offset {@code d}, by the rules of {@code Radial}. */
final class Calculus {
    private Calculus() {}

    /** Of room⁴, where the variable {@code room} is a squared radius less d². */
    static String falloff(Orders orders) {
        return falloff(4, orders);
    }

    /** The same for any power of {@code room}. */
    static String falloff(int power, Orders orders) {
        return radial(orders, m -> falling(power, m) * (m % 2 == 0 ? 1 : -1), m -> Syntax.power("room", power - m));
    }

    /** Of the length of d, given the variable {@code nearness}, which is one over that length. The order is at least 1. */
    static String distance(Orders orders) {
        return radial(orders, m -> falling(0.5, m), m -> Syntax.power("nearness", 2 * m - 1));
    }

    /** Of the ramp g · d times a weight, given the weight's own derivatives. */
    static String ramp(Orders orders, Function<Orders, String> weight) {
        List<String> terms = new ArrayList<>();
        terms.add("dot(g, d) * " + grouped(weight.apply(orders)));
        for (int axis = 0; axis < 4; axis++) {
            if (orders.get(axis) > 0) {
                int[] lower = {orders.x(), orders.y(), orders.z(), orders.w()};
                lower[axis]--;
                String rest = weight.apply(new Orders(lower[0], lower[1], lower[2], lower[3]));
                terms.add(Syntax.product(orders.get(axis), List.of("g." + Syntax.axis(axis), grouped(rest))));
            }
        }
        return String.join("\n            + ", terms);
    }

    static String grouped(String expression) {
        return expression.contains(" + ") || expression.contains(" - ") || expression.startsWith("-")
                ? "(" + expression + ")"
                : expression;
    }

    /** The profile's mth derivative in d² is its coefficient times its factor. */
    private static String radial(Orders orders, IntToDoubleFunction coefficientOf, IntFunction<String> factorOf) {
        int choices = 1;
        for (int axis = 0; axis < 4; axis++) {
            choices *= orders.get(axis) / 2 + 1;
        }
        List<String> terms = new ArrayList<>();
        for (int choice = 0; choice < choices; choice++) {
            List<String> factors = new ArrayList<>();
            double coefficient = 1;
            int m = orders.total();
            int rest = choice;
            for (int axis = 0; axis < 4; axis++) {
                int n = orders.get(axis);
                int k = rest % (n / 2 + 1);
                rest /= n / 2 + 1;
                m -= k;
                coefficient *= Math.scalb(falling(n, 2 * k) / falling(k, k), n - 2 * k);
                factors.add(Syntax.power("d." + Syntax.axis(axis), n - 2 * k));
            }
            coefficient *= coefficientOf.applyAsDouble(m);
            if (coefficient != 0) {
                factors.add(factorOf.apply(m));
                terms.add(Syntax.product(coefficient, factors));
            }
        }
        return Syntax.sum(terms);
    }

    /** n (n - 1) ... with {@code count} factors: what that many differentiations of a power n bring down. */
    static double falling(double n, int count) {
        double product = 1;
        for (int i = 0; i < count; i++) {
            product *= n - i;
        }
        return product;
    }
}
