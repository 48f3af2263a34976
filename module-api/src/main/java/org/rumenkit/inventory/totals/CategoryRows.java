package org.rumenkit.inventory.totals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rumenkit.inventory.InventoryData;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.inventory.internal.DutchCategories;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.messages.BadInputException;

/**
 * The rows that an animal category has in a year, beside those of its peers: the other categories of its group that have
 * animals, or all that have if there are none such.
 *
 * @param group that of the peers; empty for all categories
 * @param peers their number
 * @param tables every declared table with the key {@code category} in which it or a peer has rows
 */
public record CategoryRows(String category, int year, String group, int peers, List<InTable> tables) {
    /** Whether a category has rows in a table, and if not, how usual they are. */
    public enum Status {
        PRESENT,
        /** Every peer has some. */
        NEEDED,
        /** More than half of the peers have some. */
        USUAL,
        OPTIONAL
    }

    /**
     * One table.
     *
     * @param rows those of the category that hold for the year
     * @param peers how many peers have such rows
     */
    public record InTable(TableSpec table, Status status, int rows, int peers) {}

    /** Copies the list. */
    public CategoryRows {
        tables = List.copyOf(tables);
    }

    /**
     * Looks a category up, which need not exist yet.
     *
     * @param folder the user's tables, or null for the bundled ones
     * @param asked the year; empty for the last that has animals
     * @throws BadInputException if a table is refused, or the year has no animals to compare with
     */
    public static CategoryRows of(Plugins plugins, @Nullable Path folder, String typed, OptionalInt asked) {
        if (typed.isBlank()) {
            throw new BadInputException("The category has no name. Name one, such as \"suckler cows\".");
        }
        Path checked = folder == null
                ? null
                : InventoryData.overriddenBy(folder).folder().orElseThrow();
        String name = DutchCategories.english(typed);
        List<FolderTable> all = FolderDraft.tables(checked, plugins).stream()
                .filter(table -> table.spec.isPresent() && table.isByCategory())
                .toList();
        FolderTable categories = FolderDraft.categories(all);
        List<FolderTable> animals =
                all.stream().filter(table -> table.head().isPresent()).toList();
        int year = asked.orElseGet(() -> animals.stream()
                .flatMap(table -> table.rows().stream().map(table::year))
                .reduce(FolderTable.EVERY_YEAR, Math::max));
        Set<String> counted = animals.stream()
                .flatMap(table -> holding(table, year).stream())
                .filter(other -> !other.equals(name))
                .collect(Collectors.toSet());
        if (counted.isEmpty()) {
            throw new BadInputException(
                    "No other category has animals in " + year
                            + ", so there is nothing to compare with. Name another year, or add this one with 'rumenkit init'.");
        }
        String own = group(categories, name);
        Set<String> kin = counted.stream()
                .filter(other -> !own.isEmpty() && group(categories, other).equals(own))
                .collect(Collectors.toSet());
        Set<String> peers = kin.isEmpty() ? counted : kin;
        List<InTable> tables = new ArrayList<>();
        for (FolderTable table : all) {
            List<String> holding = holding(table, year);
            int rows = (int) holding.stream().filter(name::equals).count();
            int others = (int) peers.stream().filter(holding::contains).count();
            // No category needs amounts, but for its animals.
            boolean spare = rows == 0 && table.hasAmounts() && table.head().isEmpty();
            if (rows + others > 0) {
                Status status = spare ? Status.OPTIONAL : status(rows, others, peers.size());
                tables.add(new InTable(table.spec.orElseThrow(), status, rows, others));
            }
        }
        return new CategoryRows(name, year, kin.isEmpty() ? "" : own, peers.size(), tables);
    }

    private static Status status(int rows, int others, int peers) {
        if (rows > 0) {
            return Status.PRESENT;
        }
        return others == peers ? Status.NEEDED : 2 * others > peers ? Status.USUAL : Status.OPTIONAL;
    }

    private static String group(FolderTable categories, String category) {
        List<Row> rows = categories.rows(category);
        return rows.isEmpty() ? "" : categories.text(rows.get(0), "group").toLowerCase(Locale.ROOT);
    }

    /** Returns the category of each row that holds for a year. */
    private static List<String> holding(FolderTable table, int year) {
        return table.holding(year).stream().map(table::category).toList();
    }
}
