package org.rumenkit.cli.internal.factors;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.text.Text;
import org.rumenkit.factors.DairyData;
import org.rumenkit.factors.Factor;
import org.rumenkit.factors.Factors;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Format;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.TableWriter;
import org.rumenkit.tables.messages.Words;

/** Writes factors, with what each rests on. */
final class FactorTable {
    private static final List<Column> COLUMNS = List.of(
            Column.number("year").decimals(0),
            Column.text("region"),
            Column.number("dmi_kg_yr").unit("kg DM/cow/yr").decimals(0),
            Column.number("ef_kg_yr").unit("kg CH4/cow/yr").decimals(1),
            Column.number("ge_mj_yr").unit("MJ/cow/yr").decimals(0),
            Column.number("ym_pct").unit("% of GE").decimals(2),
            Column.number("ch4_g_kg_fpcm").unit("g/kg FPCM").decimals(2),
            Column.number("cows").decimals(0),
            Column.text("basis"),
            Column.text("shares"));

    private FactorTable() {}

    static void write(
            Factors factors, DairyData data, String parameters, @Nullable IntervalColumns intervals, Output output) {
        List<String> files =
                data.files().stream().map(file -> file.getFileName().toString()).toList();
        boolean forPeople = output.format() == Format.TABLE;
        List<Column> columns = new ArrayList<>(COLUMNS);
        if (!forPeople) {
            columns.addAll(List.of(Column.text("parameters"), Column.text("own_tables")));
            columns.addAll(intervals == null ? List.of() : IntervalColumns.ALL);
        }
        TableWriter table = output.table(columns);
        for (Factor factor : factors.rows()) {
            table.number(factor.year()).text(factor.region()).number(factor.intake());
            table.number(factor.emissionFactor()).number(factor.grossEnergy()).number(factor.ym());
            table.number(factor.intensity().orElse(Double.NaN)).number(factor.cows());
            table.text(Words.word(factor.basis())).text(factor.assumedShares() ? "assumed" : "given");
            if (!forPeople) {
                table.text(parameters).text(String.join("; ", files));
                if (intervals != null) {
                    intervals.write(factor, table);
                }
            }
            table.endRow();
        }
        if (forPeople) {
            output.print("\n");
            String own = files.isEmpty() ? "bundled" : "your " + Words.list(files);
            output.print(Text.wrap("Parameter set: " + parameters + ". Tables: " + own + ".", 0, 2));
            Stream.concat(legend(factors.rows()).stream(), data.notes(factors).stream())
                    .forEach(line -> output.print(Text.wrap(line, 0, 2)));
            factors.omissions().forEach(line -> output.print(Text.wrap(line, 0, 2)));
            if (intervals != null) {
                intervals.report(output);
            }
        }
    }

    private static List<String> legend(List<Factor> rows) {
        List<String> lines = new ArrayList<>();
        lines.add("Figures are per cow. NL is the mean of the regions above it, weighted by their cows.");
        if (rows.stream().anyMatch(Factor::assumedShares)) {
            lines.add("assumed: the shares of the feeds are not recorded data. Give real ones with --data.");
        }
        if (rows.stream().anyMatch(row -> row.basis() == Factor.Basis.FALLBACK)) {
            lines.add("fallback: there is no ration, so Ym and gross energy per kg DM are the means of the three years"
                    + " before. For NL, this holds for at least one region.");
        }
        return lines;
    }
}
