package dev.knoll.generator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The method around one pass, with a parameter for each array or number of its caller that the pass uses. */
final class PassMethod {
    /** HotSpot inlines no method with more bytes than this. Passes inlined into one caller would be too large together. */
    private static final int LONGEST_INLINED = 325;

    /** The fewest bytes that javac writes for an assertion. */
    private static final int ASSERTION_BYTES = 20;

    /** The name of the parameter that takes each of the caller's expressions. */
    private final Map<String, String> names = new LinkedHashMap<>();

    private final List<String> declarations = new ArrayList<>();

    /** The parameter for one of the caller's expressions. */
    String parameter(String type, String argument) {
        return names.computeIfAbsent(argument, key -> {
            String name = (type.endsWith("[]") ? "a" : "u") + declarations.size();
            declarations.add(type + " " + name);
            return name;
        });
    }

    /**
     * Adds the method to a file, unless it has one alike, and returns the call.
     *
     * @param body statements whose samples end at the parameter {@code to}
     * @param bytes the fewest bytes that javac writes for them
     * @param end the caller's expression for {@code to}
     */
    String define(SourceFile file, String stem, String body, int bytes, String end) {
        List<String> arrays =
                names.values().stream().filter(name -> name.startsWith("a")).toList();
        StringBuilder padding = new StringBuilder();
        for (int i = 0; bytes + i * ASSERTION_BYTES <= LONGEST_INLINED; i++) {
            padding.append(i == 0 ? "// These make the method too long to inline.\n" : "");
            padding.append("assert %s.length >= to;\n".formatted(arrays.get(i % arrays.size())));
        }
        String name = file.share(
                stem + "Pass",
                "private static void $name(%s, int to) {\n%s%s}"
                        .formatted(String.join(", ", declarations), padding, body));
        return name + "(" + String.join(", ", names.keySet()) + ", " + end + ");";
    }
}
