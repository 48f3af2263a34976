package org.rumenkit.reports.reference;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.rumenkit.analysis.Evidence;
import org.rumenkit.diet.Diet;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.Quantity;
import org.rumenkit.tables.messages.Words;

/**
 * One reported figure, and how the model's counterpart is found. Figures are in the unit of the measure.
 *
 * @param reported NaN where there is only a range
 * @param standardError its weight in a fit; NaN unless it is fitted
 * @param lowest the lowest value accepted; minus infinity for no limit
 * @param highest the highest value accepted; infinity for no limit
 * @param knownMiss why the bundled sets are known to leave the range; empty if they must keep it
 */
public record Response(
        String name,
        Kind kind,
        Measure measure,
        double reported,
        double standardError,
        double lowest,
        double highest,
        Use use,
        String source,
        String knownMiss)
        implements Evidence {

    /** The groups in which responses are shown. */
    public enum Kind {
        CURVE,
        CHANGE,
        LEVEL,
        HERD
    }

    /** What part a figure had in making the model. Only agreement with a test is evidence. */
    public enum Use {
        /** The set {@code trials} is fitted to it. */
        FITTED,
        /** Not fitted, but known while the equations and the assumed values were chosen. */
        IN_VIEW,
        /** First compared when those were settled. */
        TEST;

        public String label() {
            return Words.word(this).replace('_', ' ');
        }
    }

    /** What is computed from the predictions; NaN if a solve failed. */
    public sealed interface Measure {
        List<Diet> diets();

        double of(Function<Diet, Prediction> predictions);

        String unit();
    }

    /** One result of one diet. */
    public record Level(Diet diet, Quantity quantity) implements Measure {
        @Override
        public List<Diet> diets() {
            return List.of(diet);
        }

        @Override
        public double of(Function<Diet, Prediction> predictions) {
            return predictions.apply(diet).find(quantity).orElse(Double.NaN);
        }

        @Override
        public String unit() {
            return quantity.unit();
        }
    }

    /** How far a result lies from that of a control. */
    public record Change(Level treatment, Level control) implements Measure {
        @Override
        public List<Diet> diets() {
            return List.of(treatment.diet(), control.diet());
        }

        @Override
        public double of(Function<Diet, Prediction> predictions) {
            return 100 * (treatment.of(predictions) / control.of(predictions) - 1);
        }

        @Override
        public String unit() {
            return "% of control";
        }
    }

    /** The root mean square distance from the shape of a curve. */
    public record Shape(ConcentrateCurve curve) implements Measure {
        @Override
        public List<Diet> diets() {
            return curve.points().stream().map(ConcentrateCurve.Point::diet).toList();
        }

        @Override
        public double of(Function<Diet, Prediction> predictions) {
            return Math.sqrt(Arrays.stream(curve.offShape(predictions))
                    .map(off -> off * off)
                    .average()
                    .orElseThrow());
        }

        @Override
        public String unit() {
            return "% rms";
        }
    }

    /** Returns whether the model is held to a range here. */
    public boolean hasRange() {
        return Double.isFinite(lowest) || Double.isFinite(highest);
    }

    /** Returns whether a value lies in the range, which NaN never does. */
    public boolean accepts(double value) {
        return value >= lowest && value <= highest;
    }

    @Override
    public List<Diet> diets() {
        return measure.diets();
    }

    @Override
    public double[] misses(Function<Diet, Prediction> predictions) {
        double[] misses = measure instanceof Shape shape
                ? shape.curve().offShape(predictions)
                : new double[] {measure.of(predictions) - reported};
        return Arrays.stream(misses).map(miss -> miss / standardError).toArray();
    }
}
