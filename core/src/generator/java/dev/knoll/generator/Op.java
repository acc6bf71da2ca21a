package dev.knoll.generator;

/** What a value is computed by. */
enum Op {
    CONSTANT,
    /** A Java expression of the method's parameters, the same for every sample. */
    UNIFORM,
    /** The sample's place in an {@link Array}. */
    LOAD,
    /** A Java expression of other values, which has no vector form. */
    CALL,
    /** Its input, which seldom changes from one sample to the next. */
    KEY,
    /** Its input at the middle sample of a run. */
    MIDDLE,
    /** The largest of its input over a run, and at least zero. */
    MOST,
    /** The number of a term in the {@link #SUM}. */
    INDEX,
    /** Its input at each {@link #INDEX}, added in order. */
    SUM,
    /** The second input where the first is positive, and elsewhere zero without computing it. */
    IF_POSITIVE,
    /** The second input, which is zero where the first is not positive, so that a branch round it is optional. */
    ZERO_UNLESS_POSITIVE,
    /** The same bits in the other type of that width. */
    REINTERPRET,
    /** A Java cast. */
    CONVERT,
    NEG,
    ABS,
    SQRT,
    /** Only in the scalar forms. */
    FLOOR,
    MIN,
    MAX,
    ADD("+"),
    SUB("-"),
    MUL("*"),
    DIV("/"),
    AND("&"),
    OR("|"),
    XOR("^"),
    LSHL("<<"),
    ASHR(">>"),
    LSHR(">>>");

    /** Its infix operator in Java, or nothing. Arithmetic is named as in {@code VectorOperators}. */
    final String symbol;

    Op() {
        this("");
    }

    Op(String symbol) {
        this.symbol = symbol;
    }

    boolean isShift() {
        return this == LSHL || this == ASHR || this == LSHR;
    }
}
