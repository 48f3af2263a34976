package org.rumenkit.tables.internal.cells;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Compares names as people type them, whatever their letter case, separators and small slips. */
public final class Spelling {
    private Spelling() {}

    /** The candidate that {@code typed} is most likely a slip for, if any is near enough to suggest. */
    public static Optional<String> nearest(String typed, Collection<String> candidates) {
        String key = key(typed);
        String best = null;
        int least = Math.max(1, Math.min(3, key.length() / 3)) + 1;
        for (String candidate : candidates) {
            String other = key(candidate);
            int distance = Math.abs(key.length() - other.length()) < least ? distance(key, other) : least;
            if (distance < least && distance < key.length()) {
                least = distance;
                best = candidate;
            }
        }
        if (best != null) {
            return Optional.of(best);
        }
        return candidates.stream()
                .filter(candidate -> holds(key(candidate), key) || holds(key, key(candidate)))
                .findFirst();
    }

    /** Whether {@code typed} is {@code word} but for a letter or, in a long word, two. */
    public static boolean isSlip(String typed, String word) {
        int most = word.length() < 8 ? 1 : 2;
        return Math.abs(typed.length() - word.length()) <= most && distance(typed, word) <= most;
    }

    private static boolean holds(String whole, String part) {
        return part.length() > 1 && ("_" + whole + "_").contains("_" + part + "_");
    }

    /** The form in which names are compared. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder();
        boolean gap = false;
        for (char c : CellText.strip(name).toLowerCase(Locale.ROOT).toCharArray()) {
            boolean separator = CellText.isSpace(c) || c == '-' || c == '_';
            if (!separator || !gap) {
                key.append(separator ? '_' : c);
            }
            gap = separator;
        }
        return key.toString();
    }

    /** The words of a heading in small letters without accents, with {@code pct} for a percent sign. */
    public static List<String> words(String heading) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        for (char c : (plain(heading).toLowerCase(Locale.ROOT) + " ").toCharArray()) {
            if (Character.isLetterOrDigit(c)) {
                // A Turkish keyboard makes a dotless i of a capital I.
                word.append(c == '\u0131' ? 'i' : c);
            } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
                if (!word.isEmpty()) {
                    words.add(word.toString());
                    word.setLength(0);
                }
                if (c == '%') {
                    words.add("pct");
                }
            }
        }
        return words;
    }

    private static String plain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~') {
                return Normalizer.normalize(text, Normalizer.Form.NFKD);
            }
        }
        return text;
    }

    /** Edit distance in which a swap of neighbours counts once. */
    private static int distance(String a, String b) {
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
