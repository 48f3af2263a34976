package org.rumenkit.tables.internal.parsing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.internal.cells.CellText;
import org.rumenkit.tables.internal.cells.Numeral;
import org.rumenkit.tables.internal.columns.ExpectedColumns;

/** Finds the first line at the top of a file that looks most like a header. It also tells which separator or sheet fits. */
public final class HeaderSearch {
    private static final int SEARCHED_LINES = 50;
    private static final int KNOWN_HEADING = CsvGuard.MAX_COLUMNS + 1;

    private final ExpectedColumns expected;
    private final List<RawLine> top = new ArrayList<>();
    private int best;
    private int bestScore;
    private @Nullable RawLine marked;
    private int markedAt;

    public HeaderSearch(ExpectedColumns expected) {
        this.expected = expected;
    }

    /** Reads up to a line that is surely the header, leaving out comments. After a failure, the lines before it count. */
    public void read(LineReader source) throws IOException {
        for (RawLine line = source.next(); line != null; line = source.next()) {
            if (line.comment()) {
                hold(line);
                // A spreadsheet error such as #N/A is no comment, and must get its fault.
                if (bestScore > 0 && CellText.error(line.cell(0)) != null) {
                    top.add(line);
                }
                continue;
            }
            int score = scoreOf(line);
            // With no known heading to go by, a row that is too wide must not beat the first real row.
            if (score > bestScore && (score >= KNOWN_HEADING || bestScore < 2)) {
                bestScore = score;
                best = top.size();
            }
            top.add(line);
            if (top.size() == SEARCHED_LINES || score >= 2 * KNOWN_HEADING) {
                break;
            }
        }
        if (marked != null && bestScore < 2 * KNOWN_HEADING) {
            top.add(markedAt, marked);
            best = markedAt;
            bestScore = scoreOf(marked);
        }
    }

    /** A header may start with #, as a column of row numbers does. It counts if no other line is surely the header. */
    private void hold(RawLine comment) {
        String[] cells = Arrays.stream(comment.cells())
                .map(cell -> CellText.strip(cell.replace("\"", "")))
                .toArray(String[]::new);
        RawLine line = new RawLine(comment.row(), cells, false);
        if (scoreOf(line) >= 2 * KNOWN_HEADING) {
            marked = line;
            markedAt = top.size();
        }
    }

    /** Known headings count first, and the number of cells breaks a tie. */
    private int scoreOf(RawLine line) {
        int filled = CellText.filledCount(line.cells());
        int known = 0;
        for (String cell : expected.renamed(line.cells())) {
            known += expected.match(cell) == null ? 0 : 1;
        }
        // Below a header that is not understood, a row of values may hold a word such as Forage.
        RawLine above = header();
        boolean values = known <= 2
                && above != null
                && hasNumber(line)
                && !hasNumber(above)
                && CellText.filledCount(above.cells()) >= filled;
        return filled + (values ? 0 : known * KNOWN_HEADING);
    }

    private static boolean hasNumber(RawLine line) {
        return Arrays.stream(line.cells()).anyMatch(cell -> Numeral.of(cell).isNumber());
    }

    /** How much the header looks like one, or 0 in an empty file. */
    int score() {
        return bestScore;
    }

    /** Null in an empty file. */
    public @Nullable RawLine header() {
        return top.isEmpty() ? null : top.get(best);
    }

    public List<RawLine> above() {
        return top.subList(0, best);
    }

    /** The lines that were read past the header. */
    public List<RawLine> below() {
        return top.isEmpty() ? top : top.subList(best + 1, top.size());
    }
}
