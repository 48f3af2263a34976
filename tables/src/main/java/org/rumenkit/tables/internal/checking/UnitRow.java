package org.rumenkit.tables.internal.checking;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.internal.cells.CellText;
import org.rumenkit.tables.internal.cells.Spelling;
import org.rumenkit.tables.internal.columns.ExpectedColumns;
import org.rumenkit.tables.internal.columns.Unit;
import org.rumenkit.tables.internal.parsing.RawLine;

/** Reads a row of units below the header. */
final class UnitRow {
    private UnitRow() {}

    /** The header with the units that the line below it gives, or null if that line is no row of units. */
    static @Nullable RawLine joined(RawLine header, RawLine below, ExpectedColumns expected, Findings findings) {
        String[] headings = header.cells().clone();
        Map<String, String> conflicts = new LinkedHashMap<>();
        boolean found = false;
        for (int i = 0; i < headings.length; i++) {
            String cell = below.cell(i);
            List<String> words = Spelling.words(cell);
            if (CellText.isMissing(cell) || List.of("unit", "units", "eenheid").contains(String.join("", words))) {
                continue;
            }
            ExpectedColumns.Match alone = expected.match(headings[i]);
            boolean value = !words.isEmpty() && Character.isDigit(words.get(0).charAt(0)) && !cell.contains("/");
            if (value || (alone != null && !alone.column().isNumber())) {
                return null;
            }
            Unit unit = Unit.of(words);
            boolean measure = unit.isMeasure();
            boolean fits = expected.match(headings[i] + " " + cell) != null;
            boolean repeats = alone != null
                    && unit.shiftTo(Unit.of(alone.column())) == alone.shift()
                    && unit.factor() == Unit.of(Spelling.words(headings[i])).factor();
            if (alone != null
                    && measure
                    && !fits
                    && !repeats
                    && !alone.column().unit().isEmpty()) {
                conflicts.put(
                        alone.column().name(),
                        "The unit " + CellText.quote(cell) + " does not fit the heading above it. Give "
                                + alone.column().unit() + ", or remove this row.");
            } else if (alone == null || fits) {
                headings[i] += " " + cell;
            }
            found |= measure && (alone != null || fits);
        }
        if (found) {
            conflicts.forEach((column, message) -> findings.fault(below.row(), column, message));
        }
        return found ? new RawLine(header.row(), headings, false) : null;
    }
}
