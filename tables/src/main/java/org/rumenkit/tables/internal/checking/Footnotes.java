package org.rumenkit.tables.internal.checking;

import java.util.List;
import java.util.Set;
import org.rumenkit.tables.internal.cells.CellText;
import org.rumenkit.tables.internal.cells.Numeral;
import org.rumenkit.tables.internal.cells.Spelling;
import org.rumenkit.tables.internal.cells.TotalWords;
import org.rumenkit.tables.internal.columns.ColumnSpec;
import org.rumenkit.tables.internal.parsing.RawLine;

/** Tells the notes and totals that people put below a table from its rows. A row that lacks a value is neither. */
final class Footnotes {
    private static final Set<String> LABELS = Set.of(
            "source", "sources", "bron", "note", "notes", "nb", "opm", "opmerking", "opmerkingen", "toelichting");
    private static final Set<String> LEGENDS = Set.of("legend", "legenda", "key", "abbreviations", "afkortingen");
    private static final int WORDS_IN_SENTENCE = 5;

    private final Header header;

    Footnotes(Header header) {
        this.header = header;
    }

    /** Whether a line reads as a note. {@code apart} says that an empty row or another note stands above it. */
    boolean isNote(RawLine line, boolean apart) {
        String[] cells = line.cells();
        int filled = CellText.filledCount(cells);
        boolean ragged = cells.length != header.headings().length;
        if (filled > 1 && !apart && !ragged) {
            return false;
        }
        int at = 0;
        while (cells[at].isEmpty()) {
            at++;
        }
        String first = cells[at];
        List<String> words = Spelling.words(first);
        if (first.startsWith("*") || (first.contains(":") && !words.isEmpty() && LABELS.contains(words.get(0)))) {
            return true;
        }
        boolean sentence = words.size() >= WORDS_IN_SENTENCE || first.contains(":") || first.endsWith(".");
        return !hasNumber(line)
                && (filled == 1
                        ? apart || sentence
                        : ragged ? sentence || (apart && words.size() > 2) : first.endsWith(":"));
    }

    /** Whether a line explains a term, below a first note that is a heading such as {@code Legenda}. */
    boolean isInLegend(RawLine line, RawLine firstNote) {
        List<String> heading = Spelling.words(String.join(" ", firstNote.cells()));
        return heading.size() == 1
                && (LEGENDS.contains(heading.get(0)) || LABELS.contains(heading.get(0)))
                && !hasNumber(line);
    }

    private boolean hasNumber(RawLine line) {
        for (int slot = 0; slot < header.columns().size(); slot++) {
            if (header.columns().get(slot).isNumber()
                    && Numeral.of(line.cell(header.position(slot))).isNumber()) {
                return true;
            }
        }
        return false;
    }

    /** The slot of the cell that calls this line a total, or {@link Header#ABSENT}. */
    int total(RawLine line) {
        for (int slot = 0; slot < header.columns().size(); slot++) {
            if (TotalWords.only(line.cell(header.position(slot)))
                    && names(header.columns().get(slot))) {
                return slot;
            }
        }
        return Header.ABSENT;
    }

    /** Whether a column names its rows, rather than remarks on them. */
    static boolean names(ColumnSpec column) {
        return !List.of("note", "source").contains(column.name());
    }
}
