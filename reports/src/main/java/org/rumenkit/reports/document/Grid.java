package org.rumenkit.reports.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rumenkit.tables.messages.Words;

/**
 * A table of texts for people. A column that holds only figures stands on the right, and the others wrap. The second
 * line of a heading is its unit.
 */
public final class Grid {
    private static final Pattern FIGURE = Pattern.compile("[-+<* ]*\\d[-+/:%*.\\de ]*|-|NE|FAILED|failed|n/c|");

    /** What a row is. */
    public enum Kind {
        CELLS,
        /** Its one cell heads the rows under it. */
        SECTION,
        /** Its one cell is a sentence about the rows above it. */
        NOTE,
        /** It has no cells, and sets the next rows apart. */
        GAP
    }

    /** One row under the headings. */
    public record Row(Kind kind, List<String> cells) {}

    private final List<String> headings;
    private final List<Row> rows = new ArrayList<>();

    /** Starts a table. */
    public Grid(List<String> headings) {
        this.headings = List.copyOf(headings);
    }

    /** Starts a table. */
    public Grid(String... headings) {
        this(List.of(headings));
    }

    /** Returns a table whose first row holds the headings. */
    public static Grid of(List<List<String>> rows) {
        Grid grid = new Grid(rows.get(0));
        rows.stream().skip(1).forEach(grid::row);
        return grid;
    }

    /** Starts a table whose {@linkplain #measure rows} have a label, a unit and a value for each case. */
    public static Grid sideBySide(List<String> cases) {
        return new Grid(Stream.concat(Stream.of("", ""), cases.stream().map(Words::oneLine))
                .toList());
    }

    /** Adds a cell for each heading. */
    public Grid row(List<String> cells) {
        if (cells.size() != headings.size()) {
            throw new IllegalArgumentException("Expected " + headings.size() + " cells, but got " + cells);
        }
        return add(Kind.CELLS, cells);
    }

    /** Adds a cell for each heading. */
    public Grid row(String... cells) {
        return row(List.of(cells));
    }

    /** Adds a row to a table of cases {@link #sideBySide}. */
    public Grid measure(String label, String unit, List<String> values) {
        return row(Stream.concat(Stream.of(label, unit), values.stream()).toList());
    }

    /** Heads the next rows. */
    public Grid section(String title) {
        return add(Kind.SECTION, List.of(title));
    }

    /** Adds a sentence about the rows above. */
    public Grid note(String text) {
        return add(Kind.NOTE, List.of(text));
    }

    /** Sets the next rows apart. */
    public Grid gap() {
        return add(Kind.GAP, List.of());
    }

    private Grid add(Kind kind, List<String> cells) {
        rows.add(new Row(kind, cells.stream().map(Words::oneLine).toList()));
        return this;
    }

    /** Returns the headings of the columns. */
    public List<String> headings() {
        return headings;
    }

    /** Returns the rows of every kind. */
    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** Returns the cells of a column, counted from 0. */
    public Stream<String> cells(int column) {
        return rows.stream()
                .filter(row -> row.kind() == Kind.CELLS)
                .map(row -> row.cells().get(column));
    }

    /** Returns whether a column holds figures. The first never does, since it names the rows. */
    public boolean hasFigures(int column) {
        return column > 0
                && cells(column).allMatch(cell -> FIGURE.matcher(cell.strip()).matches());
    }
}
