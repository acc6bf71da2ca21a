package dev.knoll.internal.shader;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The definitions that one output's function needs, each once and after those that it uses. */
final class Library {
    private final String owner;
    private final Map<String, String> definitions = new LinkedHashMap<>();
    private final Map<Object, String> ownNames = new LinkedHashMap<>();

    /** The owner is the output's identifier. */
    Library(String owner) {
        this.owner = owner;
    }

    /** Defines a name unless that is done, and returns it. In the code, {@code $name} stands for it. */
    String need(String name, Supplier<String> code) {
        if (!definitions.containsKey(name)) {
            // Writing the code adds what it uses, so that must come first.
            String text = code.get().replace("$name", name);
            definitions.put(name, text);
        }
        return name;
    }

    /** Defines a function that holds some data of this output, under a name that no other output's code has. */
    String own(String stem, Object data, Supplier<String> code) {
        int number = ownNames.size() + 1;
        return need(ownNames.computeIfAbsent(data, key -> stem + number + "_" + owner), code);
    }

    boolean has(String name) {
        return definitions.containsKey(name);
    }

    /** All the definitions, guarded so that the code of several outputs can share one shader. */
    String text() {
        StringBuilder text = new StringBuilder();
        definitions.forEach((name, code) -> text.append(
                Syntax.fill("#ifndef HAS_$name\n#define HAS_$name\n$code#endif\n\n", "name", name, "code", code)));
        return text.toString();
    }
}
