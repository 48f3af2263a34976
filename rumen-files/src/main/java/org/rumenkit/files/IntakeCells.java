package org.rumenkit.files;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rumenkit.diet.Feed;
import org.rumenkit.diet.FeedProperty;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.messages.Words;

/** Reads how much of a feed is eaten, from dry matter or from fresh weight. */
final class IntakeCells {
    static final Column DRY = Column.number("dmi_kg_d")
            .unit("kg DM/d")
            .atLeast(0)
            .summed()
            .aliases("kg dm", "kg ds", "dm kg", "ds kg", "intake kg dm", "opname kg ds", "hoeveelheid kg ds");
    static final Column FRESH = Column.number("fresh_kg_d")
            .unit("kg/d")
            .atLeast(0)
            .summed()
            .aliases(
                    "fresh weight",
                    "fresh intake",
                    "as fed",
                    "vers",
                    "vers gewicht",
                    "kg vers",
                    "kg product",
                    "opname kg product");
    private static final Column DRY_MATTER = FeedCells.column(FeedProperty.DRY_MATTER);

    // Two figures for one intake may differ by their rounding.
    private static final double SHARE_APART = 0.03;
    private static final double KILOGRAMS_APART = 0.1;

    private final boolean hasDry;
    private final boolean hasFresh;
    private final boolean hasShares;
    private final Set<String> assumedDryMatter = new LinkedHashSet<>();

    IntakeCells(TableReader table) {
        hasDry = table.has(DRY);
        hasFresh = table.has(FRESH);
        hasShares = table.has(DietShares.SHARE);
        if (!hasDry && !hasFresh && !hasShares) {
            String fix =
                    "Add it, with each row's intake in kg dry matter per day, or give fresh_kg_d with dm_g_kg, or share_pct with total_dmi_kg_d.";
            table.faults().add(table.headerRow(), DRY, "This column is missing. " + fix);
        }
    }

    /** Returns the intake in kg DM/d, or NaN if there is a fault. The feed is null when it has faults of its own. */
    double read(Row row, @Nullable Feed feed) {
        if (!row.has(DRY) && !row.has(FRESH)) {
            if (hasShares) {
                row.fault(
                        DietShares.SHARE, "The share is missing. Give it in % of the dry matter (0 if none is eaten).");
            } else if (hasDry || hasFresh) {
                String unit = hasDry ? "kg dry matter" : "kg fresh weight";
                row.fault(column(), "The intake is missing. Give it in " + unit + " per day (0 if none is eaten).");
            }
            return Double.NaN;
        }
        if (!row.has(FRESH) || feed == null) {
            return row.number(DRY);
        }
        double converted =
                row.number(FRESH) * (feed.find(FeedProperty.DRY_MATTER).orElse(Double.NaN) / 1000);
        if (row.has(DRY)) {
            double given = row.number(DRY);
            if (row.has(DRY_MATTER) && Math.abs(converted - given) > KILOGRAMS_APART + SHARE_APART * given) {
                String fault = "fresh_kg_d and dm_g_kg give " + Words.number(converted) + " kg DM/d, not ";
                row.fault(DRY, fault + Words.number(given) + ". Correct one, or leave one intake blank.");
                return Double.NaN;
            }
            return given;
        }
        if (feed.find(FeedProperty.DRY_MATTER).isEmpty()) {
            row.fault(DRY_MATTER, "A fresh weight needs its dry matter. Give it in g/kg, or give dmi_kg_d.");
        } else if (feed.origin(FeedProperty.DRY_MATTER) == Feed.Origin.ASSUMED) {
            assumedDryMatter.add(feed.name() + " (" + Words.number(feed.get(FeedProperty.DRY_MATTER)) + " g/kg)");
        }
        return converted;
    }

    /** Returns the column in which the table gives intake. */
    Column column() {
        return hasDry ? DRY : hasFresh ? FRESH : DietShares.TOTAL;
    }

    /** Methane follows intake almost one to one, so an assumed dry matter must not pass unseen. */
    void warnOfAssumptions(Consumer<String> warnings) {
        if (!assumedDryMatter.isEmpty()) {
            warnings.accept("Fresh weights were converted with the library's assumed dry matter for "
                    + Words.list(assumedDryMatter) + ". Give dm_g_kg to use your own.");
        }
    }
}
