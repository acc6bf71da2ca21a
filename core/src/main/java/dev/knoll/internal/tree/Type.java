package dev.knoll.internal.tree;

/** What a node stands for. */
public enum Type {
    FIELD("a field"),
    COLOR("a colour"),
    DISTRIBUTION("a distribution");

    private final String phrase;

    Type(String phrase) {
        this.phrase = phrase;
    }

    public String describe() {
        return phrase;
    }
}
