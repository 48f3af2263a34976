package org.rumenkit.reports.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rumenkit.analysis.Observation;
import org.rumenkit.diet.Diet;
import org.rumenkit.factors.DairyData;
import org.rumenkit.factors.Herd;
import org.rumenkit.model.Quantity;
import org.rumenkit.reports.internal.parts.PublishedTables;
import org.rumenkit.tables.Column;

/** Pairs the bundled rations of NW and ZO with their published factors, for validation and calibration only. */
public final class DutchSeries {

    private static final Column YEAR = Column.number("year").required();
    private static final Column REGION = Column.text("region").required();
    private static final Column FACTOR = Column.number("ef_kg_yr").required();
    private static final Column ENERGY = Column.number("ge_mj_yr").required();
    private static final Column YM = Column.number("ym_pct").required();

    /** A region's emission factor in kg/yr, gross energy in MJ/yr and Ym in %. */
    public record Published(int year, String region, double factor, double energy, double ym) {}

    private DutchSeries() {}

    /** Returns every published row. */
    public static List<Published> published() {
        return PublishedTables.rows("dutch-dairy-factors.csv", List.of(YEAR, REGION, FACTOR, ENERGY, YM))
                .map(row -> new Published(
                        (int) row.number(YEAR),
                        row.text(REGION),
                        row.number(FACTOR),
                        row.number(ENERGY),
                        row.number(YM)))
                .toList();
    }

    /** Returns an observation for each region in each of these years, both included. Its study is the year. */
    public static List<Observation> observations(int firstYear, int lastYear) {
        DairyData data = DairyData.bundled();
        List<Observation> observations = new ArrayList<>();
        for (Published published : published()) {
            int year = published.year();
            for (Herd herd : data.herds(year)) {
                if (year >= firstYear && year <= lastYear && herd.region().equals(published.region())) {
                    Map<Quantity, Double> values = Map.of(
                            Quantity.EMISSION_FACTOR, published.factor(),
                            Quantity.GROSS_ENERGY, published.energy() / 365,
                            Quantity.YM, published.ym());
                    observations.add(new Observation(herd.diet().orElseThrow(), String.valueOf(year), "", values));
                }
            }
        }
        return observations;
    }

    /** Returns the year-round diets of NW and ZO, in that order. */
    public static List<Diet> rations(int year) {
        return DairyData.bundled().herds(year).stream()
                .map(herd -> herd.diet().orElseThrow())
                .toList();
    }
}
