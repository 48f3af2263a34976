package org.rumenkit.modules.nitrogenflow;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataRow;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.tables.Column;

/** Divides what a herd excretes in housing over slurry and solid manure, each of which can come from several systems. */
final class Systems {
    static final Column KIND = Column.text("kind").required();
    static final Column STORE = Column.text("store").required();
    static final Column POST_DRIED =
            Columns.percentage("post_dried", "% of places").usually(1, 100);
    static final Column FREE_RANGE =
            Columns.percentage("free_range", "% of places").usually(1, 100);
    static final Column OUTDOORS =
            Columns.percentage("outdoor_excretion", "% of excretion").usually(1, 100);
    static final TableSpec TABLE = TableSpec.of(
                    Systems.class,
                    "nitrogen-systems",
                    "Each category's manure systems, with their kind in nitrogen-conversions.csv and store in nitrogen-storage.csv.")
            .keyedBy(Columns.CATEGORY, Column.text("system").required())
            .withValues(Columns.MANURE, Columns.SHARE, KIND, STORE, POST_DRIED, FREE_RANGE, OUTDOORS)
            .restatedIn(
                    "manure-ch4-production.csv",
                    "the share of slurry",
                    rows -> TableSpec.percent(rows, Columns.SHARE, Columns.MANURE, "slurry"));

    /** The systems of a herd that give one type of manure: their joint share of the herd, and that of each, in %. */
    record Mix(String type, Figure share, Map<DataRow, Figure> systems) {
        /** Returns the mean of a figure over the systems, weighted by their shares. */
        Figure mean(Function<DataRow, Figure> figure) {
            List<Figure> terms = new ArrayList<>();
            systems.forEach((row, weight) -> terms.add(
                    systems.size() == 1
                            ? figure.apply(row)
                            : figure.apply(row).times(weight).over(share)));
            return Figure.sum(terms);
        }
    }

    private final DataTable table;

    Systems(Context context, List<String> categories) {
        table = context.table(TABLE)
                .requireKnown(Columns.CATEGORY, categories)
                .requireKnown(Columns.MANURE, Manure.HOUSED);
    }

    /** Returns a missing figure if the year has no systems. */
    Optional<Figure> lack() {
        return table.isEmpty() ? Optional.of(table.lacks("rows")) : Optional.empty();
    }

    List<Mix> of(Herd herd) {
        Map<DataRow, Figure> shares =
                table.where(Columns.CATEGORY, herd.category).shares(Columns.SHARE, "the systems of " + herd.category);
        List<Mix> mixes = new ArrayList<>();
        for (String type : Manure.HOUSED) {
            Map<DataRow, Figure> own = new LinkedHashMap<>(shares);
            own.entrySet()
                    .removeIf(entry ->
                            !Columns.lowerCase(entry.getKey(), Columns.MANURE).equals(type)
                                    || entry.getValue().value() == 0);
            if (!own.isEmpty()) {
                mixes.add(new Mix(
                        type, Figure.sum(own.values()).named("share of " + type + ": " + herd.category, "%"), own));
            }
        }
        return mixes;
    }
}
