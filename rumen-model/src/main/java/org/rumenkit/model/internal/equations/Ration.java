package org.rumenkit.model.internal.equations;

import static org.rumenkit.model.internal.equations.Substance.ACETATE;
import static org.rumenkit.model.internal.equations.Substance.AMINO_ACIDS;
import static org.rumenkit.model.internal.equations.Substance.AMMONIA;
import static org.rumenkit.model.internal.equations.Substance.FIBRE;
import static org.rumenkit.model.internal.equations.Substance.LACTATE;
import static org.rumenkit.model.internal.equations.Substance.NITRATE;
import static org.rumenkit.model.internal.equations.Substance.NOP;
import static org.rumenkit.model.internal.equations.Substance.PROTEIN;
import static org.rumenkit.model.internal.equations.Substance.STARCH;
import static org.rumenkit.model.internal.equations.Substance.STARCH_HEXOSE;

import java.util.ArrayList;
import java.util.List;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.FeedProperty;
import org.rumenkit.model.internal.algebra.Expr;

/** Splits a diet's analysis into the fractions that ferment differently. Masses are in g/kg DM. */
public final class Ration {
    static final Constants CONSTANTS = Constants.table("""
            parameter            | value | unit  | min | max | source  | meaning
            unexplained_as_sugar | 0.5   | ratio | 0   | 1   | assumed | Share of unexplained matter taken as sugar; the rest is degradable fibre
            sugar_mass           | 171   | g/mol | 162 | 180 | assumed | Sugars per mol hexose, as in sucrose
            silage_acetate       | 0.3   | ratio | 0   | 1   | assumed | Acetate in the mass of silage acids; the rest is lactate
            """);

    private static final Expr UNEXPLAINED_AS_SUGAR = CONSTANTS.get("unexplained_as_sugar");
    private static final Expr SUGAR_MASS = CONSTANTS.get("sugar_mass");
    private static final Expr SILAGE_ACETATE = CONSTANTS.get("silage_acetate");

    private static final FeedProperty[] PROPERTIES = FeedProperty.values();

    /** Grams of the nitrate ion in a mol. */
    private static final double NITRATE_MASS = 62.004;

    /** Daily intake, kg DM/d. */
    final Expr intake = Expr.input("dmi_kg_d");

    final Expr ash = content(FeedProperty.ASH);
    final Expr fat = content(FeedProperty.FAT);
    final Expr fibre = content(FeedProperty.NDF);
    final Expr starch = content(FeedProperty.STARCH);
    final Expr sugar = content(FeedProperty.SUGAR);
    final Expr acids = content(FeedProperty.FERMENTATION_PRODUCTS);
    final Expr roughage = share(FeedProperty.ROUGHAGE);
    final Expr relativeChewing = share(FeedProperty.RELATIVE_CHEWING);
    /** How much less the whole diet is chewed than if its roughage were a usual silage; 0 for that silage. */
    final Expr softness = roughage.times(relativeChewing.complement());
    /** Grams of N per kg DM, additives apart. */
    final Expr nitrogen = content(FeedProperty.CRUDE_PROTEIN).over(6.25);

    final Expr ammonia = nitrogen.times(share(FeedProperty.AMMONIA)).times(AMMONIA.mass() / Formula.NITROGEN_MASS);
    final Expr protein = content(FeedProperty.CRUDE_PROTEIN)
            .times(share(FeedProperty.AMMONIA).complement());
    final Expr unexplained = Expr.of(1000)
            .minus(Expr.sum(ash, protein, ammonia, fat, fibre, starch, sugar, acids))
            .positivePart();
    final Expr undegradableProtein = protein.times(share(FeedProperty.PROTEIN_UNDEGRADABLE));
    final Expr degradableShareOfFibre = share(FeedProperty.NDF_UNDEGRADABLE).complement();
    final Expr undegradableFibre = fibre.times(share(FeedProperty.NDF_UNDEGRADABLE));

    /** In situ rates, per day. */
    final Expr fibreRate = share(FeedProperty.NDF_RATE).times(24);

    final Expr starchRate = share(FeedProperty.STARCH_RATE).times(24);
    final Expr proteinRate = share(FeedProperty.PROTEIN_RATE).times(24);

    /** Daily means, in mol/d. */
    final Flows eaten = new Flows();
    /** The part of the starch hexose eaten that is sugar, mol/d. */
    final Expr sugars;

    Ration() {
        Expr unexplainedSugar = unexplained.times(UNEXPLAINED_AS_SUGAR);
        Expr unexplainedFibre = unexplained.times(UNEXPLAINED_AS_SUGAR.complement());
        sugars = sugar.plus(unexplainedSugar).times(intake).over(SUGAR_MASS);
        eaten.add(STARCH_HEXOSE, sugars);
        eat(STARCH_HEXOSE, starch.times(share(FeedProperty.STARCH_WASHABLE)));
        eat(STARCH, starch.times(share(FeedProperty.STARCH_WASHABLE).complement()));
        eat(FIBRE, fibre.times(degradableShareOfFibre).plus(unexplainedFibre));
        eat(ACETATE, acids.times(SILAGE_ACETATE));
        eat(LACTATE, acids.times(SILAGE_ACETATE.complement()));
        eat(AMMONIA, ammonia);
        Expr washable = protein.times(share(FeedProperty.PROTEIN_WASHABLE));
        eatProtein(AMINO_ACIDS, washable);
        eatProtein(PROTEIN, protein.minus(washable).minus(undegradableProtein).positivePart());
        eat(NOP, content(FeedProperty.NOP).over(1000));
        eaten.add(NITRATE, content(FeedProperty.NITRATE).times(intake).over(NITRATE_MASS));
    }

    /** Returns the symbols that {@link #read} gives values to. */
    public static List<Expr> symbols() {
        List<Expr> symbols = new ArrayList<>(List.of(Expr.input("dmi_kg_d")));
        for (int i = 1; i < PROPERTIES.length; i++) {
            symbols.add(content(PROPERTIES[i]));
        }
        return symbols;
    }

    /** Fills {@code values} with a diet's intake and its properties but the first, dry matter, which plays no part. */
    public static void read(Diet diet, double[] values) {
        values[0] = diet.intake();
        for (int i = 1; i < PROPERTIES.length; i++) {
            values[i] = diet.content(PROPERTIES[i]);
        }
    }

    /** Returns a diet's values in the order of {@link #symbols}. */
    public static double[] read(Diet diet) {
        double[] values = new double[PROPERTIES.length];
        read(diet, values);
        return values;
    }

    static Expr content(FeedProperty property) {
        return Expr.input(property.column());
    }

    private static Expr share(FeedProperty percentage) {
        return content(percentage).over(100);
    }

    private void eat(Substance substance, Expr grams) {
        eaten.add(substance, grams.times(intake).over(substance.mass()));
    }

    /** Crude protein is a measure of nitrogen, so it converts by nitrogen. */
    private void eatProtein(Substance substance, Expr grams) {
        eaten.add(substance, grams.times(intake).over(6.25 * Formula.NITROGEN_MASS * substance.formula.nitrogen()));
    }
}
