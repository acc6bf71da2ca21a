package dev.knoll.internal.shader;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes a script's names safe in GLSL. */
public final class Names {
    private Names() {}

    /**
     * A different identifier for each name, to follow a prefix that ends in an underscore. A name that is already fit
     * for that stays as it is.
     */
    public static Map<String, String> identifiers(List<String> names) {
        Set<String> taken = new HashSet<>(names);
        Map<String, String> identifiers = new HashMap<>();
        for (String name : names) {
            // GLSL reserves every name with two underscores in a row.
            String stem = name.replaceAll("[^A-Za-z0-9]+", "_").replaceAll("^_|_$", "");
            stem = stem.isEmpty() ? "unnamed" : stem;
            String identifier = stem;
            for (int copy = 2; !identifier.equals(name) && !taken.add(identifier); copy++) {
                identifier = stem + "_" + copy;
            }
            identifiers.put(name, identifier);
        }
        return identifiers;
    }

    /** A name in quotes, with nothing that could end or extend a comment, or that WebGL forbids in one. */
    public static String inComment(String name) {
        return "<" + name.replaceAll("[^A-Za-z0-9 ._-]", "?") + ">";
    }
}
