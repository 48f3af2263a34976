package org.rumenkit.cli.internal.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.rumenkit.cli.internal.simulate.Quantities;
import org.rumenkit.cli.internal.text.Text;
import org.rumenkit.experiment.Input;
import org.rumenkit.experiment.Interval;
import org.rumenkit.experiment.Spread;
import org.rumenkit.experiment.Tally;
import org.rumenkit.experiment.Uncertainty;
import org.rumenkit.model.Quantity;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Format;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.TableWriter;
import org.rumenkit.tables.messages.Words;

/** Writes a row for each result of each diet. People also get the spreads that were used. */
final class UncertaintyView {
    private final Sampling sampling;
    private final List<Quantity> quantities;
    private final Output output;
    private final boolean forPeople;
    private final TableWriter table;
    private Tally tally = Tally.NONE;

    UncertaintyView(Sampling sampling, List<Quantity> quantities, Output output) {
        this.sampling = sampling;
        this.quantities = quantities;
        this.output = output;
        forPeople = output.format() == Format.TABLE;
        int decimals = quantities.stream().mapToInt(Quantities::decimals).max().orElse(1);
        List<Column> columns = new ArrayList<>(List.of(Column.text("diet"), Column.text("result")));
        for (String name : List.of("value", "lower", "upper")) {
            columns.add(Column.number(name).decimals(decimals));
        }
        columns.add(Column.number("uncertainty_pct").decimals(1));
        columns.add(Column.number("protocol_pct"));
        columns.add(Column.text("unit"));
        if (!forPeople) {
            columns.addAll(List.of(Column.number("mean"), Column.number("sd"), Column.number("median")));
            columns.addAll(Sampling.COLUMNS);
            columns.add(Column.text("parameters"));
        }
        table = output.table(columns);
    }

    void add(Uncertainty uncertainty) {
        tally = tally.plus(uncertainty.tally());
        for (Quantity quantity : quantities) {
            Optional<Interval> interval = uncertainty.interval(quantity);
            table.text(uncertainty.reference().diet().name()).text(quantity.column());
            table.number(uncertainty.reference().find(quantity).orElse(Double.NaN));
            numbers(interval, List.of(Interval::lower, Interval::upper, Interval::percent));
            table.number(quantity == Quantity.EMISSION_FACTOR ? Sampling.PROTOCOL : Double.NaN);
            table.text(quantity.unit());
            if (!forPeople) {
                numbers(interval, List.of(Interval::mean, Interval::deviation, Interval::median));
                sampling.write(uncertainty.tally(), table);
                table.text(sampling.parameters());
            }
            table.endRow();
        }
    }

    private void numbers(Optional<Interval> interval, List<ToDoubleFunction<Interval>> parts) {
        parts.forEach(part -> table.number(interval.map(part::applyAsDouble).orElse(Double.NaN)));
    }

    void finish(boolean onPage) {
        if (!forPeople) {
            return;
        }
        String legend = "value is the result without errors. 95% of the samples lie from lower to upper, and"
                + " uncertainty_pct is half that width in % of the value. ";
        output.print("\n" + Text.wrap(legend + Sampling.CAVEAT, 0, 0));
        output.print(
                "\n" + Text.wrap(sampling.describe(tally) + " Parameter set: " + sampling.parameters() + ".", 0, 0));
        output.print("\nStandard deviations\n");
        if (onPage) {
            tabulateSpreads();
        } else {
            listSpreads();
        }
    }

    private void tabulateSpreads() {
        TableWriter spreads =
                output.table(List.of(SpreadFile.INPUT, Column.text("group"), Column.text("sd"), SpreadFile.SOURCE));
        for (Spread spread : sampling.experiment().spreads()) {
            spreads.text(spread.input().name())
                    .text(SpreadFile.group(spread.input().kind()));
            spreads.text(deviation(spread)).text(spread.source()).endRow();
        }
    }

    private void listSpreads() {
        Map<Input.Kind, Map<String, List<String>>> groups = new LinkedHashMap<>();
        for (Spread spread : sampling.experiment().spreads()) {
            if (spread.deviation() > 0) {
                groups.computeIfAbsent(spread.input().kind(), kind -> new LinkedHashMap<>())
                        .computeIfAbsent(deviation(spread), size -> new ArrayList<>())
                        .add(spread.input().name());
            }
        }
        groups.forEach((kind, sizes) -> {
            String heading = SpreadFile.group(kind);
            for (Map.Entry<String, List<String>> size : sizes.entrySet()) {
                String line = Text.left(heading, 13) + size.getKey() + ": " + String.join(", ", size.getValue());
                output.print(Text.wrap(line, 2, 19));
                heading = "";
            }
        });
        output.print(groups.isEmpty() ? "  All are zero.\n" : "");
    }

    static String deviation(Spread spread) {
        return Words.number(spread.deviation())
                + (spread.relative() ? "%" : " " + spread.input().unit());
    }
}
