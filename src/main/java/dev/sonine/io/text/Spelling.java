package dev.sonine.io.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Suggests what a misspelt word should have been. */
public final class Spelling {
    private static final int LONGEST_WORD = 40;

    private Spelling() {}

    /** The end of a message: the nearest known word if one is near, or else all of them. */
    public static String hint(String word, Collection<String> known) {
        String typed = word.substring(0, Math.min(word.length(), LONGEST_WORD)).toLowerCase(Locale.ROOT);
        return known.stream()
                .filter(candidate -> distance(typed, candidate) <= Math.max(1, candidate.length() / 3)
                        || (typed.length() > 2 && (candidate.startsWith(typed) || typed.startsWith(candidate))))
                .min(Comparator.comparingInt(candidate -> distance(typed, candidate)))
                .map(candidate -> "did you mean '" + candidate + "'?")
                .orElse("the choices are " + String.join(", ", known));
    }

    /** Insertions, deletions, substitutions and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int substitution = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(substitution, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
