package org.rumenkit.workbench;

import java.util.List;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.reports.inventory.PartialYears;
import org.rumenkit.reports.reference.DutchSeries;

/**
 * The published dairy factors, to stand beside the computed ones.
 *
 * @param partial_years those of their years for which the plugins bundle only part of their data
 */
record PublishedFactors(String source, List<Row> factors, List<Integer> partial_years) {
    /** Its names are the columns of {@code factors}. */
    record Row(int year, String region, double ef_kg_yr, double ge_mj_yr, double ym_pct) {}

    static PublishedFactors dutch(Plugins plugins) {
        List<Row> rows = DutchSeries.published().stream()
                .map(row -> new Row(row.year(), row.region(), row.factor(), row.energy(), row.ym()))
                .toList();
        return new PublishedFactors(
                "Van Bruggen et al. (2014), table B3.4",
                rows,
                PartialYears.among(rows.stream().map(Row::year).toList(), plugins));
    }
}
