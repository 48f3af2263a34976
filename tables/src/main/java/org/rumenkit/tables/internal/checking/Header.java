package org.rumenkit.tables.internal.checking;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.internal.cells.CellText;
import org.rumenkit.tables.internal.cells.Spelling;
import org.rumenkit.tables.internal.columns.ColumnSpec;
import org.rumenkit.tables.internal.columns.ExpectedColumns;
import org.rumenkit.tables.internal.files.RefusedFileException;
import org.rumenkit.tables.internal.parsing.HeaderSearch;
import org.rumenkit.tables.internal.parsing.LineReader;
import org.rumenkit.tables.internal.parsing.RawLine;
import org.rumenkit.tables.messages.TableAdvice;

/** Ties the headings of a file to the declared columns. */
public final class Header {
    public static final int ABSENT = -1;

    private static final int REMEMBERED = 256;

    private record Known(ColumnSpec column, int slot) {}

    private final @Nullable Known[] known = new Known[REMEMBERED];
    private final RawLine line;
    private final List<ColumnSpec> columns = new ArrayList<>();
    private final int[] positions;
    private final int[] shifts;
    private final double[] factors;
    private final MappedHeader mapped;
    private final List<ExpectedColumns.Match> matches = new ArrayList<>();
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
        MappedHeader mapped = new MappedHeader(found, expected, findings);
        ahead.addAll(search.below());
        RawLine below = ahead.isEmpty() ? lines.next() : ahead.remove();
        RawLine withUnits = below == null ? null : UnitRow.joined(mapped.renamed(), below, expected, findings);
        if (below != null && withUnits == null) {
            ahead.addFirst(below);
        }
        Header header = new Header(withUnits == null ? mapped.renamed() : withUnits, mapped, expected, findings);
        int wide = Math.max(2, CellText.filledCount(header.headings()));
        for (RawLine title : search.above()) {
            if (!header.columns.isEmpty() && CellText.filledCount(title.cells()) >= wide) {
                findings.warn("Ignored everything above the header, which is in row " + header.row() + ".");
                break;
            }
        }
        return header;
    }

    private Header(RawLine line, MappedHeader mapped, ExpectedColumns expected, Findings findings) {
        this.line = line;
        this.mapped = mapped;
        positions = new int[line.cells().length];
        Set<String> unknown = new LinkedHashSet<>();
        for (int position = 0; position < positions.length; position++) {
            ExpectedColumns.Match match = expected.match(line.cell(position));
            if (match == null) {
                unknown.add(line.cell(position));
            } else {
                add(match, position, findings);
            }
        }
        shifts = matches.stream().mapToInt(ExpectedColumns.Match::shift).toArray();
        factors = matches.stream().mapToDouble(ExpectedColumns.Match::factor).toArray();
        List<String> unitless = new ArrayList<>();
        for (int slot = 0; slot < columns.size(); slot++) {
            if (!matches.get(slot).unitStated() && columns.get(slot).unit().startsWith("g/kg")) {
                unitless.add(CellText.quote(heading(slot)) + " as "
                        + columns.get(slot).unit());
            }
        }
        if (!unitless.isEmpty()) {
            findings.warn("The header gives no unit, so read " + String.join(", ", unitless) + ".");
        }
        unknown.remove("");
        reportGaps(unknown, expected, findings);
    }

    private void add(ExpectedColumns.Match match, int position, Findings findings) {
        Integer slot = slots.putIfAbsent(match.column().name(), columns.size());
        if (slot == null) {
            positions[columns.size()] = position;
            matches.add(match);
            columns.add(match.column());
            return;
        }
        String earlier = CellText.quote(heading(slot));
        String later = CellText.quote(line.cell(position));
        int lead = rank(match, line.cell(position)) - rank(matches.get(slot), heading(slot));
        if (lead == 0) {
            findings.fault(
                    line.row(),
                    match.column().name(),
                    "The header has this column twice, at " + CellText.letters(positions[slot]) + " and "
                            + CellText.letters(position) + " (" + earlier + " and " + later
                            + "). Remove or rename one.");
            return;
        }
        findings.warn("Read " + match.column() + " from " + (lead > 0 ? later : earlier) + ", and ignored "
                + (lead > 0 ? earlier : later) + ".");
        if (lead > 0) {
            positions[slot] = position;
            matches.set(slot, match);
        }
    }

    /** Of two headings for a column, a total goes before its part, and a plain one before one that is converted. */
    private static int rank(ExpectedColumns.Match match, String heading) {
        boolean total = Spelling.words(heading).stream().anyMatch(List.of("total", "totaal", "incl")::contains);
        return (match.roundabout() ? 0 : 2) + (total ? 1 : 0);
    }

    private void reportGaps(Set<String> unknown, ExpectedColumns expected, Findings findings) {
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
                                                    + " if that is the same quantity"
                                                    + (column.unit().isEmpty() ? "." : ", in " + column.unit() + "."))
                                            .orElse("Add it, with " + column.expectation() + " in each row."));
                }
            }
        }
        if (columns.isEmpty()) {
            findings.fault(
                    line.row(),
                    "No row has a known heading. Put a header above the values, with commas, semicolons"
                            + " or tabs between names from: " + String.join(", ", absent)
                            + ". " + TableAdvice.OTHER_HEADINGS.words() + ".");
        } else if (!mapped.report(unknown, findings) && !unknown.isEmpty()) {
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
    public int shift(int slot) {
        return shifts[slot];
    }

    /** What they are multiplied by beside that. */
    public double factor(int slot) {
        return factors[slot];
    }

    public String heading(int slot) {
        return line.cell(positions[slot]);
    }

    RawLine translated(RawLine row) {
        return mapped.translated(row);
    }

    /** As {@link #slot(ColumnSpec)}, and remembers it under the column's serial number: each row is asked for the same few. */
    @SuppressWarnings("ReferenceEquality")
    public int slot(ColumnSpec column, int serial) {
        Known last = known[serial & (REMEMBERED - 1)];
        if (last == null || last.column() != column) {
            last = new Known(column, slot(column));
            known[serial & (REMEMBERED - 1)] = last;
        }
        return last.slot();
    }

    public int slot(ColumnSpec column) {
        Integer slot = slots.get(column.name());
        if (slot == null) {
            throw new IllegalArgumentException("The column " + column + " was not declared to this reader");
        }
        return slot;
    }
}
