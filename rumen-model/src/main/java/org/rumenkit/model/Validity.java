package org.rumenkit.model;

import static org.rumenkit.diet.FeedProperty.RELATIVE_CHEWING;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.Feed;
import org.rumenkit.diet.FeedProperty;
import org.rumenkit.model.internal.CheckedRange;

/** The range of dairy diets for which the model is meant, and the warnings outside it. */
final class Validity {
    /** A figure of a diet that is never negative, its range, and the words before and after it in a warning. */
    private record Limit(ToDoubleFunction<Diet> value, int low, int high, String before, String after) {
        static Limit of(String what, ToDoubleFunction<Diet> value, int low, int high, String unit) {
            String after =
                    " " + unit + " is outside " + low + " to " + high + ", the range that the model was checked on.";
            return new Limit(value, low, high, what + " of ", after);
        }
    }

    private static final List<Limit> LIMITS = limits();

    private Validity() {}

    private static List<Limit> limits() {
        List<Limit> limits = new ArrayList<>();
        limits.add(Limit.of("Intake", Diet::intake, CheckedRange.LEAST_INTAKE, CheckedRange.MOST_INTAKE, "kg DM/d"));
        for (CheckedRange range : CheckedRange.NUTRIENTS) {
            FeedProperty nutrient = range.property();
            limits.add(Limit.of(
                    range.label(), diet -> diet.content(nutrient), range.low(), range.high(), nutrient.unit()));
        }
        limits.add(Limit.of("Unexplained dry matter", Diet::unexplained, 0, CheckedRange.MOST_UNEXPLAINED, "g/kg DM"));
        return limits;
    }

    static List<String> warnings(Prediction prediction) {
        Diet diet = prediction.diet();
        List<String> warnings = new ArrayList<>();
        for (Limit limit : LIMITS) {
            long tenths = Math.round(limit.value().applyAsDouble(diet) * 10);
            if (tenths < 10L * limit.low() || tenths > 10L * limit.high()) {
                warnings.add(limit.before() + tenths / 10 + "." + tenths % 10 + limit.after());
            }
        }
        for (CheckedRange range : CheckedRange.DOSES) {
            FeedProperty additive = range.property();
            dose(range.label(), diet.content(additive), range.low(), range.high(), additive.unit(), warnings);
        }
        ignoredChewing(prediction, warnings);
        if (prediction.failure().isPresent()) {
            return warnings;
        }
        if (prediction.get(Quantity.RUMEN_PH) < 5.7) {
            warnings.add("Mean rumen pH is under 5.7. The model has no lactic acidosis, so this result is uncertain.");
        }
        if (prediction.get(Quantity.AMMONIA) < CheckedRange.LEAST_AMMONIA) {
            warnings.add(
                    "Rumen ammonia is under 1 mmol/L. Microbes are short of nitrogen, so this result is uncertain.");
        }
        if (diet.milk().isPresent()
                && prediction.find(Quantity.URINARY_NITROGEN).isEmpty()) {
            warnings.add("The milk holds more nitrogen than the cow digests, so excretion is left out.");
        }
        return warnings;
    }

    static List<String> warnings(Day day) {
        List<String> warnings = warnings(day.mean());
        if (day.mean().failure().isEmpty() && day.lowestPh() < 5.2) {
            warnings.add("Rumen pH dips under 5.2. The model has no lactic acidosis, so this day is uncertain.");
        }
        return warnings;
    }

    private static void ignoredChewing(Prediction prediction, List<String> warnings) {
        for (Diet.Portion portion : prediction.diet().portions()) {
            Feed feed = portion.feed();
            if (feed.origin(RELATIVE_CHEWING) != Feed.Origin.GIVEN || feed.get(RELATIVE_CHEWING) == 100) {
                continue;
            }
            String ignored = "The relative chewing of " + feed.name() + " has no effect, because ";
            if (feed.get(FeedProperty.ROUGHAGE) == 0) {
                warnings.add(ignored + "it is no roughage. Give its roughage_pct.");
            } else if (FirstRelease.hasItsEquations(prediction.parameters())) {
                warnings.add(ignored + "the parameter set gives the equations of release 0.1.");
            }
        }
    }

    private static void dose(String what, double value, int low, int high, String unit, List<String> warnings) {
        if (value > 0 && (value < low - 1e-9 || value > high + 1e-9)) {
            warnings.add(what + " at " + Math.round(value * 100) / 100.0 + " " + unit + " is outside " + low + " to "
                    + high + ", the doses of the trials that its constants were fitted to.");
        }
    }
}
