package org.rumenkit.reports.diets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rumenkit.analysis.EmpiricalEquation;
import org.rumenkit.diet.Diet;
import org.rumenkit.files.DietFiles;
import org.rumenkit.files.EnergyNeed;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.RumenModel;
import org.rumenkit.reports.Remarks;
import org.rumenkit.reports.Report;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.document.ReportAdvice;
import org.rumenkit.reports.internal.parts.DietAppendix;
import org.rumenkit.reports.internal.parts.EmpiricalEquations;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.messages.Words;

/**
 * The steady state of each diet. People get up to four diets side by side, and more as a table of the main results.
 * Programs get a row with every result.
 *
 * <pre>{@code
 * LabReport.of(model.simulateAll(diets)).write(Path.of("results.xlsx"));
 * }</pre>
 */
public final class LabReport extends Report {
    /** The diets that a thread solves and lays out in one go: few enough for their results to stay in its cache. */
    private static final int BLOCK = 2_000;

    /** Fewer blocks than this for each thread would leave threads idle, so the model then shares out the solving. */
    private static final int FEWEST_BLOCKS = 4;

    private final RumenModel model;
    private final String parameters;
    private final List<Diet> diets;

    /** Null if the diets are still to be simulated. */
    private final @Nullable List<Prediction> predictions;

    private final List<EmpiricalEquation> equations;
    private final @Nullable ResultColumns chosen;

    private LabReport(
            RumenModel model,
            String parameters,
            List<Diet> diets,
            @Nullable List<Prediction> predictions,
            List<EmpiricalEquation> equations,
            @Nullable ResultColumns chosen) {
        super("Methane of a cow fed " + (model.meals().isEmpty() ? "evenly through the day" : "in meals"), parameters);
        this.model = model;
        this.parameters = parameters;
        this.diets = diets;
        this.predictions = predictions;
        this.equations = List.copyOf(equations);
        this.chosen = chosen;
    }

    /** Reports on one or more predictions. */
    public static LabReport of(List<Prediction> predictions) {
        if (predictions.isEmpty()) {
            throw new IllegalArgumentException("Expected at least one prediction");
        }
        return new LabReport(
                RumenModel.standard().withParameters(predictions.get(0).parameters()),
                parameters(predictions),
                predictions.stream().map(Prediction::diet).toList(),
                List.copyOf(predictions),
                List.of(),
                null);
    }

    /** Reports on diets that are simulated as it is written, so that a million of them need little memory. */
    public static LabReport of(RumenModel model, List<Diet> diets) {
        return new LabReport(model, model.parameters().name(), diets, null, List.of(), null);
    }

    /** Returns this report with the methane that some empirical equations give. */
    public LabReport beside(List<EmpiricalEquation> rivals) {
        return new LabReport(model, parameters, diets, predictions, rivals, chosen);
    }

    /**
     * Returns this report as a table of some columns in every format, however few its diets are. The equations that it
     * stands {@link #beside} follow them. Its remarks still hold every warning and failure.
     */
    public LabReport only(ResultColumns columns) {
        return new LabReport(model, parameters, diets, predictions, equations, columns);
    }

    static String parameters(List<Prediction> predictions) {
        return Words.list(predictions.stream()
                .map(one -> one.parameters().name())
                .distinct()
                .toList());
    }

    @Override
    protected void describe(Document document, Remarks remarks) {
        boolean few = diets.size() <= LabSheet.MOST_DIETS && chosen == null;
        PredictionTable table = few ? null : new PredictionTable(document::table, columns(false), estimates());
        List<Prediction> solved = new ArrayList<>();
        if (table != null && !document.drawsCharts()) {
            fill(table, remarks);
        } else {
            forEach(prediction -> {
                if (table != null) {
                    table.add(prediction, remarks);
                } else {
                    remarks.add(prediction);
                }
                if (prediction.failure().isEmpty()) {
                    solved.add(prediction);
                }
            });
        }
        List<Prediction> measured = few
                ? MeasuredCows.predict(
                        model, solved.stream().map(Prediction::diet).toList())
                : List.of();
        if (!few) {
            footer(document);
        } else if (!solved.isEmpty()) {
            new LabSheet(solved, measured).describe(equations, estimates(), document);
        }
        document.charts(() -> LabCharts.of(solved, measured));
        DietAppendix.addTo(document, diets, model.parameters());
    }

    private void footer(Document document) {
        String more = " " + Words.capital(ReportAdvice.ALL_COLUMNS.words()) + " gives every result.";
        document.paragraph("Parameter set: " + parameters + "." + (chosen == null ? more : ""));
        if (MeasuredCows.standBeside(model.parameters())) {
            document.paragraph(MeasuredCows.advice());
        }
        if (chosen == null && !equations.isEmpty()) {
            document.paragraph("All methane is in g/d. " + EmpiricalEquations.CAVEAT);
        } else if (chosen != null && columns(false).hasEquations()) {
            document.paragraph(EmpiricalEquations.CAVEAT);
        }
    }

    @Override
    protected void tabulate(Output output, Remarks remarks) {
        output.describe("parameter set", parameters);
        fill(new PredictionTable(output::table, columns(true), estimates()), remarks);
    }

    @Override
    protected void remark(Remarks remarks) {
        if (chosen != null) {
            chosen.emptyOnes(DietFiles.hasMilk(diets), !estimates().isEmpty()).forEach(remarks::warn);
        }
    }

    private ResultColumns columns(boolean forPrograms) {
        if (chosen != null) {
            return chosen.with(equations);
        }
        return forPrograms
                ? ResultColumns.all(
                        DietFiles.hasMilk(diets), equations, !estimates().isEmpty())
                : ResultColumns.forPeople(
                        DietFiles.hasMilk(diets), equations, !estimates().isEmpty());
    }

    private void fill(PredictionTable table, Remarks remarks) {
        if (predictions != null || diets.size() / BLOCK / FEWEST_BLOCKS < model.threads()) {
            forEach(prediction -> table.add(prediction, remarks));
            return;
        }
        RumenModel alone = model.withThreads(1);
        List<Supplier<List<Prediction>>> blocks = new ArrayList<>();
        for (int from = 0; from < diets.size(); from += BLOCK) {
            List<Diet> block = diets.subList(from, Math.min(diets.size(), from + BLOCK));
            blocks.add(() -> alone.simulateAll(new ArrayList<>(block)));
        }
        table.addAll(blocks, model.threads(), remarks);
    }

    private void forEach(Consumer<Prediction> action) {
        if (predictions == null) {
            model.simulateEach(diets, action);
        } else {
            predictions.forEach(action);
        }
    }

    private Map<Diet, EnergyNeed> estimates() {
        return DietFiles.estimatedIntakes(diets);
    }
}
