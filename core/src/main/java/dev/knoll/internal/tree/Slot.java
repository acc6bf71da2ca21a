package dev.knoll.internal.tree;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One argument or option of a word.
 *
 * @param doc what it does to the picture
 * @param fallback the default, if there is one
 * @param allowed the numbers accepted; for coordinates, how many of them
 * @param alias another name for the same option
 */
public record Slot(
        String name,
        Kind kind,
        String doc,
        boolean positional,
        boolean required,
        @Nullable Value fallback,
        Allowed allowed,
        List<String> choices,
        @Nullable String alias) {

    /** A positional argument, required unless given a default. */
    public static Slot argument(String name, Kind kind, String doc) {
        return new Slot(name, kind, doc, true, true, null, Allowed.ANY, List.of(), null);
    }

    /** An option, written {@code name: value}, which may be left out. */
    public static Slot option(String name, Kind kind, String doc) {
        return new Slot(name, kind, doc, false, false, null, Allowed.ANY, List.of(), null);
    }

    /** An option that is a number. */
    public static Slot number(String name, double fallback, Allowed allowed, String doc) {
        return option(name, Kind.NUMBER, doc).within(allowed).orElse(fallback);
    }

    /** An option that is one of some words; the first is the default. */
    public static Slot choice(String name, List<String> choices, String doc) {
        return new Slot(name, Kind.CHOICE, doc, false, false, Value.of(choices.get(0)), Allowed.ANY, choices, null);
    }

    /** An option that is one of an enum's constants, written in lower case. */
    public static Slot choice(String name, Enum<?> fallback, String doc) {
        List<String> choices = Arrays.stream(fallback.getDeclaringClass().getEnumConstants())
                .map(Slot::spelling)
                .collect(Collectors.toList());
        return choice(name, choices, doc).orElse(Value.of(spelling(fallback)));
    }

    /** How an enum constant is written in a script. */
    public static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public Slot orElse(Value value) {
        return new Slot(name, kind, doc, positional, false, value, allowed, choices, alias);
    }

    public Slot orElse(double number) {
        return orElse(Value.of(number));
    }

    public Slot optional() {
        return new Slot(name, kind, doc, positional, false, fallback, allowed, choices, alias);
    }

    public Slot needed() {
        return new Slot(name, kind, doc, positional, true, null, allowed, choices, alias);
    }

    public Slot within(Allowed numbers) {
        return new Slot(name, kind, doc, positional, required, fallback, numbers, choices, alias);
    }

    public Slot alsoCalled(String otherName) {
        return new Slot(name, kind, doc, positional, required, fallback, allowed, choices, otherName);
    }
}
