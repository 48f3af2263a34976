package org.rumenkit.inventory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.messages.Words;

/** How a user's table differs from the bundled one. Sources and notes do not count, and nor does a copy of another year's row. */
final class TableEdits {
    /**
     * A cell that differs from that of a bundled row, or a row that the bundled table lacks.
     *
     * @param original empty for a new row
     * @param columns the cell's column, or all of a new row
     */
    record Edit(DataRow row, Optional<DataRow> original, List<Column> columns) {}

    final TableSpec spec;
    final TableRows own;

    private final TableRows bundled;
    private final Map<List<String>, List<DataRow>> bundledByKey;
    private final List<Column> values;
    private final List<Edit> edits;

    TableEdits(TableSpec spec, RunTables tables) {
        this.spec = spec;
        own = tables.all(spec);
        bundled = tables.bundled(spec);
        bundledByKey = bundled.rows().stream().collect(Collectors.groupingBy(row -> row.key));
        values = spec.valueColumns();
        edits = own.rows().stream().flatMap(this::compare).toList();
    }

    List<Edit> all() {
        return edits;
    }

    /** Returns the edits of the rows that could hold for a year. */
    List<Edit> in(int year) {
        return edits.stream()
                .filter(edit -> edit.row.year == year || edit.row.year == DataRow.ANY_YEAR)
                .toList();
    }

    /** Returns the bundled rows of a year that the user's table lacks. */
    List<DataRow> removed(int year) {
        List<List<String>> kept = own.of(year).stream().map(row -> row.key).toList();
        return bundled.of(year).stream().filter(row -> !kept.contains(row.key)).toList();
    }

    /** Returns the rows of a year that are no copy of those of another. */
    List<DataRow> changedSince(int earlier, int year) {
        List<DataRow> before = own.of(earlier);
        return own.rows().stream()
                .filter(row -> row.year == year)
                .filter(row -> before.stream()
                        .noneMatch(old ->
                                old.key.equals(row.key) && differing(row, old).isEmpty()))
                .toList();
    }

    /** Returns the user's rows as they would be without some edits. */
    List<DataRow> without(List<Edit> undone) {
        Map<DataRow, List<Edit>> byRow = undone.stream().collect(Collectors.groupingBy(Edit::row));
        List<DataRow> rows = new ArrayList<>();
        for (DataRow row : own.rows()) {
            Optional<DataRow> restored = Optional.of(row);
            for (Edit edit : byRow.getOrDefault(row, List.of())) {
                restored = restored.flatMap(
                        sofar -> edit.original.map(original -> sofar.withCell(edit.columns.get(0), original)));
            }
            restored.ifPresent(rows::add);
        }
        return rows;
    }

    /** Names the file, rows and columns of some edits. */
    String place(List<Edit> some) {
        List<String> columns = some.stream()
                .filter(edit -> edit.original.isPresent())
                .map(edit -> edit.columns.get(0).name())
                .distinct()
                .toList();
        return rowsPlace(some.stream().map(Edit::row).distinct().toList())
                + (columns.isEmpty() ? "" : (columns.size() == 1 ? ", column " : ", columns ") + Words.list(columns));
    }

    String rowsPlace(List<DataRow> rows) {
        return own.file()
                + (rows.size() == 1 ? ", row " : ", rows ")
                + RunTables.few(
                        rows.stream().map(row -> String.valueOf(row.number())).toList());
    }

    private Stream<Edit> compare(DataRow row) {
        List<DataRow> namesakes = bundledByKey.getOrDefault(row.key, List.of());
        Comparator<DataRow> likest = Comparator.<DataRow, Boolean>comparing(other -> other.year != row.year)
                .thenComparing(other -> !differing(row, other).isEmpty())
                .thenComparing(other -> other.year != DataRow.ANY_YEAR)
                .thenComparingInt(
                        other -> row.year == DataRow.ANY_YEAR ? -other.year : Math.abs(other.year - row.year));
        Optional<DataRow> original = namesakes.stream().min(likest);
        return original.isEmpty()
                ? Stream.of(new Edit(row, original, values))
                : differing(row, original.get()).stream().map(column -> new Edit(row, original, List.of(column)));
    }

    private List<Column> differing(DataRow row, DataRow other) {
        return values.stream().filter(column -> !row.agrees(column, other)).toList();
    }
}
