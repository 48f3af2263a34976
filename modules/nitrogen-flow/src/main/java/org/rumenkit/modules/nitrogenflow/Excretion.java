package org.rumenkit.modules.nitrogenflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataRow;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.inventory.guidelines.IpccChoice;
import org.rumenkit.tables.Column;

/** What a herd excretes in housing and at pasture. */
final class Excretion {
    static final String OPTION = "dairy-excretion";
    static final List<String> PERIODS = List.of("housing", "summer housing", "grazing");

    private static final Column NITROGEN =
            Column.number("nitrogen").atLeast(0).unit("kg N/head/yr").usually(0.05, 250);
    private static final Column TAN =
            Columns.percentage("tan", "% of N").usually(20, 95).share();
    private static final Column PHOSPHATE =
            Column.number("phosphate").atLeast(0).unit("kg P2O5/head/yr").usually(0.02, 100);
    static final TableSpec TABLE = TableSpec.of(
                    Excretion.class,
                    "nitrogen-excretion",
                    "Excretion per head in housing, in housing during the grazing season (summer housing), and while grazing.")
            .keyedBy(Columns.CATEGORY, Columns.PERIOD)
            .withValues(NITROGEN, TAN, PHOSPHATE)
            .restatedIn(
                    "manure-ch4-production.csv",
                    "the share at pasture",
                    rows -> TableSpec.percent(rows, NITROGEN, Columns.PERIOD, "grazing"));

    /** A herd's excretion in one period, in kg N and kg phosphate. */
    record Part(String period, Figure nitrogen, Figure tan, Figure phosphate) {
        boolean isGrazing() {
            return period.equals("grazing");
        }
    }

    private final Context context;
    private final DataTable table;

    Excretion(Context context, List<String> categories) {
        this.context = context;
        table = context.table(TABLE).requireKnown(Columns.CATEGORY, categories).requireKnown(Columns.PERIOD, PERIODS);
    }

    List<Part> of(Herd herd) {
        List<DataRow> rows = table.where(Columns.CATEGORY, herd.category).rows();
        if (table.isEmpty() || herd.head.isMissing()) {
            Figure why = table.isEmpty() ? table.lacks("rows") : herd.head;
            return List.of(new Part("housing", why, why, why));
        } else if (rows.isEmpty() && herd.head.value() > 0) {
            throw table.refuse("There is no row for \"" + herd.category + "\" in " + context.factorYear()
                    + ". Add one; with a blank nitrogen the category is listed as not estimated.");
        }
        boolean fromRation =
                herd.category.equals("dairy cows") && context.option(OPTION).equals("ration");
        Optional<Figure> byTier2 = IpccChoice.of(context).flatMap(ipcc -> ipcc.find("N excretion", herd.category));
        List<Part> parts = new ArrayList<>();
        for (DataRow row : rows) {
            String period = row.text(Columns.PERIOD);
            String of = ": " + herd.category + ", " + period;
            Figure perHead = row.figure(NITROGEN);
            Figure share = given(row, TAN);
            if (fromRation) {
                Figure published = Figure.sum(
                                rows.stream().map(each -> each.figure(NITROGEN)).toList())
                        .named("published N excretion of dairy cows", NITROGEN.unit());
                Figure publishedShare = Figure.sum(rows.stream()
                                .map(each -> each.figure(NITROGEN).times(given(each, TAN)))
                                .toList())
                        .over(published)
                        .named("published TAN share of dairy cows", TAN.unit());
                perHead = perHead.times(ration("N excretion"))
                        .over(published)
                        .named("N per head on the ration" + of, NITROGEN.unit());
                share = share.times(ration("TAN share"))
                        .over(publishedShare)
                        .named("TAN share on the ration" + of, TAN.unit());
                if (!share.isMissing() && !(share.value() <= 100)) {
                    throw row.refuse(
                            TAN,
                            "The ration's excretion cannot be divided as these rows are. Check their nitrogen and tan.");
                }
            } else if (byTier2.isPresent()) {
                perHead =
                        byTier2.get().times(periodShare(row, rows)).named("N per head by Tier 2" + of, NITROGEN.unit());
                context.note("The N excretion of cattle is that of the IPCC's Tier 2. " + TABLE.file()
                        + " still gives its share in each period, its TAN and the phosphate.");
            }
            Figure nitrogen = herd.head.times(perHead).named("N excreted" + of, Columns.KG_N);
            parts.add(new Part(
                    period,
                    nitrogen,
                    nitrogen.percent(share).named("TAN excreted" + of, Columns.KG_N),
                    herd.head.times(given(row, PHOSPHATE)).named("phosphate excreted" + of, "kg P2O5")));
        }
        return parts;
    }

    private static Figure periodShare(DataRow row, List<DataRow> rows) {
        String category = row.text(Columns.CATEGORY);
        Figure all = Figure.sum(rows.stream().map(each -> each.figure(NITROGEN)).toList())
                .named("published N excretion of " + category, NITROGEN.unit());
        if (!all.isMissing() && all.value() == 0) {
            throw row.refuse(
                    NITROGEN, "The excretion by Tier 2 cannot be divided over periods that all have none. Enter it.");
        }
        return row.figure(NITROGEN)
                .over(all)
                .named("share of " + row.text(Columns.PERIOD) + ": " + category, "fraction");
    }

    private static Figure given(DataRow row, Column column) {
        return row.has(NITROGEN) ? row.require(column) : row.figure(NITROGEN);
    }

    private Figure ration(String quantity) {
        return context.find("dairy-cows", Map.of("region", "NL", "quantity", quantity))
                .orElse(Figure.missing(quantity, "the ration of " + context.year() + " gives no " + quantity));
    }
}
