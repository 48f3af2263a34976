package org.rumenkit.reports.factors;

import java.util.List;
import java.util.stream.Stream;
import org.rumenkit.factors.Dose;
import org.rumenkit.factors.Factor;
import org.rumenkit.reports.document.Document;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.TableWriter;

/** Writes the additives: more columns for programs, and for people a table of the herds that have any. */
final class FactorDoses {
    static final List<Column> ALL = List.of(
            Column.number("nop_mg_kg").unit("mg/kg DM").decimals(1),
            Column.number("nitrate_g_kg").unit("g/kg DM").decimals(1),
            Column.number("dosed_cows_pct").unit("% of cows").decimals(1));

    private FactorDoses() {}

    /** Fills {@link #ALL}. */
    static TableWriter write(Factor factor, TableWriter table) {
        factor.dose()
                .ifPresentOrElse(
                        dose -> table.number(dose.nop()).number(dose.nitrate()).number(dose.cows()),
                        () -> table.missing().missing().missing());
        return table;
    }

    static void describe(List<Factor> factors, Document document) {
        List<Factor> dosed = factors.stream()
                .filter(factor -> factor.dose().filter(Dose::isAny).isPresent())
                .toList();
        if (dosed.isEmpty()) {
            return;
        }
        document.heading("Doses");
        TableWriter table = document.table(
                Stream.concat(Stream.of(Column.number("year").decimals(0), Column.text("region")), ALL.stream())
                        .toList());
        dosed.forEach(factor ->
                write(factor, table.number(factor.year()).text(factor.region())).endRow());
        document.paragraph("A dose is that in the whole year's feed of the cows that get it. Cows and seasons with"
                + " different doses are solved apart, and weighted by what they eat.");
    }
}
