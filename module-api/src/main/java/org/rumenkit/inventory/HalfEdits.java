package org.rumenkit.inventory;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rumenkit.inventory.Reruns.Variant;

/** Finds the edits that move a result but look unfinished: a forgotten row, or a share that two tables hold and one has changed. */
record HalfEdits(Inventory inventory, RunTables tables, Result result, Reruns reruns) {
    /** Assumed: the points by which a share must have changed to be worth a warning. */
    private static final double NOTICEABLE = 2;

    List<UnusedEdit> in(TableEdits edits) {
        if (!result.hasRead(edits.spec)) {
            return List.of();
        }
        return Stream.concat(
                        forgotten(edits).stream(),
                        edits.spec.restated().stream().flatMap(share -> apart(edits, share).stream()))
                .toList();
    }

    /** Rows that are added up can lack without a refusal. Shares that sum to 100 cannot take the row back, and so pass. */
    private Optional<UnusedEdit> forgotten(TableEdits edits) {
        TableSpec spec = edits.spec;
        int year = tables.yearOf(spec);
        List<DataRow> own = edits.own.of(year);
        TableRows bundled = tables.bundled(spec);
        List<DataRow> lacking = (bundled.has(year) ? bundled.of(year) : edits.own.of(year - 1))
                .stream()
                        .filter(row -> spec.activities().isEmpty() && row.key.size() > 1)
                        .filter(row ->
                                own.stream().anyMatch(kept -> kept.key.get(0).equals(row.key.get(0))))
                        .filter(row -> own.stream().noneMatch(kept -> kept.key.equals(row.key)))
                        .map(row -> row.in(year))
                        .toList();
        List<DataRow> whole =
                Stream.concat(edits.own.rows().stream(), lacking.stream()).toList();
        if (lacking.isEmpty()
                || reruns.moved(Variant.SAME, tables.with(spec, whole))
                        .filter(moved -> !moved.isEmpty())
                        .isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new UnusedEdit(
                spec.file(),
                edits.own.file() + " has no row in " + year + " for "
                        + RunTables.few(lacking.stream().map(DataRow::quotedKey).toList()) + ", though "
                        + (bundled.has(year) ? "the bundled table" : String.valueOf(year - 1))
                        + " has, so that part is left out.",
                "Add it, with 0 if there is none.",
                List.of()));
    }

    private Optional<UnusedEdit> apart(TableEdits edits, TableSpec.Restated share) {
        Optional<TableSpec> other = inventory.plugins.declarations().stream()
                .flatMap(plugin -> plugin.tables().stream())
                .filter(spec -> spec.file().equals(share.table()) && result.hasRead(spec))
                .findFirst();
        if (other.isEmpty()) {
            return Optional.empty();
        }
        int year = tables.yearOf(edits.spec);
        List<String> editedThere = new TableEdits(other.get(), tables)
                .in(tables.yearOf(other.get())).stream()
                        .map(edit -> edit.row().key.get(0))
                        .toList();
        Map<String, List<DataRow>> before =
                bySubject(edits.own.with(edits.without(edits.in(year))).of(year));
        List<String> changes = new ArrayList<>();
        bySubject(edits.own.of(year)).forEach((subject, rows) -> {
            double now = share.percent().applyAsDouble(rows);
            double was = share.percent().applyAsDouble(before.getOrDefault(subject, rows));
            if (Math.abs(now - was) > NOTICEABLE && !editedThere.contains(subject)) {
                changes.add(String.format(Locale.ROOT, "%s (%.0f to %.0f%%)", subject, was, now));
            }
        });
        return changes.isEmpty()
                ? Optional.empty()
                : Optional.of(new UnusedEdit(
                        edits.spec.file(),
                        edits.own.file() + " changes " + share.name() + " of " + RunTables.few(changes)
                                + ". That is not used for the emissions that take it from " + share.table() + ".",
                        "Change it there too.",
                        List.of()));
    }

    private static Map<String, List<DataRow>> bySubject(List<DataRow> rows) {
        return rows.stream().collect(Collectors.groupingBy(row -> row.key.get(0), TreeMap::new, Collectors.toList()));
    }
}
