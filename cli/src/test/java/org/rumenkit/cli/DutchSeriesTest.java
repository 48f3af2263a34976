package org.rumenkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rumenkit.analysis.Observation;
import org.rumenkit.diet.Diet;
import org.rumenkit.factors.DairyData;
import org.rumenkit.factors.Factor;
import org.rumenkit.factors.Factors;
import org.rumenkit.model.Quantity;
import org.rumenkit.model.RumenModel;
import org.rumenkit.reports.reference.DutchSeries;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;

/** Checks the transcribed tables against their own totals. */
class DutchSeriesTest {
    private static final List<Column> COLUMNS = Stream.concat(
                    Stream.of(Column.text("region")),
                    Stream.of(
                                    "year",
                                    "cows",
                                    "dmi_kg_yr",
                                    "fpcm_kg_yr",
                                    "ef_kg_yr",
                                    "ge_mj_yr",
                                    "ym_pct",
                                    "ch4_g_kg_fpcm")
                            .map(Column::number))
            .toList();

    private final List<Row> published = TableReader.readAll(
            TableSource.resource(DutchSeries.class, "/validation-data/dutch-dairy-factors.csv"),
            COLUMNS,
            unknown -> {},
            row -> row);

    private static double get(Row row, String name) {
        return row.number(COLUMNS.stream()
                .filter(column -> column.name().equals(name))
                .findFirst()
                .orElseThrow());
    }

    @Test
    void ymAndIntensityFollowFromTheirRow() {
        assertThat(published).hasSize(69).allSatisfy(row -> {
            assertThat(5565 * get(row, "ef_kg_yr") / get(row, "ge_mj_yr")).isCloseTo(get(row, "ym_pct"), within(0.008));
            assertThat(1000 * get(row, "ef_kg_yr") / get(row, "fpcm_kg_yr"))
                    .isCloseTo(get(row, "ch4_g_kg_fpcm"), within(0.014));
        });
    }

    @Test
    void theRegionsMakeTheNationButForTheKnownOddities() {
        Map<String, Double> tolerances =
                Map.of("dmi_kg_yr", 3e-4, "fpcm_kg_yr", 2e-4, "ef_kg_yr", 2e-3, "ge_mj_yr", 1e-3);
        List<String> off = new ArrayList<>();
        for (int i = 0; i < published.size(); i += 3) {
            List<Row> regions = published.subList(i, i + 2);
            Row nation = published.get(i + 2);
            double cows = regions.stream().mapToDouble(row -> get(row, "cows")).sum();
            assertThat(cows).isCloseTo(get(nation, "cows"), within(1.0));
            tolerances.forEach((column, tolerance) -> {
                double mean = regions.stream()
                                .mapToDouble(row -> get(row, "cows") * get(row, column))
                                .sum()
                        / cows;
                if (Math.abs(mean / get(nation, column) - 1) > tolerance) {
                    off.add((int) get(nation, "year") + " " + column);
                }
            });
        }
        assertThat(off).containsExactlyInAnyOrder("1996 ef_kg_yr", "1996 ge_mj_yr", "2006 dmi_kg_yr");
    }

    @Test
    void theInputsAreThoseOfThePublishedRowsAndTheAnalysesGiveTheirEnergy() {
        DairyData data = DairyData.bundled();
        Factors factors = data.factors(RumenModel.standard());
        for (Row row : published) {
            Factor factor = factors.find((int) get(row, "year"), row.text(COLUMNS.get(0)))
                    .orElseThrow();
            assertThat(factor.grossEnergy()).isCloseTo(get(row, "ge_mj_yr"), withinPercentage(2));
            if (!factor.region().equals(Factor.NATION)) {
                assertThat(List.of(
                                factor.cows(),
                                factor.intake(),
                                factor.correctedMilk().orElseThrow()))
                        .containsExactly(get(row, "cows"), get(row, "dmi_kg_yr"), get(row, "fpcm_kg_yr"));
            }
        }
    }

    @Test
    void observationsPairEachDietWithItsRow() {
        assertThat(DutchSeries.observations(1990, 2003)).hasSize(28);
        Observation north = DutchSeries.observations(2012, 2012).get(0);
        assertThat(List.of(north.diet().name(), north.study(), north.control())).containsExactly("2012 NW", "2012", "");
        assertThat(north.values())
                .isEqualTo(Map.of(
                        Quantity.EMISSION_FACTOR, 129.6, Quantity.GROSS_ENERGY, 119_813 / 365.0, Quantity.YM, 6.02));
        assertThat(DutchSeries.rations(2012)).extracting(Diet::name).containsExactly("2012 NW", "2012 ZO");
    }
}
