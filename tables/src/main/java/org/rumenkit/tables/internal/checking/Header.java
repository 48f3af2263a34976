package org.rumenkit.tables.internal.checking;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.internal.cells.CellText;
import org.rumenkit.tables.internal.cells.Spelling;
import org.rumenkit.tables.internal.columns.ColumnSpec;
import org.rumenkit.tables.internal.columns.ExpectedColumns;
import org.rumenkit.tables.internal.columns.Unit;
import org.rumenkit.tables.internal.files.RefusedFileException;
import org.rumenkit.tables.internal.parsing.HeaderSearch;
import org.rumenkit.tables.internal.parsing.LineReader;
import org.rumenkit.tables.internal.parsing.RawLine;

/** Ties the headings of a file to the declared columns. */
public final class Header {
    public static final int ABSENT = -1;

    private final RawLine line;
    private final List<ColumnSpec> columns = new ArrayList<>();
    private final int[] positions;
    private final int[] shifts;
    private final Map<String, Integer> slots = new HashMap<>();
    private boolean complete = true;

    /**
     * Reads up to the header, and a row of units below it.
     *
     * @param ahead gets the lines that were read past them
     */
    public static Header read(LineReader lines, Deque<RawLine> ahead, ExpectedColumns expected, Findings findings)
            throws IOException {
        HeaderSearch search = new HeaderSearch(expected);
        search.read(lines);
        RawLine found = search.header();
        if (found == null) {
            throw new RefusedFileException("The file is empty. It needs a header, with rows below it.");
        }
        ahead.addAll(search.below());
        RawLine below = ahead.isEmpty() ? lines.next() : ahead.remove();
        RawLine withUnits = below == null ? null : withUnits(found, below, expected, findings);
        if (below != null && withUnits == null) {
            ahead.addFirst(below);
        }
        Header header = new Header(withUnits == null ? found : withUnits, expected, findings);
        int wide = Math.max(2, CellText.filledCount(header.headings()));
        for (RawLine title : search.above()) {
            if (!header.columns.isEmpty() && CellText.filledCount(title.cells()) >= wide) {
                findings.warn("Ignored everything above the header, which is in row " + header.row() + ".");
                break;
            }
        }
        return header;
    }

    private Header(RawLine line, ExpectedColumns expected, Findings findings) {
        this.line = line;
        positions = new int[line.cells().length];
        shifts = new int[positions.length];
        List<String> unitless = new ArrayList<>();
        Set<String> unknown = new LinkedHashSet<>();
        for (int position = 0; position < positions.length; position++) {
            String heading = line.cells()[position];
            ExpectedColumns.Match match = expected.match(heading);
            if (match == null) {
                unknown.add(heading);
                continue;
            }
            ColumnSpec column = match.column();
            if (!match.unitStated() && column.unit().startsWith("g/kg")) {
                unitless.add(CellText.quote(heading) + " as " + column.unit());
            }
            Integer earlier = slots.putIfAbsent(column.name(), columns.size());
            if (earlier == null) {
                positions[columns.size()] = position;
                shifts[columns.size()] = match.shift();
                columns.add(column);
            } else {
                findings.fault(
                        line.row(),
                        column.name(),
                        "The header has this column twice, at " + CellText.letters(positions[earlier]) + " and "
                                + CellText.letters(position) + " (" + CellText.quote(line.cell(positions[earlier]))
                                + " and " + CellText.quote(heading) + "). Remove or rename one.");
            }
        }
        if (!unitless.isEmpty()) {
            findings.warn("The header gives no unit, so read " + String.join(", ", unitless) + ".");
        }
        unknown.remove("");
        List<String> absent = new ArrayList<>();
        for (ColumnSpec column : expected.columns()) {
            if (slots.putIfAbsent(column.name(), ABSENT) == null) {
                absent.add(column.name());
                if (column.isRequired()) {
                    complete = false;
                    findings.fault(
                            line.row(),
                            column.name(),
                            "This required column is missing. "
                                    + Spelling.nearest(column.name(), unknown)
                                            .map(near -> "Add it, or rename " + CellText.quote(near)
                                                    + " if that is the same quantity.")
                                            .orElse("Add it, with " + column.expectation() + " in each row."));
                }
            }
        }
        if (columns.isEmpty()) {
            findings.fault(
                    line.row(),
                    "No row has a known heading. Put a header above the values, with commas, semicolons"
                            + " or tabs between names from: " + String.join(", ", absent) + ".");
        } else if (!unknown.isEmpty()) {
            List<String> named = unknown.stream()
                    .map(heading -> CellText.quote(heading)
                            + expected.nearMiss(heading, absent)
                                    .map(reason -> " (" + reason + ")")
                                    .orElse(""))
                    .toList();
            findings.warn(
                    "Ignored the unknown column" + (named.size() == 1 ? " " : "s ") + String.join(", ", named) + ".");
        }
    }

    /** The header with the units that the line below it gives, or null if that line is no row of units. */
    private static @Nullable RawLine withUnits(
            RawLine header, RawLine below, ExpectedColumns expected, Findings findings) {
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
            boolean measure = Unit.of(words).isMeasure();
            boolean fits = expected.match(headings[i] + " " + cell) != null;
            boolean repeats = alone != null && Unit.of(words).shiftTo(Unit.of(alone.column())) == alone.shift();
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

    /** The headings as the file has them. */
    String[] headings() {
        return line.cells();
    }

    public int row() {
        return line.row();
    }

    /** The declared columns that the file has. A column's index here is its slot. */
    public List<ColumnSpec> columns() {
        return columns;
    }

    /** Whether it has every required column. */
    public boolean isComplete() {
        return complete;
    }

    public int position(int slot) {
        return positions[slot];
    }

    /** The power of ten that turns the values at a slot into the column's unit. */
    int shift(int slot) {
        return shifts[slot];
    }

    public int slot(ColumnSpec column) {
        Integer slot = slots.get(column.name());
        if (slot == null) {
            throw new IllegalArgumentException("The column " + column + " was not declared to this reader");
        }
        return slot;
    }
}
