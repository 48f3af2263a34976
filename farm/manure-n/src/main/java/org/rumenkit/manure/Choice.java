package org.rumenkit.manure;

import java.util.List;
import java.util.stream.Collectors;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;

/** A column that takes one of a few words. */
final class Choice {
    private static final List<List<String>> YES_NO = List.of(
            List.of("yes", "ja", "y", "j", "true", "waar", "1"), List.of("no", "nee", "n", "false", "onwaar", "0"));

    static final Choice MANURE = new Choice(
            Columns.MANURE,
            List.of(
                    List.of("slurry", "drijfmest"),
                    List.of("solid", "solid manure", "vast", "vaste mest"),
                    List.of("anaerobic", "anaeroob"),
                    List.of("aerobic", "aeroob")));
    static final Choice OUTDOOR_RUN = new Choice(Columns.OUTDOOR_RUN, YES_NO);
    static final Choice DEROGATION = new Choice(Columns.DEROGATION, YES_NO);
    static final Choice LIQUID = new Choice(
            Columns.LIQUID, List.of(List.of("added", "bij mest", "toegevoegd"), List.of("removed", "afgevoerd")));

    private final Column column;
    /** Each word, followed by its other spellings. */
    private final List<List<String>> words;

    private Choice(Column column, List<List<String>> words) {
        this.column = column;
        this.words = words;
    }

    /** Returns all spellings of a word; none for an empty one. */
    List<String> spellings(String word) {
        return words.stream()
                .filter(spellings -> spellings.contains(word))
                .findFirst()
                .orElse(List.of());
    }

    /** Returns the word in a row; empty for a blank cell, and for any other word, which is a fault. */
    String of(Row row) {
        if (!row.has(column)) {
            return "";
        }
        String typed = Spelling.key(row.text(column));
        for (List<String> spellings : words) {
            if (spellings.contains(typed)) {
                return spellings.get(0);
            }
        }
        row.fault(
                column,
                Spelling.quote(row.text(column)) + " is not known. Enter one of: "
                        + words.stream().map(spellings -> spellings.get(0)).collect(Collectors.joining(", ")) + ".");
        return "";
    }
}
