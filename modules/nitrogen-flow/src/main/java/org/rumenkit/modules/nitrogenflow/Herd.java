package org.rumenkit.modules.nitrogenflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataRow;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Entry;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.tables.Column;

/** The animals of one category that has an excretion of its own. */
final class Herd {
    static final Column ORIGIN = Column.text("origin");
    private static final Column COUNTED_WITH = Column.text("counted_with");
    static final TableSpec TABLE = TableSpec.of(
                    Herd.class,
                    "nitrogen-categories",
                    "Each category's origin in manure-origins.csv, or the category whose excretion includes it.")
            .keyedBy(Columns.CATEGORY)
            .withValues(ORIGIN, COUNTED_WITH);

    final String category;
    final String group;
    final Place home;
    final Figure head;
    final Ledger ledger;

    private Herd(String category, String group, Place home, Figure head, @Nullable Context books) {
        this.category = category;
        this.group = group;
        this.home = home;
        this.head = head;
        ledger = new Ledger(books, category, group, home);
    }

    /** Returns these animals in another number, whose flows are no part of the inventory. */
    Herd unbooked(Figure otherHead) {
        return new Herd(category, group, home, otherHead, null);
    }

    static List<Herd> all(Context context, List<String> categories) {
        DataTable table =
                context.table(TABLE).requireKnown(Columns.CATEGORY, categories).requireKnown(COUNTED_WITH, categories);
        List<Herd> herds = new ArrayList<>();
        for (Entry animals : context.need("animals")) {
            Optional<DataRow> young = table.find(animals.label("category")).filter(row -> row.has(COUNTED_WITH));
            if (young.isEmpty()) {
                Place home = animals.label("keeper").equals("private") ? Place.HOBBY_FARMS : Place.FARMS;
                herds.add(new Herd(animals.label("category"), animals.label("group"), home, animals.figure(), context));
            } else if (context.table(Excretion.TABLE).rows().stream()
                    .anyMatch(row -> row.text(Columns.CATEGORY).equals(animals.label("category")))) {
                throw young.get()
                        .refuse(
                                COUNTED_WITH,
                                "This category also has rows in " + Excretion.TABLE.file()
                                        + ". Clear this cell and give an origin, or remove those rows.");
            }
        }
        return herds;
    }
}
