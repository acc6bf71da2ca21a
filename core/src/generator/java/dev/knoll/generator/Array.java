package dev.knoll.generator;

/** Java expressions for an array and for a place in it, which is usually that of sample {@code i}. */
record Array(Type type, String expression, String index) {
    Array(Type type, String expression) {
        this(type, expression, "i");
    }

    Array at(String place) {
        return new Array(type, expression, place);
    }
}
