package org.rumenkit.model.internal.equations;

import static org.rumenkit.model.internal.equations.Substance.ACETATE;
import static org.rumenkit.model.internal.equations.Substance.AMINO_ACIDS;
import static org.rumenkit.model.internal.equations.Substance.AMMONIA;
import static org.rumenkit.model.internal.equations.Substance.AMYLOLYTIC_MICROBES;
import static org.rumenkit.model.internal.equations.Substance.BUTYRATE;
import static org.rumenkit.model.internal.equations.Substance.DOUBLE_BOND;
import static org.rumenkit.model.internal.equations.Substance.FIBRE;
import static org.rumenkit.model.internal.equations.Substance.FIBRE_HEXOSE;
import static org.rumenkit.model.internal.equations.Substance.FIBROLYTIC_MICROBES;
import static org.rumenkit.model.internal.equations.Substance.LACTATE;
import static org.rumenkit.model.internal.equations.Substance.NITRATE;
import static org.rumenkit.model.internal.equations.Substance.NOP;
import static org.rumenkit.model.internal.equations.Substance.PROPIONATE;
import static org.rumenkit.model.internal.equations.Substance.PROTEIN;
import static org.rumenkit.model.internal.equations.Substance.SINGLE_BOND;
import static org.rumenkit.model.internal.equations.Substance.STARCH;
import static org.rumenkit.model.internal.equations.Substance.STARCH_HEXOSE;
import static org.rumenkit.model.internal.equations.Substance.VALERATE;

import java.util.List;
import org.rumenkit.model.internal.algebra.Expr;

/** The rumen: its size, its pools, what enters it, and who lives in it. */
final class Rumen {
    static final Constants CONSTANTS = Constants.table("""
            parameter                 | value | unit          | min  | max | source     | meaning
            rumen_volume              | 47.86 | L             | 25   | 100 | van Lingen | Rumen fluid at zero intake
            rumen_volume_slope        | 1.759 | L per kg DM/d | 0    | 5   | van Lingen | Rise of rumen fluid with intake
            feed_opening              | 14    | 1/d           | 3    | 200 | assumed    | Rate at which eaten feed opens to the microbes
            inoculum                  | 0.1   | g/kg DM       | 0.01 | 1   | assumed    | Microbes of each group that come in with the feed
            rumen_microbe_reference   | 55    | g per kg DM/d | 5.5  | 550 | assumed    | Microbes of one group that give the in situ rate
            lysis                     | 0.35  | 1/d           | 0.05 | 1.5 | assumed    | Death of rumen microbes by lysis and predation
            methanogens_with_roughage | 1     | ratio         | 0    | 3   | assumed    | Log ratio of methanogens on roughage and on concentrate
            """);

    private static final Expr RUMEN_VOLUME = CONSTANTS.get("rumen_volume");
    private static final Expr RUMEN_VOLUME_SLOPE = CONSTANTS.get("rumen_volume_slope");
    private static final Expr FEED_OPENING = CONSTANTS.get("feed_opening");
    private static final Expr INOCULUM = CONSTANTS.get("inoculum");
    private static final Expr RUMEN_MICROBE_REFERENCE = CONSTANTS.get("rumen_microbe_reference");
    private static final Expr LYSIS = CONSTANTS.get("lysis");
    private static final Expr METHANOGENS_WITH_ROUGHAGE = CONSTANTS.get("methanogens_with_roughage");

    private Rumen() {}

    /** Builds the rumen; {@code eating} is the rate of intake relative to its daily mean. */
    static Fermentation of(Ration ration, Expr eating, int firstState) {
        Expr volume = RUMEN_VOLUME.plus(RUMEN_VOLUME_SLOPE.times(ration.intake));
        Passage passage = new Passage(ration);
        Compartment rumen = new Compartment("rumen", volume, firstState);
        rumen.hold(FIBRE, passage.fibre, 0.3);
        rumen.hold(STARCH, passage.solids, 0.03);
        rumen.hold(PROTEIN, passage.solids, 0.08);
        rumen.hold(FIBRE_HEXOSE, passage.fluid, 0.006);
        rumen.hold(STARCH_HEXOSE, passage.fluid, 0.007);
        rumen.hold(AMINO_ACIDS, passage.fluid, 0.005);
        rumen.hold(AMMONIA, passage.fluid, 0.005);
        rumen.hold(LACTATE, passage.fluid, 0.001);
        rumen.hold(ACETATE, passage.fluid, 0.072);
        rumen.hold(PROPIONATE, passage.fluid, 0.024);
        rumen.hold(BUTYRATE, passage.fluid, 0.012);
        rumen.hold(VALERATE, passage.fluid, 0.003);
        rumen.hold(AMYLOLYTIC_MICROBES, passage.amylolyticMicrobes, 0.12);
        rumen.hold(FIBROLYTIC_MICROBES, passage.solids, 0.12);
        Additives additives = new Additives(rumen, passage.fluid);
        feed(rumen, ration, eating);

        // Methanogens grow slowly and stay by clinging to long fibre, so concentrate diets hold fewer.
        Expr methanogens =
                METHANOGENS_WITH_ROUGHAGE.times(ration.roughage.minus(0.65)).exp();
        Chewing chewing = new Chewing(ration);
        Conditions conditions = new Conditions(
                Acidity.of(rumen, chewing, eating, passage.fluid),
                ration.fat,
                RUMEN_MICROBE_REFERENCE,
                methanogens,
                Protozoa.of(ration),
                chewing.mixing,
                LYSIS,
                /* ureaSupply= */ Expr.ONE,
                ration.sugars,
                ration.eaten.of(STARCH_HEXOSE).minus(ration.sugars),
                passage.fluid);

        Reaction biohydrogenation = Biohydrogenation.of(ration);
        rumen.inflow.add(DOUBLE_BOND, biohydrogenation.rate);
        List<Reaction> reductions = List.of(biohydrogenation, additives.nitrateReduction, additives.nitriteReduction);
        Fermentation fermentation = new Fermentation(rumen, conditions, ration, reductions, additives.inhibition);
        for (Substance bond : List.of(DOUBLE_BOND, SINGLE_BOND)) {
            rumen.outflow.add(bond, rumen.inflow.of(bond).plus(rumen.made(bond)));
        }
        return fermentation;
    }

    private static void feed(Compartment rumen, Ration ration, Expr eating) {
        // Feed must be wetted, chewed open and colonised before it ferments, which spreads a meal out; additives
        // dissolve at once.
        Expr opening = rumen.newState("opening");
        rumen.follow(opening, FEED_OPENING.times(eating.minus(opening)), 1);
        for (Substance substance : Substance.values()) {
            boolean additive = substance == NOP || substance == NITRATE;
            rumen.inflow.add(substance, ration.eaten.of(substance).times(additive ? eating : opening));
        }
        // Feed is not sterile, so a group that can grow is never absent.
        Expr inoculum = INOCULUM.times(ration.intake).over(Formula.MICROBES.mass());
        rumen.inflow.add(AMYLOLYTIC_MICROBES, inoculum);
        rumen.inflow.add(FIBROLYTIC_MICROBES, inoculum);
    }
}
