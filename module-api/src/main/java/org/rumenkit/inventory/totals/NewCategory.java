package org.rumenkit.inventory.totals;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.rumenkit.inventory.internal.DutchCategories;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableEdit;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;

/** Gives a new category the rows of another, in every table that has the key {@code category} and no amounts. */
final class NewCategory {
    /** Cells that hold for the other category alone. */
    private static final List<String> OWN = List.of("dutch", "first_year", "last_year", "herd", "herd_animals");

    private final FolderDraft draft;
    private final String name;
    private final String like;

    NewCategory(FolderDraft draft, String typed, String typedLike) {
        this.draft = draft;
        FolderTable categories = FolderDraft.categories(draft.tables);
        like = TypedNames.one(
                "category",
                DutchCategories.english(typedLike),
                categories.rows().stream().map(categories::category).toList());
        name = DutchCategories.english(typed);
        if (!name.matches("[\\p{L}\\d][^;\\p{Cntrl}]*")) {
            throw new BadInputException(Words.quote(typed)
                    + " cannot name a category. Start with a letter or a digit, and use no semicolon.");
        } else if (name.equals(like)
                || !FolderDraft.categories(FolderDraft.tables(null, draft.plugins))
                        .rows(name)
                        .isEmpty()) {
            throw new BadInputException("There is a category " + Words.quote(name) + " already. Choose another name.");
        }
    }

    FolderChange add(OptionalDouble head, SortedSet<Integer> years) {
        years.forEach(Years::require);
        if (head.isPresent() && !(head.getAsDouble() >= 0 && Double.isFinite(head.getAsDouble()))) {
            throw new BadInputException("The number of animals is " + head.getAsDouble() + ". Give 0 or more.");
        }
        requireOneOrigin();
        for (FolderTable table : draft.tables) {
            if (table.head().isPresent()) {
                count(table, table.head().get(), head, years);
            } else {
                copy(table);
            }
        }
        return draft.write();
    }

    /** The rows of two categories together describe no animal. */
    private void requireOneOrigin() {
        FolderTable categories = FolderDraft.categories(draft.tables);
        for (Row row : categories.rows(name)) {
            String note = categories.text(row, "note");
            if (!CopiedRows.category(note).orElse(origin()).equals(origin())) {
                throw new BadInputException(Words.quote(name) + " is a copy of "
                        + CopiedRows.category(note).orElse("")
                        + " already. Remove its rows first, or choose another name.");
            }
        }
    }

    private String origin() {
        FolderTable categories = FolderDraft.categories(draft.tables);
        return CopiedRows.category(categories.text(categories.rows(like).get(0), "note"))
                .orElse(like);
    }

    private void copy(FolderTable table) {
        List<Row> rows = table.rows(like);
        if (!table.rows(name).isEmpty()) {
            draft.steps.add(
                    table + ": kept the " + FolderTable.count(table.rows(name).size()) + " that it had.");
        } else if (!rows.isEmpty() && table.hasAmounts()) {
            draft.steps.add(table + ": left as it is, since it holds amounts of " + like + ".");
        } else if (!rows.isEmpty() && isOwnFile(table)) {
            draft.warnings.add(table + " has rows of " + like
                    + ", which may be amounts and so were not copied. Add those of " + name + " yourself.");
        } else if (!rows.isEmpty() && draft.takes(table, "the rows of " + name)) {
            rows.forEach(row -> copy(table, row));
            draft.steps.add(table + ": copied " + FolderTable.count(rows.size()) + ".");
        }
        if (isListed(table, like) && !isListed(table, name)) {
            draft.steps.add(table + ": left as it is. Its amounts are taken from " + like + ", and none from " + name
                    + " until you add that to the column categories.");
        }
    }

    private void copy(FolderTable table, Row row) {
        TableEdit.Copy copy = table.copy(row)
                .text(table.column(FolderTable.CATEGORY), name)
                .text(table.column("note"), CopiedRows.fromCategory(table.text(row, "note"), like));
        OWN.forEach(own -> table.find(own).ifPresent(column -> copy.text(column, "")));
        if (!table.text(row, "herd").isEmpty()) {
            if (table.find("nitrogen").filter(column -> row.number(column) == 0).isPresent()) {
                throw new BadInputException("By " + table + ", " + like + " have no excretion apart from the herd "
                        + Words.quote(table.text(row, "herd")) + ". Copy a category that has its own.");
            }
            draft.warnings.add(
                    "In " + table + ", " + name + " did not join the herd " + Words.quote(table.text(row, "herd"))
                            + ", whose shared factor that would change. With --housing-systems they have a factor of their own.");
        }
        if (table.text(row, "tier").equals("3")) {
            copy.text(table.column("tier"), "1").text(table.column("source"), "assumed");
            draft.warnings.add("Tier 3 is for " + like + " only, so " + name + " got Tier 1 in " + table
                    + ". Choose another there if you have the data.");
        }
        String parent = table.text(row, "counted_with");
        if (!parent.isEmpty()) {
            draft.warnings.add("By " + table + ", " + name + " are counted with " + parent + " as " + like
                    + " are, and add no manure. If they should, copy a category that has its own.");
        }
    }

    private boolean isOwnFile(FolderTable table) {
        return draft.plugins.declarations().stream()
                .flatMap(plugin -> plugin.ownFiles().stream())
                .anyMatch(file -> file.name().equals(table.name));
    }

    private static boolean isListed(FolderTable table, String category) {
        return table.find("categories").isPresent()
                && table.rows().stream()
                        .flatMap(row -> Stream.of(table.text(row, "categories").split(";")))
                        .anyMatch(listed -> listed.strip().equalsIgnoreCase(category));
    }

    private void count(FolderTable table, Column column, OptionalDouble head, SortedSet<Integer> asked) {
        SortedSet<Integer> known = new TreeSet<>();
        table.rows(name).forEach(row -> known.add(table.year(row)));
        if (head.isEmpty()) {
            if (known.isEmpty()) {
                draft.warnings.add(
                        "The number of " + name + " is not known, so their lines are not estimated. Add it to " + table
                                + ", or run this again with --head N.");
            }
            return;
        }
        Row model = table.rows(like).stream()
                .max(Comparator.comparingInt(table::year))
                .orElseThrow(() -> new BadInputException(table.file + " has no row of " + like
                        + " to follow. Leave out --head, and add the row of " + name + " yourself."));
        SortedSet<Integer> years = new TreeSet<>(asked.isEmpty() ? List.of(table.year(model)) : asked);
        SortedSet<Integer> kept = new TreeSet<>(years);
        kept.retainAll(known);
        years.removeAll(known);
        if (!kept.isEmpty()) {
            draft.warnings.add(table + " has " + name + " for " + describe(kept)
                    + " already, and that number was kept. Edit the table to change it.");
        }
        if (years.isEmpty() || !draft.takes(table, "the number of " + name)) {
            return;
        }
        for (int year : years) {
            TableEdit.Copy copy = table.copy(model)
                    .text(table.column(FolderTable.CATEGORY), name)
                    .number(column, head.getAsDouble())
                    .text(table.column("source"), "entered with rumenkit init --head")
                    .text(table.column("note"), "");
            if (year != FolderTable.EVERY_YEAR) {
                copy.number(table.column("year"), year);
            }
        }
        draft.steps.add(
                table + ": entered "
                        + BigDecimal.valueOf(head.getAsDouble())
                                .stripTrailingZeros()
                                .toPlainString() + " head for " + describe(years)
                        + ". A year without a number is not estimated, unless first_year or last_year in categories.csv rules it out.");
    }

    private static String describe(SortedSet<Integer> years) {
        return years.contains(FolderTable.EVERY_YEAR) ? "every year" : Years.describe(years);
    }
}
