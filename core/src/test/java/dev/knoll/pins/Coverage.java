package dev.knoll.pins;

import dev.knoll.NoiseProgram;
import dev.knoll.internal.program.Declaration;
import dev.knoll.internal.program.OutputKind;
import dev.knoll.internal.tree.Arguments;
import dev.knoll.internal.tree.Node;
import dev.knoll.internal.tree.Signature;
import dev.knoll.internal.tree.Slot;
import dev.knoll.internal.tree.Value;
import dev.knoll.internal.vocabulary.Vocabulary;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Words, options and choices, as in "perlin", "perlin curve" and "perlin curve cubic". */
final class Coverage {
    private Coverage() {}

    static Set<String> ofVocabulary() {
        Set<String> declared = new TreeSet<>(Vocabulary.names());
        Vocabulary.words().forEach(word -> declare(word.signature(), declared));
        return declared;
    }

    static Set<String> ofOutputKinds() {
        Set<String> declared = new TreeSet<>();
        for (OutputKind kind : OutputKind.values()) {
            declare(kind.signature(), declared);
        }
        return declared;
    }

    static Set<String> usedBy(NoiseProgram program) {
        List<Arguments> outputs = program.world().program().outputs().stream()
                .map(Declaration::arguments)
                .toList();
        Set<String> used = new TreeSet<>();
        outputs.forEach(output -> use(output, used));
        Node.inOrder(outputs.stream().flatMap(output -> output.nodes().stream()).toList())
                .forEach(node -> use(node.arguments(), used));
        return used;
    }

    private static void declare(Signature signature, Set<String> declared) {
        declared.add(signature.name());
        for (Slot slot : signature.slots()) {
            declared.add(signature.name() + " " + slot.name());
            slot.choices().forEach(choice -> declared.add(signature.name() + " " + slot.name() + " " + choice));
        }
    }

    private static void use(Arguments arguments, Set<String> used) {
        String word = arguments.signature().name();
        used.add(word);
        arguments.given().forEach((slot, value) -> {
            used.add(word + " " + slot);
            if (value instanceof Value.Text choice) {
                used.add(word + " " + slot + " " + choice.value());
            }
        });
    }
}
