package org.rumenkit.reports.experiments;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.rumenkit.diet.Diet;
import org.rumenkit.experiment.Experiment;
import org.rumenkit.experiment.Input;
import org.rumenkit.experiment.Interval;
import org.rumenkit.experiment.Spread;
import org.rumenkit.experiment.Tally;
import org.rumenkit.experiment.Uncertainty;
import org.rumenkit.files.MealPlan;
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

/** A 95% interval for each result of each diet, by Monte Carlo. People also get the spreads that were used. */
public final class UncertaintyReport extends Report {
    private static final List<Quantity> USUAL =
            List.of(Quantity.METHANE, Quantity.EMISSION_FACTOR, Quantity.YM, Quantity.METHANE_YIELD);

    private final Sampling sampling;
    private final SampledRuns runs;
    private final FedDiets diets;
    private final List<Quantity> quantities;

    private UncertaintyReport(Sampling sampling, FedDiets diets, List<Quantity> results) {
        super(
                diets.title("Uncertainty of the predictions"),
                sampling.parameters().name());
        this.sampling = sampling;
        this.diets = diets;
        this.quantities = results.isEmpty() ? USUAL : List.copyOf(results);
        runs = SampledRuns.ofAtMost(Experiment.MOST_SAMPLES, sampling);
    }

    /**
     * Reports on each diet.
     *
     * @param results empty for methane, EF, Ym and yield
     */
    public static UncertaintyReport of(Sampling sampling, List<Diet> diets, List<Quantity> results) {
        return new UncertaintyReport(sampling, FedDiets.of(sampling.experiment(), diets), results);
    }

    /** The same for a cow fed in meals, whose times and shares are taken as exact. A diet without meals is left out. */
    public static UncertaintyReport of(Sampling sampling, List<Diet> diets, MealPlan meals, List<Quantity> results) {
        return new UncertaintyReport(sampling, FedDiets.of(sampling.experiment(), diets, meals), results);
    }

    @Override
    protected void remark(Remarks remarks) {
        diets.remark(remarks);
    }

    @Override
    protected void tabulate(Output output, Remarks remarks) {
        rows(output.table(columns(true)), true, remarks, uncertainty -> {});
    }

    @Override
    protected void describe(Document document, Remarks remarks) {
        List<Uncertainty> drawn = new ArrayList<>();
        Tally tally = rows(document.table(columns(false)), false, remarks, uncertainty -> {
            if (document.drawsCharts() && drawn.size() < ExperimentCharts.MOST_BARS) {
                drawn.add(uncertainty);
            }
        });
        document.paragraph("value is the result without errors. 95% of the samples lie from lower to upper, and"
                + " uncertainty_pct is half that width in % of the value. " + SampledRuns.CAVEAT);
        document.paragraph(runs.describe(tally));
        diets.describe(document);
        document.heading("Standard deviations");
        summariseSpreads(document);
        document.charts(() -> ExperimentCharts.intervals(drawn, quantities));
        document.appendix(this::sourceSpreads);
        diets.append(document);
    }

    private List<Column> columns(boolean full) {
        int decimals = quantities.stream().mapToInt(Quantities::decimals).max().orElse(1);
        List<Column> columns = new ArrayList<>(List.of(Column.text("diet"), Column.text("result")));
        Stream.of("value", "lower", "upper")
                .forEach(name -> columns.add(Column.number(name).decimals(decimals)));
        columns.addAll(List.of(
                Column.number("uncertainty_pct").decimals(1), Column.number("protocol_pct"), Column.text("unit")));
        if (full) {
            columns.addAll(List.of(Column.number("mean"), Column.number("sd"), Column.number("median")));
            columns.addAll(SampledRuns.COLUMNS);
            columns.add(Column.text("parameters"));
            columns.addAll(diets.columns());
        }
        return columns;
    }

    private Tally rows(TableWriter table, boolean full, Remarks remarks, Consumer<Uncertainty> each) {
        List<Tally> tallies = new ArrayList<>();
        diets.forEach((experiment, diet) -> {
            Uncertainty uncertainty = experiment.uncertainty(diet, quantities, sampling.samples());
            for (Quantity quantity : quantities) {
                Optional<Interval> interval = uncertainty.interval(quantity);
                table.text(diet.name()).text(quantity.column());
                table.number(uncertainty.reference().find(quantity).orElse(Double.NaN));
                numbers(interval, List.of(Interval::lower, Interval::upper, Interval::percent), table);
                table.number(quantity == Quantity.EMISSION_FACTOR ? SampledRuns.PROTOCOL : Double.NaN);
                table.text(quantity.unit());
                if (full) {
                    numbers(interval, List.of(Interval::mean, Interval::deviation, Interval::median), table);
                    runs.write(uncertainty.tally(), table);
                    table.text(sampling.parameters().name());
                    diets.write(table);
                }
                table.endRow();
            }
            SampledRuns.remark(uncertainty.reference(), quantities, uncertainty.tally(), remarks);
            each.accept(uncertainty);
            tallies.add(uncertainty.tally());
        });
        return tallies.stream().reduce(Tally.NONE, Tally::plus);
    }

    private static void numbers(
            Optional<Interval> interval, List<ToDoubleFunction<Interval>> parts, TableWriter table) {
        parts.forEach(part -> table.number(interval.map(part::applyAsDouble).orElse(Double.NaN)));
    }

    private void summariseSpreads(Document document) {
        Map<Input.Kind, Map<String, List<String>>> groups = new LinkedHashMap<>();
        for (Spread spread : sampling.experiment().spreads()) {
            if (spread.deviation() > 0) {
                groups.computeIfAbsent(spread.input().kind(), kind -> new LinkedHashMap<>())
                        .computeIfAbsent(deviation(spread), size -> new ArrayList<>())
                        .add(spread.input().name());
            }
        }
        List<String> lines = new ArrayList<>();
        groups.forEach((kind, sizes) -> sizes.forEach(
                (size, names) -> lines.add(ModelNames.group(kind) + ", " + size + ": " + String.join(", ", names))));
        document.list(lines.isEmpty() ? List.of("All are zero.") : lines);
    }

    private void sourceSpreads(Document page) {
        Grid grid = new Grid("input", "group", "sd", "source");
        for (Spread spread : sampling.experiment().spreads()) {
            grid.row(
                    spread.input().name(), ModelNames.group(spread.input().kind()), deviation(spread), spread.source());
        }
        page.heading("Spreads used");
        page.grid(grid);
    }

    static String deviation(Spread spread) {
        return Words.number(spread.deviation())
                + (spread.relative() ? "%" : " " + spread.input().unit());
    }
}
