package org.rumenkit.workbench;

import java.util.List;
import org.rumenkit.reports.reference.DutchSeries;

/** The published dairy factors, to stand beside the computed ones. */
record PublishedFactors(String source, List<Row> factors) {
    /** Its names are the columns of {@code factors}. */
    record Row(int year, String region, double ef_kg_yr, double ge_mj_yr, double ym_pct) {}

    static PublishedFactors dutch() {
        return new PublishedFactors(
                "Van Bruggen et al. (2014), table B3.4",
                DutchSeries.published().stream()
                        .map(row -> new Row(row.year(), row.region(), row.factor(), row.energy(), row.ym()))
                        .toList());
    }
}
