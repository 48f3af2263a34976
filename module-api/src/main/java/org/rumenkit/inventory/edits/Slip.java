package org.rumenkit.inventory.edits;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The ways in which a value comes to be on another scale, and how far off it must be to suspect one. */
enum Slip {
    FRACTION("a fraction instead of a percentage", 0.01, Slip::isPercentage),
    PERCENTAGE("a percentage instead of a fraction", 100, unit -> unit.matches("fraction|kg \\S*N/kg N")),
    PERCENT_FOR_CONTENT("in % instead of g/kg", 0.1, Slip::isContent),
    FRACTION_FOR_CONTENT("a fraction instead of g/kg", 0.001, Slip::isContent),
    PER_DAY("per day instead of per year", 1 / 365.0, unit -> unit.matches(".*(/yr|per year)")),
    THOUSANDS("in thousands", 0.001, Slip::isAmount),
    MILLIONS("in millions", 1e-6, Slip::isAmount),
    GRAMS("in g instead of kg", 1000, unit -> unit.startsWith("kg")),
    KILOGRAMS("in kg instead of t", 1000, unit -> unit.matches("t(/.*)?"));

    // The limits are assumed. A scenario may cut a source by 95%, and a small flow may grow tenfold in a year.
    private static final double FAR = 25;
    private static final double FAR_ABOVE_SAME_YEAR = 8;
    private static final double FAR_FOR_CONTENT = 5;

    /** A slip is named when it explains the distance to within this factor. */
    private static final double FIT = 2;

    final String words;
    private final double ratio;

    @SuppressWarnings("ImmutableEnumChecker") // The predicates have no state.
    private final Predicate<String> suits;

    Slip(String words, double ratio, Predicate<String> suits) {
        this.words = words;
        this.ratio = ratio;
        this.suits = suits;
    }

    /** Zero is the same on every scale, and a share may move anywhere above 1%. */
    static boolean isFar(double value, double bundled, String unit, boolean sameYear) {
        if (!(value > 0 && bundled > 0)) {
            return false;
        }
        double ratio = value / bundled;
        if (isPercentage(unit)) {
            return value <= 1 && ratio < 1 / FAR;
        } else if (isContent(unit)) {
            return ratio > FAR_FOR_CONTENT || ratio < 1 / FAR_FOR_CONTENT;
        }
        return ratio > (sameYear ? FAR_ABOVE_SAME_YEAR : FAR) || ratio < 1 / FAR;
    }

    /** Returns the slip that best explains a value so many times the bundled one. */
    static Optional<Slip> explaining(double ratio, String unit) {
        return Stream.of(values())
                .filter(slip -> slip.suits.test(unit) && slip.misfit(ratio) <= FIT)
                .min(Comparator.comparingDouble(slip -> slip.misfit(ratio)));
    }

    private double misfit(double found) {
        return Math.max(found / ratio, ratio / found);
    }

    private static boolean isPercentage(String unit) {
        return unit.startsWith("%");
    }

    private static boolean isContent(String unit) {
        return unit.startsWith("g/kg");
    }

    private static boolean isAmount(String unit) {
        return !isPercentage(unit) && !isContent(unit);
    }
}
