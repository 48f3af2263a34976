package org.rumenkit.model.internal.equations;

import org.rumenkit.model.internal.algebra.Expr;

/** The rumen's pH: the acids of fermentation, against the buffer of saliva. */
final class Acidity {
    static final Constants CONSTANTS = Constants.table("""
            parameter          | value | unit         | min | max | source     | meaning
            ph_without_vfa     | 7.73  | pH           | 7   | 8.5 | van Lingen | Rumen pH without VFA
            ph_slope           | 14    | pH per mol/L | 8   | 20  | van Lingen | Fall of rumen pH with VFA
            ph_floor           | 4.5   | pH           | 4   | 5.2 | assumed    | Lowest rumen pH
            ph_ceiling         | 7     | pH           | 6.6 | 9   | assumed    | Highest rumen pH. At 9 there is no ceiling
            saliva_buffer      | 0.9   | mol/h        | 0   | 6   | assumed    | Acid that the saliva of an hour's chewing neutralises
            saliva_with_eating | 0.4   | ratio        | 0   | 1   | assumed    | Share of the chewing that follows the meals
            """);

    private static final Expr PH_WITHOUT_VFA = CONSTANTS.get("ph_without_vfa");
    private static final Expr PH_SLOPE = CONSTANTS.get("ph_slope");
    private static final Expr PH_FLOOR = CONSTANTS.get("ph_floor");
    private static final Expr PH_CEILING = CONSTANTS.get("ph_ceiling");
    private static final Expr SALIVA_BUFFER = CONSTANTS.get("saliva_buffer");
    private static final Expr SALIVA_WITH_EATING = CONSTANTS.get("saliva_with_eating");

    /** How far under its ceiling the pH starts to bend; assumed. */
    private static final double BEND = 0.5;

    private Acidity() {}

    /** Returns the pH; {@code eating} is the rate of intake relative to its daily mean. */
    static Expr of(Compartment rumen, Chewing chewing, Expr eating, Expr fluidPassage) {
        // The saliva in the rumen, relative to its daily mean, rises with a meal and leaves with the fluid.
        Expr saliva = rumen.newState("saliva");
        Expr secretion = SALIVA_WITH_EATING.times(eating).plus(SALIVA_WITH_EATING.complement());
        rumen.follow(saliva, fluidPassage.times(secretion.minus(saliva)), 1);

        // The straight line in VFA holds for the usual saliva, so only the difference from that counts.
        Expr extraHours = chewing.hours.times(saliva).minus(chewing.usualHours);
        Expr extraBuffer = SALIVA_BUFFER.times(extraHours).over(fluidPassage);
        Expr unbuffered = VfaPattern.total(rumen).minus(extraBuffer).over(rumen.volume);
        return underCeiling(overFloor(PH_WITHOUT_VFA.minus(PH_SLOPE.times(unbuffered))));
    }

    /** The acids buffer themselves near their pK. */
    private static Expr overFloor(Expr ph) {
        Expr above = ph.minus(PH_FLOOR);
        return PH_FLOOR.plus(above.plus(above.squared().plus(0.01).sqrt()).over(2));
    }

    /** Bicarbonate under the rumen's CO2 allows no more. Under the bend, the pH stays exactly as it is. */
    private static Expr underCeiling(Expr ph) {
        Expr excess = ph.minus(PH_CEILING.minus(BEND)).positivePart();
        return ph.minus(excess.times(excess.saturating(Expr.of(BEND))));
    }
}
