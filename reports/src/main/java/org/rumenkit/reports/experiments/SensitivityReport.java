package org.rumenkit.reports.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rumenkit.diet.Diet;
import org.rumenkit.experiment.Experiment;
import org.rumenkit.experiment.Sensitivity;
import org.rumenkit.experiment.Sensitivity.Effect;
import org.rumenkit.experiment.Sensitivity.Index;
import org.rumenkit.experiment.Spread;
import org.rumenkit.experiment.Tally;
import org.rumenkit.files.ModelNames;
import org.rumenkit.model.Quantity;
import org.rumenkit.reports.Quantities;
import org.rumenkit.reports.Remarks;
import org.rumenkit.reports.Report;
import org.rumenkit.reports.Sampling;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.document.Grid;
import org.rumenkit.reports.internal.parts.SampledRuns;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.TableWriter;
import org.rumenkit.tables.messages.Words;

/** The inputs ranked by their effect on one result: two short rankings a diet for people, and every input for programs. */
public final class SensitivityReport extends Report {
    private final Sampling sampling;
    private final SampledRuns runs;
    private final FedDiets diets;
    private final Quantity quantity;

    private SensitivityReport(Sampling sampling, FedDiets diets, Quantity quantity) {
        super(
                diets.title("Sensitivity of " + quantity.label()),
                sampling.parameters().name());
        this.sampling = sampling;
        this.diets = diets;
        this.quantity = quantity;
        runs = SampledRuns.ofAtMost(Experiment.MOST_SOBOL_SAMPLES, sampling);
    }

    /** Reports on each diet. A sample takes a run for every input that has a spread. */
    public static SensitivityReport of(Sampling sampling, List<Diet> diets, Quantity result) {
        return new SensitivityReport(sampling, FedDiets.of(sampling.experiment(), diets), result);
    }

    private Sensitivity run(Experiment experiment, Diet diet, Remarks remarks) {
        Sensitivity sensitivity = experiment.sensitivity(diet, quantity, sampling.samples());
        SampledRuns.remark(sensitivity.reference(), List.of(quantity), sensitivity.tally(), remarks);
        return sensitivity;
    }

    @Override
    protected void tabulate(Output output, Remarks remarks) {
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("diet"),
                Column.text("result"),
                Column.number("rank"),
                Column.text("input"),
                Column.text("group"),
                Column.number("value"),
                Column.text("unit"),
                Column.number("elasticity")));
        for (String index : List.of("first_order", "total")) {
            List.of("", "_lower", "_upper").forEach(part -> columns.add(Column.number(index + part)));
        }
        columns.addAll(List.of(
                Column.number("sd_pct").unit("%"),
                Column.number("sd"),
                Column.text("source"),
                Column.number("samples_used")));
        columns.addAll(SampledRuns.COLUMNS);
        columns.add(Column.text("parameters"));
        columns.addAll(diets.columns());
        TableWriter table = output.table(columns);
        diets.forEach((experiment, diet) -> rows(run(experiment, diet, remarks), table));
    }

    private void rows(Sensitivity sensitivity, TableWriter table) {
        int rank = 0;
        for (Effect effect : sensitivity.effects()) {
            table.text(sensitivity.reference().diet().name())
                    .text(quantity.column())
                    .number(++rank);
            table.text(effect.input().name())
                    .text(ModelNames.group(effect.input().kind()));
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
            runs.write(sensitivity.tally(), table);
            table.text(sampling.parameters().name());
            diets.write(table);
            table.endRow();
        }
    }

    @Override
    protected void describe(Document document, Remarks remarks) {
        List<Tally> tallies = new ArrayList<>();
        diets.forEach((experiment, diet) -> {
            Sensitivity sensitivity = run(experiment, diet, remarks);
            tallies.add(sensitivity.tally());
            if (!sensitivity.effects().isEmpty()) {
                String value = Words.fixed(sensitivity.reference().get(quantity), Quantities.decimals(quantity));
                document.heading(("Diet " + Words.quote(diet.name()) + ": " + quantity.label() + " " + value + " "
                                + quantity.unit())
                        .strip());
                indices(sensitivity, document);
                elasticities(sensitivity, document);
                document.charts(() -> ExperimentCharts.sensitivity(sensitivity));
            }
        });
        document.paragraph("The first-order index is the share of the variance that an input explains alone, and the"
                + " total index adds its interactions; +/- gives the 95% confidence interval. An elasticity is the"
                + " change of the result in % when the input rises by 1%. --format csv gives every input.");
        document.paragraph(runs.describe(tallies.stream().reduce(Tally.NONE, Tally::plus)));
        diets.describe(document);
        diets.append(document);
    }

    private static void indices(Sensitivity sensitivity, Document document) {
        Grid grid = new Grid("input", "sd", "first order", "total");
        for (Effect effect : ExperimentCharts.ranked(sensitivity)) {
            String deviation = UncertaintyReport.deviation(effect.spread().orElseThrow());
            grid.row(effect.input().name(), deviation, shown(effect.firstOrder()), shown(effect.total()));
        }
        if (grid.rows().isEmpty()) {
            document.paragraph(
                    "There are no Sobol indices, as the result does not vary over the samples that are left.");
        } else {
            document.paragraph(
                    "Where its uncertainty comes from: Sobol indices of " + sensitivity.samples() + " samples.");
            document.grid(grid);
        }
    }

    private static String shown(Optional<Index> known) {
        Index index = known.orElseThrow();
        return Words.fixed(index.estimate(), 3) + " +/- " + Words.fixed(index.upper() - index.estimate(), 3);
    }

    private static void elasticities(Sensitivity sensitivity, Document document) {
        Grid grid = new Grid("input", "elasticity", "meaning");
        for (Effect effect : ExperimentCharts.strongest(sensitivity)) {
            grid.row(
                    effect.input().name(),
                    Words.fixed(effect.elasticity().orElse(Double.NaN), 3),
                    effect.input().label());
        }
        document.paragraph("What it follows most strongly: elasticities.");
        document.grid(grid);
    }
}
