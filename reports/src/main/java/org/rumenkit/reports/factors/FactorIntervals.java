package org.rumenkit.reports.factors;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.rumenkit.experiment.Interval;
import org.rumenkit.experiment.Tally;
import org.rumenkit.factors.Factor;
import org.rumenkit.factors.FactorUncertainty;
import org.rumenkit.reports.Remarks;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.internal.parts.SampledRuns;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.TableWriter;

/** Writes what --uncertainty adds: more columns for programs, and a second table for people. */
final class FactorIntervals {
    static final List<Column> ALL =
            Stream.concat(columns("ef_", "ym_"), SampledRuns.COLUMNS.stream()).toList();

    private final Map<Factor, FactorUncertainty> rows = new LinkedHashMap<>();
    private final SampledRuns sampling;

    FactorIntervals(List<FactorUncertainty> rows, SampledRuns sampling) {
        rows.forEach(row -> this.rows.put(row.factor(), row));
        this.sampling = sampling;
    }

    /** People's table is too wide with a prefix on each uncertainty. */
    private static Stream<Column> columns(String efPrefix, String ymPrefix) {
        return Stream.of(
                Column.number("ef_lower").decimals(1),
                Column.number("ef_upper").decimals(1),
                Column.number(efPrefix + "uncertainty_pct").decimals(1),
                Column.number("protocol_pct"),
                Column.number("ym_lower").decimals(2),
                Column.number("ym_upper").decimals(2),
                Column.number(ymPrefix + "uncertainty_pct").decimals(1));
    }

    /** Fills {@link #ALL}. */
    void write(Factor factor, TableWriter table) {
        FactorUncertainty row = Objects.requireNonNull(rows.get(factor));
        intervals(row, table);
        sampling.write(row.tally(), table);
    }

    void describe(Document document) {
        TableWriter table = document.table(
                Stream.concat(Stream.of(Column.number("year").decimals(0), Column.text("region")), columns("", ""))
                        .toList());
        for (FactorUncertainty row : rows.values()) {
            table.number(row.factor().year()).text(row.factor().region());
            intervals(row, table);
            table.endRow();
        }
        String legend = "95% of the samples lie from lower to upper, and the uncertainty is half that width in % of the"
                + " factor. The regions share their errors, and the number of cows is taken as exact. ";
        document.paragraph(legend + SampledRuns.CAVEAT);
        Tally tally = regions().map(FactorUncertainty::tally).reduce(Tally.NONE, Tally::plus);
        document.paragraph(sampling.describe(tally));
    }

    void noteLosses(Remarks remarks) {
        regions()
                .forEach(row -> SampledRuns.remarkLosses(
                        row.factor().year() + " " + row.factor().region(), row.tally(), remarks));
    }

    /** Returns the rows that hold each run once: the nation repeats its regions, and a fallback the years before. */
    private Stream<FactorUncertainty> regions() {
        boolean oneYear = rows.keySet().stream().map(Factor::year).distinct().count() == 1;
        return rows.values().stream()
                .filter(row -> !row.factor().region().equals(Factor.NATION))
                .filter(row -> oneYear || row.factor().basis() == Factor.Basis.MODEL);
    }

    private static void intervals(FactorUncertainty row, TableWriter table) {
        bounds(row.emissionFactor(), table);
        table.number(SampledRuns.PROTOCOL);
        bounds(row.ym(), table);
    }

    private static void bounds(Optional<Interval> interval, TableWriter table) {
        interval.ifPresentOrElse(
                known -> table.number(known.lower()).number(known.upper()).number(known.percent()),
                () -> table.missing().missing().missing());
    }

    List<FactorUncertainty> rows() {
        return List.copyOf(rows.values());
    }
}
