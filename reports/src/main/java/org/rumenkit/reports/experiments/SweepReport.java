package org.rumenkit.reports.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rumenkit.diet.Diet;
import org.rumenkit.experiment.Axis;
import org.rumenkit.experiment.Experiment;
import org.rumenkit.experiment.Sweep;
import org.rumenkit.files.MealPlan;
import org.rumenkit.files.ModelNames;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.Quantity;
import org.rumenkit.reports.Quantities;
import org.rumenkit.reports.Remarks;
import org.rumenkit.reports.Report;
import org.rumenkit.reports.document.Document;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.TableWriter;
import org.rumenkit.tables.messages.Words;

/** Each diet over the values of one or two inputs. Programs get a row for each point, without numbers if it failed. */
public final class SweepReport extends Report {
    /** The column of {@link #change}. */
    static final String CHANGE = "ch4_change_pct";

    private final Experiment experiment;
    private final FedDiets diets;
    private final List<Axis> axes;
    private final List<Quantity> asked;

    private SweepReport(Experiment experiment, FedDiets diets, List<Axis> axes, List<Quantity> asked) {
        super(
                diets.title("Response to "
                        + Words.list(
                                axes.stream().map(axis -> axis.input().label()).toList())),
                experiment.model().parameters().name());
        this.experiment = experiment;
        this.diets = diets;
        this.axes = List.copyOf(axes);
        this.asked = List.copyOf(asked);
    }

    /**
     * Reports on a sweep of each diet.
     *
     * @param results those to show; empty for the main ones for people, and all for programs
     */
    public static SweepReport of(Experiment experiment, List<Diet> diets, List<Axis> axes, List<Quantity> results) {
        return new SweepReport(experiment, FedDiets.of(experiment, diets), axes, results);
    }

    /** The same for a cow fed in meals, at every point and on the diet as given. A diet without meals is left out. */
    public static SweepReport of(
            Experiment experiment, List<Diet> diets, MealPlan meals, List<Axis> axes, List<Quantity> results) {
        return new SweepReport(experiment, FedDiets.of(experiment, diets, meals), axes, results);
    }

    /** Returns by how much a point's methane exceeds that of the diet as given, in %; NaN if either is absent. */
    static double change(Sweep sweep, Sweep.Point point) {
        double given = sweep.reference().find(Quantity.METHANE).orElse(Double.NaN);
        return 100 * (point.find(Quantity.METHANE).orElse(Double.NaN) / given - 1);
    }

    @Override
    protected void describe(Document document, Remarks remarks) {
        SweepSheet sheet = new SweepSheet(axes, asked, document);
        List<Sweep> drawn = new ArrayList<>();
        diets.forEach((fed, diet) -> {
            Sweep sweep = run(fed, diet, remarks);
            sheet.add(sweep);
            if (document.drawsCharts()) {
                drawn.add(sweep);
            }
        });
        sheet.finish(experiment.model().parameters().name());
        diets.describe(document);
        document.charts(() -> ExperimentCharts.sweeps(drawn, asked));
        diets.append(document);
    }

    @Override
    protected void tabulate(Output output, Remarks remarks) {
        List<String> varied =
                axes.stream().map(axis -> ModelNames.column(axis.input())).toList();
        List<Quantity> quantities = new ArrayList<>(asked.isEmpty() ? List.of(Quantity.values()) : asked);
        quantities.removeIf(quantity -> varied.contains(quantity.column()));
        List<Quantity> last = asked.isEmpty() ? Quantities.LAST : List.of();
        quantities.removeAll(last);
        List<Column> columns = new ArrayList<>(List.of(Column.text("diet")));
        varied.forEach(name -> columns.add(Column.number(name)));
        columns.add(Column.number(CHANGE));
        quantities.forEach(quantity -> columns.add(Quantities.column(quantity)));
        columns.addAll(List.of(Column.text("parameters"), Column.text("warnings")));
        last.forEach(quantity -> columns.add(Quantities.column(quantity)));
        columns.addAll(diets.columns());
        TableWriter table = output.table(columns);
        diets.forEach((fed, diet) -> {
            Sweep sweep = run(fed, diet, remarks);
            for (Sweep.Point point : sweep.points()) {
                table.text(diet.name());
                point.values().forEach(table::number);
                table.number(change(sweep, point));
                quantities.forEach(quantity -> table.number(point.find(quantity).orElse(Double.NaN)));
                table.text(point.prediction()
                        .orElse(sweep.reference())
                        .parameters()
                        .name());
                List<String> sentences = point.prediction()
                        .map(Prediction::warnings)
                        .orElseGet(() -> List.of("No result: " + point.failure().orElseThrow() + "."));
                table.text(String.join(" ", sentences));
                last.forEach(quantity -> table.number(point.find(quantity).orElse(Double.NaN)));
                diets.write(table);
                table.endRow();
            }
        });
    }

    @Override
    protected void remark(Remarks remarks) {
        diets.remark(remarks);
    }

    private Sweep run(Experiment fed, Diet diet, Remarks remarks) {
        Sweep sweep = fed.sweep(diet, axes);
        remarks.warn(diet.name(), diet.notes());
        remarks.warn(
                diet.name(),
                sweep.points().stream()
                        .flatMap(point -> point.prediction().stream())
                        .flatMap(prediction -> prediction.warnings().stream())
                        .distinct()
                        .toList());
        for (Sweep.Point point : sweep.points()) {
            point.failure().ifPresent(why -> remarks.fail(diet.name(), "No result at " + place(point) + ": " + why));
        }
        return sweep;
    }

    private String place(Sweep.Point point) {
        return Words.list(IntStream.range(0, axes.size())
                .mapToObj(i -> axes.get(i).input().name() + "="
                        + Words.number(point.values().get(i)))
                .toList());
    }
}
