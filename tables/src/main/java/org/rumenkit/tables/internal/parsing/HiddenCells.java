package org.rumenkit.tables.internal.parsing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.rumenkit.tables.internal.cells.CellText;
import org.rumenkit.tables.internal.columns.ExpectedColumns;
import org.rumenkit.tables.messages.Words;

/** Gathers the rows and columns of a table that are read though the user does not see them, to warn of them once. */
final class HiddenCells {
    private static final int NAMED_RUNS = 8;

    private record Run(int first, int last) {
        String inWords() {
            return first == last ? String.valueOf(first) : first + " to " + last;
        }
    }

    private final RawLine header;
    private final BitSet knownColumns = new BitSet();
    private final BitSet filledColumns = new BitSet();
    private final List<Run> runs = new ArrayList<>();
    private int rows;
    private int unnamedRows;

    HiddenCells(RawLine header, BitSet hiddenColumns, ExpectedColumns expected) {
        this.header = header;
        hiddenColumns.stream()
                .filter(position -> position < header.cells().length && expected.match(header.cell(position)) != null)
                .forEach(knownColumns::set);
    }

    void note(RawLine line, boolean hidden) {
        if (line.row() <= header.row() || line.comment() || CellText.saysNothing(line.cells())) {
            return;
        }
        for (int i = knownColumns.nextSetBit(0); i >= 0; i = knownColumns.nextSetBit(i + 1)) {
            if (!CellText.isMissing(line.cell(i))) {
                filledColumns.set(i);
            }
        }
        if (hidden) {
            add(line.row());
        }
    }

    private void add(int row) {
        rows++;
        int last = runs.size() - 1;
        if (last >= 0 && runs.get(last).last() == row - 1) {
            runs.set(last, new Run(runs.get(last).first(), row));
        } else if (runs.size() < NAMED_RUNS) {
            runs.add(new Run(row, row));
        } else {
            unnamedRows++;
        }
    }

    void warn(Consumer<String> warnings) {
        if (rows > 0) {
            List<String> named = new ArrayList<>(runs.stream().map(Run::inWords).toList());
            if (unnamedRows > 0) {
                named.add(unnamedRows + " more");
            }
            warnings.accept(
                    rows == 1
                            ? "Row " + named.get(0) + " is hidden or filtered out, but was read. Delete it if it should"
                                    + " not count, or else unhide it."
                            : "Rows " + Words.list(named) + " are hidden or filtered out, but were read. Delete those"
                                    + " that should not count, and unhide the others.");
        }
        List<String> columns = filledColumns.stream()
                .mapToObj(position -> CellText.letters(position) + " (" + CellText.quote(header.cell(position)) + ")")
                .toList();
        if (!columns.isEmpty()) {
            warnings.accept(
                    columns.size() == 1
                            ? "Column " + columns.get(0) + " is hidden, but was read. Delete it if it should not count,"
                                    + " or else unhide it."
                            : "Columns " + Words.list(columns) + " are hidden, but were read. Delete those that should"
                                    + " not count, and unhide the others.");
        }
    }
}
