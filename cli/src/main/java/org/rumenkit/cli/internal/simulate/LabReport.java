package org.rumenkit.cli.internal.simulate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.rumenkit.analysis.EmpiricalEquation;
import org.rumenkit.cli.internal.command.Version;
import org.rumenkit.cli.internal.document.Printable;
import org.rumenkit.cli.internal.document.WebDocument;
import org.rumenkit.cli.internal.text.Sheet;
import org.rumenkit.cli.internal.text.Text;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.FeedProperty;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.Quantity;
import org.rumenkit.model.Solver;
import org.rumenkit.tables.messages.Words;

/** The results of a few diets side by side, for people. */
public final class LabReport implements Printable {
    private final List<Prediction> predictions;
    private final List<Prediction> measured;
    private final List<Diet> diets = new ArrayList<>();
    private final Sheet sheet;

    private LabReport(List<Prediction> predictions, List<Prediction> measured) {
        this.predictions = predictions;
        this.measured = measured;
        List<String> names = new ArrayList<>();
        for (Prediction prediction : predictions) {
            diets.add(prediction.diet());
            names.add(prediction.diet().name());
        }
        sheet = new Sheet("RumenKit " + Version.number() + ": one cow, fed evenly through the day", names);
    }

    /**
     * Reports on one to {@link Sheet#MOST_CASES} predictions, none of which failed, beside any equations.
     *
     * @param measured what {@link MeasuredCows#predict} gives for the same diets; these may have failed
     */
    public static LabReport of(
            List<Prediction> predictions, List<Prediction> measured, List<EmpiricalEquation> equations) {
        LabReport report = new LabReport(predictions, measured);
        report.ration();
        report.methane(equations);
        report.results();
        report.hydrogen();
        report.basis();
        if (!equations.isEmpty()) {
            report.sheet.paragraph(Equations.CAVEAT);
        }
        return report;
    }

    /** A page opens with the chart of methane, far above the table's notes, so its two figures are explained there too. */
    @Override
    public void addTo(WebDocument page) {
        if (!measured.isEmpty()) {
            page.lead("basis", MeasuredCows.EXPLANATION);
        }
        sheet.addTo(page);
    }

    @Override
    public String toString() {
        return sheet.toString();
    }

    private void ration() {
        sheet.section("Ration");
        Map<String, double[]> intakes = new LinkedHashMap<>();
        for (int i = 0; i < diets.size(); i++) {
            for (Diet.Portion portion : diets.get(i).portions()) {
                intakes.computeIfAbsent(portion.feed().name(), name -> new double[diets.size()])[i] += portion.intake();
            }
        }
        intakes.forEach((feed, amounts) -> {
            List<String> cells = new ArrayList<>();
            for (double amount : amounts) {
                cells.add(amount > 0 ? Words.fixed(amount, 2) : Words.ABSENT);
            }
            sheet.row(feed, "kg DM/d", cells);
        });
        if (intakes.size() > 1) {
            row("total", Quantity.INTAKE);
        }
        sheet.gap();
        for (FeedProperty property : FeedProperty.values()) {
            boolean optional = property == FeedProperty.FERMENTATION_PRODUCTS
                    || property == FeedProperty.NOP
                    || property == FeedProperty.NITRATE;
            if (property.isRequired() || (optional && diets.stream().anyMatch(diet -> diet.content(property) > 0))) {
                content(property);
            }
        }
        row("not in the analysis", "g/kg DM", 0, prediction -> prediction.diet().unexplained());
        content(FeedProperty.ROUGHAGE);
        rows(Quantity.GROSS_ENERGY, Quantity.CORRECTED_MILK);
    }

    private void methane(List<EmpiricalEquation> equations) {
        sheet.section("Methane");
        rowWithMeasured(Quantity.METHANE);
        rows(Quantity.EMISSION_FACTOR, Quantity.YM);
        rowWithMeasured(Quantity.METHANE_YIELD);
        rows(Quantity.METHANE_INTENSITY, Quantity.HINDGUT_SHARE);
        explainMeasured();
        if (!equations.isEmpty()) {
            sheet.section("Methane by empirical equations");
        }
        for (EmpiricalEquation equation : equations) {
            row(
                    equation.credit(),
                    "g/d",
                    0,
                    prediction -> equation.methane(prediction).orElse(Double.NaN));
        }
    }

    private void rowWithMeasured(Quantity quantity) {
        rows(quantity);
        if (!measured.isEmpty()) {
            int decimals = Quantities.decimals(quantity);
            List<String> cells = measured.stream()
                    .map(one -> one.failure().isPresent() ? "failed" : Words.fixed(one.get(quantity), decimals))
                    .toList();
            sheet.row("  " + MeasuredCows.LABEL, quantity.unit(), cells);
        }
    }

    private void explainMeasured() {
        if (!measured.isEmpty()) {
            sheet.gap();
            sheet.paragraph(MeasuredCows.EXPLANATION);
        }
        for (Prediction prediction : measured) {
            prediction.failure().ifPresent(reason -> warn(prediction, MeasuredCows.failure(reason)));
        }
    }

    private void results() {
        sheet.section("Rumen");
        row("pH", Quantity.RUMEN_PH);
        rows(Quantity.VFA);
        for (Quantity acid : List.of(Quantity.ACETATE, Quantity.PROPIONATE, Quantity.BUTYRATE, Quantity.VALERATE)) {
            row("  " + acid.label(), acid);
        }
        rows(Quantity.AMMONIA);
        sheet.section("Digestibility");
        row("organic matter, whole tract", Quantity.ORGANIC_MATTER_DIGESTION);
        row("NDF, whole tract", Quantity.NDF_DIGESTION);
        row("NDF, rumen", Quantity.RUMEN_NDF_DIGESTION);
        row("starch, rumen", Quantity.RUMEN_STARCH_DIGESTION);
        row("nitrogen, whole tract", Quantity.NITROGEN_DIGESTION);
        sheet.section("Nitrogen");
        row("eaten", Quantity.NITROGEN_INTAKE);
        row("in faeces", Quantity.FAECAL_NITROGEN);
        row("in urine", Quantity.URINARY_NITROGEN);
        row("in milk", "g/d", 0, LabReport::milkNitrogen);
        row("microbial, leaving the rumen", Quantity.MICROBIAL_NITROGEN);
    }

    private static double milkNitrogen(Prediction prediction) {
        return prediction.diet().milk().isPresent()
                ? prediction.diet().milk().get().nitrogen()
                : Double.NaN;
    }

    private void hydrogen() {
        sheet.section("Hydrogen (H2), rumen and hindgut");
        flows(Quantities.startingWith("h2_from_"));
        sheet.gap();
        flows(Quantities.startingWith("h2_to_"));
    }

    private void flows(List<Quantity> flows) {
        for (Quantity flow : flows) {
            List<String> cells = new ArrayList<>();
            boolean flowing = false;
            for (Prediction prediction : predictions) {
                double total = 0;
                for (Quantity part : flows) {
                    total += prediction.get(part);
                }
                double amount = prediction.get(flow);
                flowing |= Math.abs(amount) >= 0.05;
                cells.add(Words.fixed(amount, 1) + Text.right(Words.fixed(100 * amount / total, 0) + "%", 5));
            }
            if (flowing) {
                sheet.row(flow.label().replace("hydrogen ", ""), flow.unit(), cells);
            }
        }
    }

    private void basis() {
        sheet.notes("Basis");
        List<String> integrated = new ArrayList<>();
        for (Prediction prediction : predictions) {
            if (prediction.solver() == Solver.INTEGRATE) {
                integrated.add(Words.quote(prediction.diet().name()));
            }
        }
        String solver = integrated.size() == predictions.size()
                ? "integrate"
                : "steady" + (integrated.isEmpty() ? "" : ", but integrate for " + Words.list(integrated));
        sheet.paragraph("Parameter set: " + predictions.get(0).parameters().name() + ". Solver: " + solver + ".");
        List<String> assumptions = Assumptions.of(diets);
        assumptions.forEach(sheet::paragraph);
        if (assumptions.isEmpty()) {
            sheet.paragraph("No library values or defaults were used.");
        }
        for (Prediction prediction : predictions) {
            prediction.warnings().forEach(warning -> warn(prediction, warning));
        }
    }

    private void warn(Prediction prediction, String warning) {
        sheet.paragraph("Warning for " + Words.quote(prediction.diet().name()) + ": " + warning);
    }

    private void content(FeedProperty property) {
        int decimals = property == FeedProperty.NITRATE ? 1 : 0;
        row(
                property.label(),
                property.unit(),
                decimals,
                prediction -> prediction.diet().content(property));
    }

    private void rows(Quantity... quantities) {
        for (Quantity quantity : quantities) {
            row(quantity.label(), quantity);
        }
    }

    private void row(String label, Quantity quantity) {
        row(
                label,
                quantity.unit(),
                Quantities.decimals(quantity),
                prediction -> prediction.find(quantity).orElse(Double.NaN));
    }

    /** Leaves out a row that no diet has a value for. */
    private void row(String label, String unit, int decimals, ToDoubleFunction<Prediction> value) {
        List<String> cells = new ArrayList<>();
        boolean any = false;
        for (Prediction prediction : predictions) {
            double number = value.applyAsDouble(prediction);
            any |= !Double.isNaN(number);
            cells.add(Words.fixed(number, decimals));
        }
        if (any) {
            sheet.row(label, unit, cells);
        }
    }
}
