package dev.knoll.internal.vocabulary;

/** The groups in which the reference lists words. */
public enum Family {
    INPUTS,
    SOURCES,
    OPERATORS,
    OCTAVES,
    DOMAIN,
    REPEATS,
    VALUES,
    DISTRIBUTION,
    NEIGHBOURS,
    DERIVATIVES,
    COLOUR
}
