package org.rumenkit.model.internal.equations;

import static org.rumenkit.model.internal.equations.Substance.ACETATE;
import static org.rumenkit.model.internal.equations.Substance.AMINO_ACIDS;
import static org.rumenkit.model.internal.equations.Substance.AMMONIA;
import static org.rumenkit.model.internal.equations.Substance.AMYLOLYTIC_MICROBES;
import static org.rumenkit.model.internal.equations.Substance.BUTYRATE;
import static org.rumenkit.model.internal.equations.Substance.FIBRE;
import static org.rumenkit.model.internal.equations.Substance.FIBRE_HEXOSE;
import static org.rumenkit.model.internal.equations.Substance.FIBROLYTIC_MICROBES;
import static org.rumenkit.model.internal.equations.Substance.PROPIONATE;
import static org.rumenkit.model.internal.equations.Substance.PROTEIN;
import static org.rumenkit.model.internal.equations.Substance.STARCH;
import static org.rumenkit.model.internal.equations.Substance.STARCH_HEXOSE;
import static org.rumenkit.model.internal.equations.Substance.VALERATE;

import java.util.List;
import org.rumenkit.model.internal.algebra.Expr;

/** Caecum and colon: the rumen's processes in a small vessel with one passage rate and a fixed pH. */
final class Hindgut {
    static final Constants CONSTANTS = Constants.table("""
            parameter                 | value | unit          | min  | max  | source     | meaning
            hindgut_volume            | 0.6   | L per kg DM/d | 0.3  | 2    | assumed    | Hindgut fluid
            hindgut_retention         | 13    | h             | 11   | 24   | van Lingen | Time in the hindgut at zero intake
            hindgut_retention_slope   | 0.2   | h per kg DM/d | 0    | 0.25 | van Lingen | Fall of that time with intake
            hindgut_ph                | 6.7   | pH            | 6    | 7.5  | assumed    | pH of the hindgut
            hindgut_microbe_reference | 3.6   | g per kg DM/d | 0.36 | 36   | assumed    | Hindgut microbes of one group that give the in situ rate
            hindgut_urea              | 1.5   | ratio         | 0.15 | 15   | assumed    | Return of urea to the hindgut, per litre, relative to the rumen
            """);

    private static final Expr HINDGUT_VOLUME = CONSTANTS.get("hindgut_volume");
    private static final Expr HINDGUT_RETENTION = CONSTANTS.get("hindgut_retention");
    private static final Expr HINDGUT_RETENTION_SLOPE = CONSTANTS.get("hindgut_retention_slope");
    private static final Expr HINDGUT_PH = CONSTANTS.get("hindgut_ph");
    private static final Expr HINDGUT_MICROBE_REFERENCE = CONSTANTS.get("hindgut_microbe_reference");
    private static final Expr HINDGUT_UREA = CONSTANTS.get("hindgut_urea");

    private Hindgut() {}

    static Fermentation of(Flows inflow, Ration ration, int firstState) {
        Expr volume = HINDGUT_VOLUME.times(ration.intake);
        Expr hours = HINDGUT_RETENTION.minus(HINDGUT_RETENTION_SLOPE.times(ration.intake));
        Expr passage = Expr.of(24).over(hours);

        Compartment hindgut = new Compartment("hindgut", volume, firstState);
        hindgut.hold(FIBRE, passage, 0.3);
        hindgut.hold(STARCH, passage, 0.005);
        hindgut.hold(PROTEIN, passage, 0.1);
        hindgut.hold(FIBRE_HEXOSE, passage, 0.02);
        hindgut.hold(STARCH_HEXOSE, passage, 0.01);
        hindgut.hold(AMINO_ACIDS, passage, 0.01);
        hindgut.hold(AMMONIA, passage, 0.005);
        hindgut.hold(ACETATE, passage, 0.05);
        hindgut.hold(PROPIONATE, passage, 0.015);
        hindgut.hold(BUTYRATE, passage, 0.01);
        hindgut.hold(VALERATE, passage, 0.002);
        hindgut.hold(AMYLOLYTIC_MICROBES, passage, 0.01);
        hindgut.hold(FIBROLYTIC_MICROBES, passage, 0.04);
        for (Substance substance : Substance.values()) {
            hindgut.inflow.add(substance, inflow.of(substance));
        }

        Conditions conditions = new Conditions(
                HINDGUT_PH,
                Expr.of(Conditions.USUAL_FAT),
                HINDGUT_MICROBE_REFERENCE,
                /* methanogens= */ Expr.ONE,
                /* protozoa= */ Expr.ZERO,
                /* mixing= */ Expr.ONE,
                /* lysis= */ Expr.ZERO,
                HINDGUT_UREA,
                /* sugars= */ Expr.ZERO,
                inflow.of(STARCH_HEXOSE),
                passage);
        return new Fermentation(hindgut, conditions, ration, List.of(), Expr.ZERO);
    }
}
