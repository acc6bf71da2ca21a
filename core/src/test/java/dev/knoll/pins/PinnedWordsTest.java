package dev.knoll.pins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knoll.internal.tree.Node;
import dev.knoll.internal.tree.Slot;
import dev.knoll.internal.tree.Value;
import dev.knoll.internal.vocabulary.Vocabulary;
import dev.knoll.internal.vocabulary.Word;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A new word, option or choice cannot be released without a pin. */
class PinnedWordsTest {
    @Test
    void thePinnedScriptUsesEveryWordOptionAndChoice() {
        List<Node> outputs = Pinned.load(Pinned.WORDS).world().program().outputs().stream()
                .flatMap(output -> output.arguments().given().values().stream())
                .filter(Node.class::isInstance)
                .map(Node.class::cast)
                .toList();
        Set<String> used = new HashSet<>();
        for (Node node : Node.inOrder(outputs)) {
            used.add(node.word());
            node.arguments().given().forEach((slot, value) -> {
                used.add(node.word() + " " + slot);
                if (value instanceof Value.Text choice) {
                    used.add(node.word() + " " + slot + " " + choice.value());
                }
            });
        }
        Set<String> declared = new HashSet<>(Vocabulary.names());
        for (Word word : Vocabulary.words()) {
            for (Slot slot : word.signature().slots()) {
                declared.add(word.name() + " " + slot.name());
                slot.choices().forEach(choice -> declared.add(word.name() + " " + slot.name() + " " + choice));
            }
        }
        declared.removeAll(used);
        assertThat(declared).as("what words.groovy lacks").isEmpty();
    }
}
