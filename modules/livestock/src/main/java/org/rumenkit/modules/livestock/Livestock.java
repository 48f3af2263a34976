package org.rumenkit.modules.livestock;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataRow;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Declaration;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Plugin;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.tables.Column;

/**
 * Provides {@code animals}, the head of each category that is counted in the year, and {@code categories}, every
 * category of any year with the same figure. Both carry the labels category, group and keeper.
 */
public final class Livestock implements Plugin {
    private static final Column CATEGORY = Column.text("category").required();
    private static final Column GROUP = Column.text("group").required();
    private static final Column KEEPER = Column.text("keeper").required();
    private static final Column FIRST_YEAR =
            Column.number("first_year").whole().unit("year").usually(1900, 2200);
    private static final Column LAST_YEAR =
            Column.number("last_year").whole().unit("year").usually(1900, 2200);
    private static final Column HEAD =
            Column.number("head").atLeast(0).unit("head").usually(1, 2e8).summed();

    private static final TableSpec CATEGORIES = TableSpec.of(
                    Livestock.class,
                    "categories",
                    "The animal categories, their keeper (farm or private), and the years in which the census counts them.")
            .keyedBy(CATEGORY)
            .withValues(GROUP, KEEPER, FIRST_YEAR, LAST_YEAR, Column.text("dutch"));
    private static final TableSpec ANIMALS = TableSpec.of(Livestock.class, "animals", "The number of animals.")
            .keyedBy(CATEGORY)
            .withActivities(HEAD);

    /** For ServiceLoader. */
    public Livestock() {}

    @Override
    public Declaration declaration() {
        return Declaration.builder("livestock", "Animal categories and numbers")
                .reads(CATEGORIES, ANIMALS)
                .provides("animals", "categories")
                .build();
    }

    @Override
    public void run(Context context) {
        DataTable categories = context.table(CATEGORIES).requireKnown(KEEPER, List.of("farm", "private"));
        List<String> names =
                categories.rows().stream().map(row -> row.text(CATEGORY)).toList();
        DataTable animals = context.table(ANIMALS).requireKnown(CATEGORY, names);
        for (DataRow category : categories.rows()) {
            String name = category.text(CATEGORY);
            Map<String, String> labels = Map.of(
                    "category", name,
                    "group", category.text(GROUP).toLowerCase(Locale.ROOT),
                    "keeper", category.text(KEEPER).toLowerCase(Locale.ROOT));
            Figure head = animals.find(name).map(row -> row.figure(HEAD)).orElse(animals.lacks(name));
            context.provide("categories", labels, head);
            if (!head.isMissing() || isCounted(category, context.year())) {
                context.provide("animals", labels, head);
            }
        }
    }

    private static boolean isCounted(DataRow category, int year) {
        return (!category.has(FIRST_YEAR) || category.figure(FIRST_YEAR).value() <= year)
                && (!category.has(LAST_YEAR) || category.figure(LAST_YEAR).value() >= year);
    }
}
