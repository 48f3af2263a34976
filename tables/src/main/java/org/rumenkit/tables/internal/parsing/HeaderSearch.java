package org.rumenkit.tables.internal.parsing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.internal.cells.CellText;
import org.rumenkit.tables.internal.columns.ExpectedColumns;

/** Finds the first line at the top of a file that looks most like a header. It also tells which separator or sheet fits. */
public final class HeaderSearch {
    private static final int SEARCHED_LINES = 50;
    private static final int KNOWN_HEADING = CsvGuard.MAX_COLUMNS + 1;

    private final ExpectedColumns expected;
    private final List<RawLine> top = new ArrayList<>();
    private int best;
    private int bestScore;

    public HeaderSearch(ExpectedColumns expected) {
        this.expected = expected;
    }

    /** Reads up to a line that is surely the header, leaving out comments. After a failure, the lines before it count. */
    public void read(LineReader source) throws IOException {
        for (RawLine line = source.next(); line != null; line = source.next()) {
            if (line.comment()) {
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
                return;
            }
        }
    }

    /** Known headings count first, and the number of cells breaks a tie. */
    private int scoreOf(RawLine line) {
        int score = CellText.filledCount(line.cells());
        for (String cell : line.cells()) {
            score += expected.match(cell) == null ? 0 : KNOWN_HEADING;
        }
        return score;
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
