package org.rumenkit.reports.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.FeedProperty;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.Quantity;
import org.rumenkit.reports.internal.parts.PublishedTables;
import org.rumenkit.tables.Column;

/** Grass silage with 10 to 80% of one concentrate at four intakes, and the methane that INRA (2018) expects of each. */
public record ConcentrateCurve(List<Point> points) {
    /** Kg; INRA's intake is in % of body weight, which the model does not know. */
    private static final double BODY_WEIGHT = 650;

    private static final Column COEFFICIENT = Column.number("coefficient").required();
    private static final Column INTAKE_POWER = Column.number("intake_power").required();
    private static final Column CONCENTRATE_POWER =
            Column.number("concentrate_power").required();
    private static final List<Term> TERMS = PublishedTables.rows(
                    "concentrate-curve.csv", List.of(COEFFICIENT, INTAKE_POWER, CONCENTRATE_POWER))
            .map(row -> new Term(row.number(COEFFICIENT), row.number(INTAKE_POWER), row.number(CONCENTRATE_POWER)))
            .toList();

    private record Term(double coefficient, double intakePower, double concentratePower) {
        double at(double intake, double share) {
            return coefficient * Math.pow(intake, intakePower) * Math.pow(share, concentratePower);
        }
    }

    /**
     * One diet of the grid.
     *
     * @param intake kg DM/d
     * @param concentrate % of the dry matter
     * @param reported g methane per kg digested organic matter
     */
    public record Point(Diet diet, double intake, int concentrate, double reported) {
        /** Returns the model's g methane per kg digested organic matter; NaN if the solve failed. */
        public double predicted(Function<Diet, Prediction> predictions) {
            Prediction cow = predictions.apply(diet);
            double organicMatter = 1 - diet.content(FeedProperty.ASH) / 1000;
            double digestion = cow.find(Quantity.ORGANIC_MATTER_DIGESTION).orElse(Double.NaN) / 100;
            return cow.find(Quantity.METHANE_YIELD).orElse(Double.NaN) / (organicMatter * digestion);
        }
    }

    /** Lays out the grid for a concentrate, of which only the proportions count. */
    static ConcentrateCurve of(Diet concentrate) {
        List<Point> points = new ArrayList<>();
        for (double level : new double[] {2.5, 3, 3.5, 4}) {
            double intake = level / 100 * BODY_WEIGHT;
            for (int percent = 10; percent <= 80; percent += 10) {
                double share = percent / 100.0;
                Diet.Builder diet = Diet.builder(percent + "% " + concentrate.name() + " at " + intake + " kg")
                        .add("grass silage", intake * (1 - share));
                for (Diet.Portion portion : concentrate.portions()) {
                    diet.add(portion.feed(), intake * share * portion.intake() / concentrate.intake());
                }
                double reported = TERMS.stream()
                        .mapToDouble(term -> term.at(level, share))
                        .sum();
                points.add(new Point(diet.build(), intake, percent, reported));
            }
        }
        return new ConcentrateCurve(List.copyOf(points));
    }

    /** Returns each point's log ratio of predicted to reported, less their mean, in %. The level so plays no part. */
    double[] offShape(Function<Diet, Prediction> predictions) {
        double[] ratios = points.stream()
                .mapToDouble(point -> 100 * Math.log(point.predicted(predictions) / point.reported()))
                .toArray();
        double mean = Arrays.stream(ratios).average().orElseThrow();
        return Arrays.stream(ratios).map(ratio -> ratio - mean).toArray();
    }
}
