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

    /** Mostly low, with rare high values: alpha is the scale and beta the shape. Both may be params. */
    public static Distribution weibull(Field alpha, Field beta) {
        return new Distribution("weibull", alpha, beta);
    }

    /** The bell curve. */
    public static Distribution normal(double mean, double sd) {
        return new Distribution("normal", Words.constants(mean, sd));
    }

    /** The bell curve, with params for its mean and standard deviation. */
    public static Distribution normal(Field mean, Field sd) {
        return new Distribution("normal", mean, sd);
    }

    /** Most common at 0, with a mean of 1 / rate. */
    public static Distribution exponential(double rate) {
        return new Distribution("exponential", Words.constants(rate));
    }

    /** Most common at 0, with a mean of 1 / rate. The rate is a param. */
    public static Distribution exponential(Field rate) {
        return new Distribution("exponential", rate);
    }

    /** Between two limits, and most common at a mode. */
    public static Distribution triangular(double low, double mode, double high) {
        return new Distribution("triangular", Words.constants(low, mode, high));
    }

    /** Between two limits, and most common at a mode. All three may be params. */
    public static Distribution triangular(Field low, Field mode, Field high) {
        return new Distribution("triangular", low, mode, high);
    }

    Value tree() {
        return tree;
    }
}
