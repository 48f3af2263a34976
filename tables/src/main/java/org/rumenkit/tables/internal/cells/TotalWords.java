package org.rumenkit.tables.internal.cells;

import java.util.List;
import java.util.Set;

/** The words by which people name a row that is the sum of others. */
public final class TotalWords {
    private static final Set<String> TOTALS = Set.of(
            "total", "totals", "totaal", "totale", "totalen", "sum", "som", "subtotal", "subtotaal", "eindtotaal");
    private static final Set<String> OF_TOTALS =
            Set.of("grand", "ration", "rantsoen", "diet", "intake", "opname", "dm", "ds", "dmi", "kg");
    private static final int TOTA = 't' << 24 | 'o' << 16 | 't' << 8 | 'a';
    private static final int LONGEST_TOTAL = 24;

    private TotalWords() {}

    /** Whether a name starts or ends with such a word, which is a sign but no proof. */
    public static boolean edges(String name) {
        List<String> words = Spelling.words(name);
        return !words.isEmpty()
                && !words.contains("mixed")
                && !words.contains("gemengd")
                && (TOTALS.contains(words.get(0))
                        || TOTALS.contains(words.get(words.size() - 1))
                        || words.get(0).equals("sub"));
    }

    /** Whether a cell says Total and no more. */
    public static boolean only(String cell) {
        if (cell.length() < 3 || cell.length() > LONGEST_TOTAL || cell.charAt(0) < 'A' || !mayBeTotal(cell)) {
            return false;
        }
        List<String> words = Spelling.words(cell);
        return words.stream().anyMatch(TOTALS::contains)
                && words.stream().allMatch(word -> TOTALS.contains(word) || OF_TOTALS.contains(word));
    }

    /** Spares nearly every cell of a long table the splitting into words. */
    private static boolean mayBeTotal(String cell) {
        int lastFour = 0;
        for (int i = 0; i < cell.length(); i++) {
            lastFour = lastFour << 8 | ((cell.charAt(i) | ' ') & 0xFF);
            if (lastFour == TOTA) {
                return true;
            }
        }
        return cell.length() <= 4 && (cell.charAt(0) | ' ') == 's';
    }
}
