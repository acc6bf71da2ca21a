package dev.knoll.field;

import dev.knoll.internal.tree.Value;

/** How common each value should be, for {@link Field#distribute}. */
public final class Distribution {
    private final Value tree;

    private Distribution(String word, Field... numbers) {
        this.tree = Words.call(word, numbers);
    }

    /** Mostly low, with rare high values: alpha is the scale and beta the shape. */
    public static Distribution weibull(double alpha, double beta) {
        return new Distribution("weibull", Words.constants(alpha, beta));
    }

    /** The same, with params. */
    public static Distribution weibull(Field alpha, Field beta) {
        return new Distribution("weibull", alpha, beta);
    }

    /** The bell curve. */
    public static Distribution normal(double mean, double sd) {
        return new Distribution("normal", Words.constants(mean, sd));
    }

    /** The same, with params. */
    public static Distribution normal(Field mean, Field sd) {
        return new Distribution("normal", mean, sd);
    }

    /** Most common at 0, with a mean of 1 / rate. */
    public static Distribution exponential(double rate) {
        return new Distribution("exponential", Words.constants(rate));
    }

    /** The same, with a param. */
    public static Distribution exponential(Field rate) {
        return new Distribution("exponential", rate);
    }

    /** Between two limits, and most common at a mode. */
    public static Distribution triangular(double low, double mode, double high) {
        return new Distribution("triangular", Words.constants(low, mode, high));
    }

    /** The same, with params. */
    public static Distribution triangular(Field low, Field mode, Field high) {
        return new Distribution("triangular", low, mode, high);
    }

    Value tree() {
        return tree;
    }
}
