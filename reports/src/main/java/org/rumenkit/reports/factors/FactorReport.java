package org.rumenkit.reports.factors;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rumenkit.diet.Diet;
import org.rumenkit.experiment.Experiment;
import org.rumenkit.factors.DairyData;
import org.rumenkit.factors.Factor;
import org.rumenkit.factors.Factors;
import org.rumenkit.model.ParameterSet;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.RumenModel;
import org.rumenkit.reports.Remarks;
import org.rumenkit.reports.Report;
import org.rumenkit.reports.Sampling;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.internal.parts.DietAppendix;
import org.rumenkit.reports.internal.parts.SampledRuns;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.TableWriter;
import org.rumenkit.tables.messages.Words;

/** The factors of dairy cows by region and year, with what each rests on. */
public final class FactorReport extends Report {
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

    private final DairyData data;
    private final Factors factors;
    private final ParameterSet parameters;
    private final @Nullable SampledRuns runs;

    private FactorReport(DairyData data, Factors factors, ParameterSet parameters, @Nullable SampledRuns runs) {
        super("Methane factors of Dutch dairy cows", parameters.name());
        this.data = data;
        this.factors = factors;
        this.parameters = parameters;
        this.runs = runs;
    }

    /** Computes the factors of one year, or of every year if none is given. */
    public static FactorReport of(DairyData data, RumenModel model, OptionalInt year) {
        Factors factors = year.isPresent() ? data.factors(model, year.getAsInt()) : data.factors(model);
        return new FactorReport(data, factors, model.parameters(), null);
    }

    /** Returns this report with 95% intervals for EF and Ym, from a sampling of the same model. */
    public FactorReport withUncertainty(Sampling sampling) {
        return new FactorReport(data, factors, parameters, SampledRuns.ofAtMost(Experiment.MOST_SAMPLES, sampling));
    }

    /** Returns the rations that were simulated. */
    public List<Diet> rations() {
        return predictions().map(Prediction::diet).toList();
    }

    private Stream<Prediction> predictions() {
        return factors.rows().stream().flatMap(row -> row.prediction().stream());
    }

    private List<String> files() {
        return data.files().stream().map(file -> file.getFileName().toString()).toList();
    }

    private Optional<FactorIntervals> sample(Remarks remarks) {
        if (runs == null) {
            return Optional.empty();
        }
        Sampling sampling = runs.sampling();
        FactorIntervals intervals =
                new FactorIntervals(data.uncertainty(factors, sampling.experiment(), sampling.samples()), runs);
        intervals.noteLosses(remarks);
        return Optional.of(intervals);
    }

    @Override
    protected void tabulate(Output output, Remarks remarks) {
        Optional<FactorIntervals> intervals = sample(remarks);
        List<Column> columns = new ArrayList<>(COLUMNS);
        columns.addAll(List.of(Column.text("parameters"), Column.text("own_tables")));
        columns.addAll(intervals.isEmpty() ? List.of() : FactorIntervals.ALL);
        TableWriter table = output.table(columns);
        for (Factor factor : factors.rows()) {
            start(factor, table).text(parameters.name()).text(String.join("; ", files()));
            intervals.ifPresent(known -> known.write(factor, table));
            table.endRow();
        }
        if (!files().isEmpty()) {
            data.notes(factors).forEach(remarks::warn);
        }
    }

    @Override
    protected void describe(Document document, Remarks remarks) {
        Optional<FactorIntervals> intervals = sample(remarks);
        TableWriter table = document.table(COLUMNS);
        factors.rows().forEach(factor -> start(factor, table).endRow());
        String own = files().isEmpty() ? "bundled" : "your " + Words.list(files());
        document.paragraph("Parameter set: " + parameters.name() + ". Tables: " + own + ".");
        document.list(Stream.of(legend(factors.rows()), data.notes(factors), factors.omissions())
                .flatMap(List::stream)
                .toList());
        intervals.ifPresent(known -> known.describe(document));
        document.charts(new FactorCharts(
                factors.rows(), intervals.map(FactorIntervals::rows).orElse(List.of()))::all);
        DietAppendix.addTo(document, rations(), parameters);
    }

    @Override
    protected void remark(Remarks remarks) {
        predictions().forEach(prediction -> remarks.warn(prediction.diet().name(), prediction.warnings()));
        factors.omissions().forEach(remarks::fail);
    }

    private static TableWriter start(Factor factor, TableWriter table) {
        table.number(factor.year()).text(factor.region()).number(factor.intake());
        table.number(factor.emissionFactor()).number(factor.grossEnergy()).number(factor.ym());
        table.number(factor.intensity().orElse(Double.NaN)).number(factor.cows());
        return table.text(Words.word(factor.basis())).text(factor.assumedShares() ? "assumed" : "given");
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
