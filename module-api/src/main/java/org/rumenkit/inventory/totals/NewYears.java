package org.rumenkit.inventory.totals;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;

/**
 * Copies a year's rows to other years. A table gets a whole year or nothing, since rows that divide a whole, such as
 * shares or fertiliser products, would count twice beside the user's own.
 */
record NewYears(FolderDraft draft, SortedSet<Integer> years, OptionalInt from) {
    private static final int MOST_NAMED = 4;

    FolderChange add() {
        years.forEach(Years::require);
        for (int year : years) {
            int source = source(year);
            if (source == year) {
                throw new BadInputException(year + " cannot be a copy of itself. Name another year to copy from.");
            } else if (from.isPresent() || !years.contains(source)) {
                requireData(source);
            }
        }
        draft.tables.forEach(this::add);
        return draft.write();
    }

    private int source(int year) {
        return from.orElse(year - 1);
    }

    private void requireData(int source) {
        SortedSet<Integer> known = new TreeSet<>();
        draft.tables.forEach(table -> table.rows().forEach(row -> known.add(table.year(row))));
        known.remove(FolderTable.EVERY_YEAR);
        if (!known.contains(source)) {
            throw new BadInputException("No table has rows of " + source + " to copy. There are some for "
                    + Years.describe(known) + ". Name one of those with --from.");
        }
    }

    private void add(FolderTable table) {
        if (table.isOpaque()) {
            draft.warnings.add(table + " has a form of its plugin's own, and was left as it is. If it has years, add "
                    + Years.describe(years) + " yourself.");
            return;
        }
        Map<String, List<Integer>> outcomes = new LinkedHashMap<>();
        for (int year : years) {
            String outcome = add(table, year);
            if (!outcome.isEmpty()) {
                outcomes.computeIfAbsent(outcome, absent -> new ArrayList<>()).add(year);
            }
        }
        if (!outcomes.isEmpty()) {
            draft.steps.add(outcomes.entrySet().stream()
                    .map(outcome -> outcome.getKey().replace("@", Years.describe(outcome.getValue())))
                    .collect(Collectors.joining("; ", table + ": ", ".")));
        }
    }

    /** Returns what was done, with @ for the year. */
    private String add(FolderTable table, int year) {
        int source = source(year);
        List<Row> rows = table.rows(source);
        if (!table.rows(year).isEmpty()) {
            warnOfLacking(table, rows, year);
            return "kept the " + FolderTable.count(table.rows(year).size()) + " that it had for @";
        } else if (rows.isEmpty()) {
            boolean dated = table.rows().stream().anyMatch(row -> table.year(row) != FolderTable.EVERY_YEAR);
            return dated ? "nothing to copy to @, as it has no rows of " + named(source) : "";
        } else if (!draft.takes(table, "the rows of " + Years.describe(years))) {
            return "";
        }
        for (Row row : rows) {
            table.copy(row)
                    .number(table.column("year"), year)
                    .text(table.column("note"), CopiedRows.fromYear(table.text(row, "note"), source));
            if (table.head().isPresent()) {
                warnIfEnded(table, table.category(row), source, year);
            }
        }
        table.settle();
        return "copied " + FolderTable.count(rows.size()) + " from " + named(source) + " to @";
    }

    private String named(int source) {
        return from.isPresent() || years.size() == 1 ? String.valueOf(source) : "the year before";
    }

    private void warnOfLacking(FolderTable table, List<Row> source, int year) {
        List<String> lacking = new ArrayList<>(source.stream().map(table::key).toList());
        table.rows(year).forEach(row -> lacking.remove(table.key(row)));
        table.rows(FolderTable.EVERY_YEAR).forEach(row -> lacking.remove(table.key(row)));
        if (!lacking.isEmpty()) {
            List<String> named = lacking.stream()
                    .filter(key -> !key.isEmpty())
                    .limit(MOST_NAMED)
                    .map(Words::quote)
                    .toList();
            draft.warnings.add(table + " has its own rows of " + year + ", so none was copied beside them. It lacks "
                    + FolderTable.count(lacking.size()) + " that " + source(year) + " has"
                    + (named.isEmpty() ? "" : (named.size() < lacking.size() ? ", such as " : ": ") + Words.list(named))
                    + ". Add those that your rows do not replace.");
        }
    }

    /** Animals count whatever the years of their category, so a copy may bring back some that are gone. */
    private void warnIfEnded(FolderTable animals, String category, int source, int year) {
        FolderTable categories = FolderDraft.categories(draft.tables);
        for (Row row : categories.rows(category)) {
            double first = categories.find("first_year").map(row::number).orElse(Double.NaN);
            double last = categories.find("last_year").map(row::number).orElse(Double.NaN);
            if ((year > last && source <= last) || (year < first && source >= first)) {
                draft.warnings.add("The " + category + " were copied, though " + categories + " counts them "
                        + (year > last ? "until " + (int) last : "from " + (int) first)
                        + ". If there are none, remove their new rows from " + animals + ".");
            }
        }
    }
}
