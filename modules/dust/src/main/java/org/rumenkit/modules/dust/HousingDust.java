package org.rumenkit.modules.dust;

import java.util.List;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Entry;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Stage;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.tables.Column;

/** Dust from animal housing: animals times the mean factor of their housing systems. */
final class HousingDust {
    private static final String UNIT = "g/head/yr";
    private static final Column CATEGORY = Column.text("category").required();
    private static final Column HOUSING = Column.text("housing");
    private static final Column GRAZING = Column.text("grazing");
    private static final Column SCRUBBER = Column.text("scrubber");
    private static final Column SCRUBBER_SHARE = Column.number("scrubber_share")
            .between(0, 100)
            .unit("%")
            .usually(1, 100)
            .share();

    static final TableSpec FACTORS = TableSpec.of(
                    Dust.class,
                    "dust-housing",
                    "Dust per animal by kind of housing, and the split of scrubbers over their types.")
            .keyedBy(CATEGORY, HOUSING, GRAZING, SCRUBBER)
            .withValues(
                    SCRUBBER_SHARE,
                    Size.PM10.column(UNIT).usually(0.05, 2_000),
                    Size.PM2_5.column(UNIT).usually(0.05, 2_000));

    private HousingDust() {}

    static void emit(Context context) {
        DataTable factors = context.table(FACTORS)
                .requireKnown(
                        CATEGORY,
                        context.need("categories").stream()
                                .map(entry -> entry.label("category"))
                                .toList())
                .requireKnown(GRAZING, List.of("yes", "no"));
        for (Entry animals : context.need("animals")) {
            String category = animals.label("category");
            DataTable own = factors.where(CATEGORY, category);
            for (Size size : Size.values()) {
                Figure factor = own.isEmpty() && (animals.figure().isMissing() || factors.isEmpty())
                        ? factors.lacks(category)
                        : factor(context, own, category, size);
                context.emit(size.emission(
                                Stage.HOUSING,
                                category,
                                "factor per housing system",
                                animals.figure().times(factor).over(1000))
                        .withGroup(animals.label("group")));
            }
        }
    }

    private static Figure factor(Context context, DataTable own, String category, Size size) {
        List<Entry> shares = context.need("housing-shares").stream()
                .filter(entry -> entry.label("category").equals(category))
                .toList();
        boolean isUniform =
                own.rows().stream().noneMatch(row -> row.has(HOUSING) || row.has(GRAZING) || row.has(SCRUBBER));
        if (isUniform && shares.stream().noneMatch(HousingDust::hasScrubber)) {
            return size.of(
                    own.rows().stream()
                            .findFirst()
                            .orElseThrow(() -> own.refuse("There is no row for \"" + category
                                    + "\". Add one; blank factors leave it not estimated.")),
                    UNIT);
        } else if (shares.isEmpty()) {
            return Figure.missing(category, "housing-shares.csv has no " + category + " for " + context.factorYear());
        }
        return Figure.sum(shares.stream()
                        .map(share -> ofSystem(own, share, size).percent(share.figure()))
                        .toList())
                .named("mean " + size.substance.label() + " factor: " + category, UNIT);
    }

    /** Takes the most specific rows: a blank housing or grazing stands for any. */
    private static Figure ofSystem(DataTable own, Entry system, Size size) {
        String name = system.label("category") + ", " + system.label("system");
        for (String housing : List.of(system.label("housing"), "")) {
            for (String grazing : List.of(system.label("grazing"), "")) {
                DataTable matches = own.where(HOUSING, housing)
                        .where(GRAZING, grazing)
                        .where(row -> row.has(SCRUBBER) == hasScrubber(system));
                if (!matches.isEmpty()) {
                    return hasScrubber(system)
                            ? ofScrubbers(matches, size, name)
                            : size.of(matches.rows().get(0), UNIT);
                }
            }
        }
        throw own.refuse("There is no row for " + name + ". Add one with housing \"" + system.label("housing") + "\""
                + (hasScrubber(system) ? " and a scrubber." : " and no scrubber."));
    }

    private static Figure ofScrubbers(DataTable types, Size size, String name) {
        return Figure.sum(types.shares(SCRUBBER_SHARE, "the scrubber types of " + name).entrySet().stream()
                        .map(type -> size.of(type.getKey(), UNIT).percent(type.getValue()))
                        .toList())
                .named("mean of scrubber types: " + name, UNIT);
    }

    private static boolean hasScrubber(Entry system) {
        return system.label("scrubber").equals("yes");
    }
}
