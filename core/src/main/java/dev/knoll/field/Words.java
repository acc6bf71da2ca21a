package dev.knoll.field;

import dev.knoll.error.Location;
import dev.knoll.internal.tree.Node;
import dev.knoll.internal.tree.Slot;
import dev.knoll.internal.tree.Value;
import dev.knoll.internal.vocabulary.Vocabulary;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Calls words of the vocabulary on behalf of the typed classes. */
final class Words {
    private Words() {}

    static Node call(String word, Spatial<?>... arguments) {
        return call(word, Map.of(), arguments);
    }

    static Node call(String word, Map<String, Value> options, Spatial<?>... arguments) {
        return Vocabulary.word(word).call(list(arguments, Spatial::tree).values(), options, Location.NONE);
    }

    /** A copy of a word's node with some options set anew. */
    static Node with(Value node, Map<String, Value> options) {
        Node old = (Node) node;
        return Vocabulary.word(old.word()).node(old.arguments().with(options));
    }

    static <T> Value.Items list(T[] entries, Function<T, Value> toValue) {
        return new Value.Items(Arrays.stream(entries).map(toValue).collect(Collectors.toList()));
    }

    static Value list(Field... fields) {
        return list(fields, Field::tree);
    }

    static Field[] constants(double... numbers) {
        return Arrays.stream(numbers).mapToObj(Noise::constant).toArray(Field[]::new);
    }

    static Value choice(Enum<?> constant) {
        return Value.of(Slot.spelling(constant));
    }
}
