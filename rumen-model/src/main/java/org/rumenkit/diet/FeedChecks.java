package org.rumenkit.diet;

import static org.rumenkit.diet.FeedProperty.CRUDE_PROTEIN;
import static org.rumenkit.diet.FeedProperty.DRY_MATTER;
import static org.rumenkit.diet.FeedProperty.NDF;
import static org.rumenkit.diet.FeedProperty.NITRATE;
import static org.rumenkit.diet.FeedProperty.NOP;
import static org.rumenkit.diet.FeedProperty.PROTEIN_UNDEGRADABLE;
import static org.rumenkit.diet.FeedProperty.PROTEIN_WASHABLE;
import static org.rumenkit.diet.FeedProperty.STARCH;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.rumenkit.diet.InvalidInputException.Problem;

/** Finds values that are impossible, or that were typed in the wrong unit. */
final class FeedChecks {
    private static final double ROUNDED_TOTAL = 1005;

    /** NDF holds some protein and ash. In NASEM's feed library (2021) that takes tomato pomace furthest, to 1,123. */
    private static final double OVERLAPPING_TOTAL = 1125;

    private static final double LOWEST_TOTAL = 400;
    private static final String IN_GRAMS = "Give g/kg, not %: multiply a percentage by 10";

    private FeedChecks() {}

    static Problem missing(FeedProperty property) {
        return new Problem(
                property.column(),
                property.label() + " is missing",
                "Give it in " + property.unit() + " (0 if there is none), or name a library feed");
    }

    /** Checks one value; {@code inherited} is the value that it overrides, or 0. */
    static void value(FeedProperty property, double value, double inherited, List<Problem> problems) {
        if (!(value >= property.minimum() && value <= property.maximum())) {
            String fix = "Give " + property.label() + " in " + property.unit();
            if (value > 0 && value < property.minimum() && property.unit().equals("%/h")) {
                fix += ": a rate of 0.05 per hour is 5";
            }
            String range = text(property.minimum()) + " to " + text(property.maximum());
            problems.add(new Problem(property.column(), text(value) + " is outside " + range, fix));
        } else if (isTenfoldLow(property, value, inherited)) {
            String fault = text(value) + " looks like a percentage, as this feed usually has " + text(inherited);
            problems.add(new Problem(property.column(), fault, IN_GRAMS));
        }
    }

    private static boolean isTenfoldLow(FeedProperty property, double value, double inherited) {
        boolean stable = property == CRUDE_PROTEIN || property == NDF || property == STARCH || property == DRY_MATTER;
        return stable && inherited >= 60 && value > inherited / 20 && value < inherited / 5;
    }

    /** Checks the values of one feed against each other. */
    static void analysis(double[] values, boolean overlapping, List<Problem> problems) {
        double total = Analysis.total(values);
        double highest = overlapping ? OVERLAPPING_TOTAL : ROUNDED_TOTAL;
        if (total > highest + 1e-9
                && values[CRUDE_PROTEIN.ordinal()] > 1000
                && values[FeedProperty.AMMONIA.ordinal()] < 100) {
            problems.add(
                    new Problem(
                            FeedProperty.AMMONIA.column(),
                            "crude protein over 1000 g/kg DM is non-protein nitrogen, as in urea",
                            "Name the library's feed urea, or enter 100 here and count the mass that is not ammonia as ash: 440 for urea"));
        } else if (total > highest + 1e-9) {
            problems.add(new Problem(
                    largest(values).column(),
                    "the analysis sums to " + text(total) + " g/kg DM, and at most " + text(highest) + " is accepted",
                    "Check ash, protein, fat, NDF, starch, sugars and acids, of which this is the largest"));
        } else if (total < LOWEST_TOTAL) {
            problems.add(new Problem(
                    largest(values).column(),
                    "the analysis sums to only " + text(total) + " g/kg DM",
                    total <= 110 ? IN_GRAMS : "Give every content in g per kg dry matter, not in % or per kg fresh"));
        }
        double protein = values[PROTEIN_WASHABLE.ordinal()] + values[PROTEIN_UNDEGRADABLE.ordinal()];
        if (protein > 100 + 1e-9) {
            problems.add(new Problem(
                    PROTEIN_WASHABLE.column(),
                    "washable and undegradable protein sum to " + text(protein) + "%",
                    "Give this and " + PROTEIN_UNDEGRADABLE.column() + " so that they sum to at most 100"));
        }
    }

    /** Checks what is possible in one feed but not in all that a cow eats. */
    static void wholeDiet(double[] values, List<Problem> problems) {
        double protein = values[CRUDE_PROTEIN.ordinal()];
        double fibre = values[NDF.ordinal()];
        if (protein < 25) {
            problems.add(inDiet(CRUDE_PROTEIN, protein, "less than straw", IN_GRAMS));
        }
        if (fibre < 80 && Analysis.total(values) < 780) {
            problems.add(inDiet(NDF, fibre, "and much of its dry matter is unexplained", IN_GRAMS));
        }
        atMost(CRUDE_PROTEIN, 600, values, problems);
        atMost(FeedProperty.FAT, 250, values, problems);
        atMost(FeedProperty.ASH, 400, values, problems);
        atMost(NOP, 1000, values, problems);
        atMost(NITRATE, 60, values, problems);
    }

    private static void atMost(FeedProperty property, double limit, double[] values, List<Problem> problems) {
        double value = values[property.ordinal()];
        if (value > limit) {
            String fix = "Check the unit, and the intake of the feed that brings it";
            problems.add(inDiet(property, value, "and at most " + text(limit) + " is accepted", fix));
        }
    }

    private static Problem inDiet(FeedProperty property, double value, String remark, String fix) {
        String content = text(value) + " " + property.unit() + " of " + property.label();
        return new Problem(property.column(), "the whole diet has " + content + ", " + remark, fix);
    }

    private static FeedProperty largest(double[] values) {
        FeedProperty largest = NDF;
        for (FeedProperty mass : Analysis.MASSES) {
            largest = values[mass.ordinal()] > values[largest.ordinal()] ? mass : largest;
        }
        return largest;
    }

    /** Writes a number for a message. */
    static String text(double value) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 12 ? rounded.toString() : rounded.toPlainString();
    }
}
