package dev.knoll.internal.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
    private static final int MOST_LISTED = 12;

    private Spelling() {}

    /** The end of a message about an unknown name: "; did you mean 'x'?", else the known names if they are few. */
    public static String hint(String unknown, Collection<String> known) {
        return nearest(unknown, known)
                .map(name -> "; did you mean '" + name + "'?")
                .orElse(known.isEmpty() || known.size() > MOST_LISTED ? "" : "; use " + Phrases.oneOf(known));
    }

    /** The closest known name, if a slip of about one letter in three could explain the difference. */
    public static Optional<String> nearest(String unknown, Collection<String> known) {
        String typed = unknown.toLowerCase(Locale.ROOT);
        String best = null;
        int fewest = Math.max(1, (typed.length() + 1) / 3) + 1;
        for (String name : known) {
            if (Math.abs(name.length() - typed.length()) < fewest) {
                int edits = edits(typed, name.toLowerCase(Locale.ROOT));
                if (edits < fewest && edits < Math.max(typed.length(), name.length())) {
                    fewest = edits;
                    best = name;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** The Damerau-Levenshtein distance, in which swapping two neighbours is one edit. */
    private static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
