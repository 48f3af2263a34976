package org.rumenkit.cli.internal.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.simulate.Quantities;
import org.rumenkit.cli.internal.text.Text;
import org.rumenkit.experiment.Sensitivity;
import org.rumenkit.experiment.Sensitivity.Effect;
import org.rumenkit.experiment.Sensitivity.Index;
import org.rumenkit.experiment.Spread;
import org.rumenkit.experiment.Tally;
import org.rumenkit.model.Quantity;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Format;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.TableWriter;
import org.rumenkit.tables.messages.Words;

/** Writes two short rankings a diet for people, or a row for each input for programs. */
final class SensitivityView {
    private static final int SHOWN = 10;

    private final Sampling sampling;
    private final Output output;
    private final @Nullable TableWriter rows;
    private Tally tally = Tally.NONE;

    SensitivityView(Sampling sampling, Output output) {
        this.sampling = sampling;
        this.output = output;
        rows = output.format() == Format.TABLE ? null : output.table(columns());
    }

    private static List<Column> columns() {
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("diet"),
                Column.text("result"),
                Column.number("rank"),
                SpreadFile.INPUT,
                Column.text("group"),
                Column.number("value"),
                Column.text("unit"),
                Column.number("elasticity")));
        for (String index : List.of("first_order", "total")) {
            List.of("", "_lower", "_upper").forEach(part -> columns.add(Column.number(index + part)));
        }
        columns.addAll(List.of(SpreadFile.PERCENT, SpreadFile.ABSOLUTE, SpreadFile.SOURCE));
        columns.add(Column.number("samples_used"));
        columns.addAll(Sampling.COLUMNS);
        columns.add(Column.text("parameters"));
        return columns;
    }

    void add(Sensitivity sensitivity) {
        tally = tally.plus(sensitivity.tally());
        if (rows != null) {
            tabulate(sensitivity, rows);
        } else if (!sensitivity.effects().isEmpty()) {
            report(sensitivity);
        }
    }

    private void tabulate(Sensitivity sensitivity, TableWriter table) {
        int rank = 0;
        for (Effect effect : sensitivity.effects()) {
            table.text(sensitivity.reference().diet().name());
            table.text(sensitivity.quantity().column()).number(++rank);
            table.text(effect.input().name())
                    .text(SpreadFile.group(effect.input().kind()));
            table.number(effect.value()).text(effect.input().unit());
            table.number(effect.elasticity().orElse(Double.NaN));
            for (Optional<Index> index : List.of(effect.firstOrder(), effect.total())) {
                Index shown = index.orElse(new Index(Double.NaN, Double.NaN, Double.NaN));
                table.number(shown.estimate()).number(shown.lower()).number(shown.upper());
            }
            Optional<Spread> spread = effect.spread();
            table.number(spread.filter(Spread::relative).map(Spread::deviation).orElse(Double.NaN));
            table.number(
                    spread.filter(s -> !s.relative()).map(Spread::deviation).orElse(Double.NaN));
            table.text(spread.map(Spread::source).orElse("")).number(sensitivity.samples());
            sampling.write(sensitivity.tally(), table);
            table.text(sampling.parameters()).endRow();
        }
    }

    private void report(Sensitivity sensitivity) {
        Quantity quantity = sensitivity.quantity();
        String value = Words.fixed(sensitivity.reference().get(quantity), Quantities.decimals(quantity));
        String diet = "Diet " + Words.quote(sensitivity.reference().diet().name());
        output.print((diet + ": " + quantity.label() + " " + value + " " + quantity.unit()).strip() + "\n");
        indices(sensitivity);
        elasticities(sensitivity);
        output.print("\n");
    }

    private void indices(Sensitivity sensitivity) {
        List<Effect> ranked = sensitivity.effects().stream()
                .filter(effect -> effect.total().isPresent())
                .limit(SHOWN)
                .toList();
        if (ranked.isEmpty()) {
            output.print("\nThere are no Sobol indices, as the result does not vary over the samples that are left.\n");
            return;
        }
        output.print("\nWhere its uncertainty comes from: Sobol indices of " + sensitivity.samples() + " samples\n");
        TableWriter table = output.table(
                List.of(SpreadFile.INPUT, Column.text("sd"), Column.text(" first order"), Column.text(" total")));
        for (Effect effect : ranked) {
            table.text(effect.input().name());
            table.text(UncertaintyView.deviation(effect.spread().orElseThrow()));
            table.text(shown(effect.firstOrder().orElseThrow()))
                    .text(shown(effect.total().orElseThrow()));
            table.endRow();
        }
    }

    private static String shown(Index index) {
        return Text.right(Words.fixed(index.estimate(), 3), 6) + " +/- "
                + Words.fixed(index.upper() - index.estimate(), 3);
    }

    private void elasticities(Sensitivity sensitivity) {
        output.print("\nWhat it follows most strongly: elasticities\n");
        TableWriter table = output.table(
                List.of(SpreadFile.INPUT, Column.number("elasticity").decimals(3), Column.text("meaning")));
        ExperimentCharts.strongest(sensitivity)
                .forEach(effect -> table.text(effect.input().name())
                        .number(effect.elasticity().orElse(Double.NaN))
                        .text(Words.shorten(effect.input().label(), 55))
                        .endRow());
    }

    void finish() {
        if (rows == null) {
            String legend = "The first-order index is the share of the variance that an input explains alone, and the"
                    + " total index adds its interactions; +/- gives the 95% confidence interval. An elasticity is the"
                    + " change of the result in % when the input rises by 1%. --format csv gives every input.";
            output.print(Text.wrap(legend, 0, 0) + "\n");
            output.print(Text.wrap(sampling.describe(tally) + " Parameter set: " + sampling.parameters() + ".", 0, 0));
        }
    }
}
