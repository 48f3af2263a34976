package org.rumenkit.reports.inventory;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.rumenkit.inventory.totals.ScenarioResult;
import org.rumenkit.inventory.totals.Total;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.document.Listing;
import org.rumenkit.tables.messages.Words;

/** The CO2 equivalents and the uncertainty that stand beside a mass, where a run has them. */
record WarmingColumns(ScenarioResult run) {
    <T> Listing<T> addTo(Listing<T> table, Function<T, Total> total) {
        if (run.warming().isChosen()) {
            table.number("kg_co2e", item -> equivalents(total.apply(item)));
        }
        run.uncertainties()
                .ifPresent(known -> table.number(
                                "uncertainty_pct",
                                item -> known.of(total.apply(item)).percent())
                        .number(
                                "covered_pct",
                                item -> known.of(total.apply(item)).covered()));
        return table;
    }

    List<String> headings() {
        List<String> headings = new ArrayList<>(run.warming().isChosen() ? List.of("as CO2e") : List.of());
        run.uncertainties().ifPresent(known -> headings.addAll(List.of("+/- %", "covers %")));
        return headings;
    }

    List<String> cells(Total total, MassScale scale) {
        List<String> cells =
                new ArrayList<>(run.warming().isChosen() ? List.of(scale.show(equivalents(total))) : List.of());
        run.uncertainties()
                .map(known -> known.of(total))
                .ifPresent(estimate ->
                        cells.addAll(List.of(Words.fixed(estimate.percent(), 1), Words.fixed(estimate.covered(), 1))));
        return cells;
    }

    void legend(Document document) {
        if (run.warming().isChosen()) {
            document.paragraph("CO2e: CO2 equivalents by " + run.warming() + ".");
        }
        if (run.uncertainties().isPresent()) {
            document.paragraph(
                    "+/- %: IPCC approach 1, for the part of the sum whose uncertainty is known (covers %).");
        }
    }

    private double equivalents(Total total) {
        return total.kilograms() * run.warming().potential(total.substance());
    }
}
