package org.rumenkit.diet;

import static org.rumenkit.diet.FeedProperty.AMMONIA;
import static org.rumenkit.diet.FeedProperty.ASH;
import static org.rumenkit.diet.FeedProperty.CRUDE_PROTEIN;
import static org.rumenkit.diet.FeedProperty.DRY_MATTER;
import static org.rumenkit.diet.FeedProperty.FAT;
import static org.rumenkit.diet.FeedProperty.FERMENTATION_PRODUCTS;
import static org.rumenkit.diet.FeedProperty.NDF;
import static org.rumenkit.diet.FeedProperty.NDF_RATE;
import static org.rumenkit.diet.FeedProperty.NDF_UNDEGRADABLE;
import static org.rumenkit.diet.FeedProperty.PROTEIN_RATE;
import static org.rumenkit.diet.FeedProperty.PROTEIN_UNDEGRADABLE;
import static org.rumenkit.diet.FeedProperty.PROTEIN_WASHABLE;
import static org.rumenkit.diet.FeedProperty.RELATIVE_CHEWING;
import static org.rumenkit.diet.FeedProperty.STARCH;
import static org.rumenkit.diet.FeedProperty.STARCH_RATE;
import static org.rumenkit.diet.FeedProperty.STARCH_WASHABLE;
import static org.rumenkit.diet.FeedProperty.SUGAR;

import java.util.Arrays;
import java.util.List;
import org.rumenkit.diet.internal.Ammonia;

/** Arithmetic on a feed's values, which are held in the order of {@link FeedProperty}. */
final class Analysis {
    /** The properties that are a mass within the dry matter. */
    static final FeedProperty[] MASSES = {ASH, CRUDE_PROTEIN, FAT, NDF, STARCH, SUGAR, FERMENTATION_PRODUCTS};

    private Analysis() {}

    /** Returns the dry matter that the analysis explains, g/kg, with ammonia at its own mass. */
    static double total(double[] values) {
        double total = 0;
        for (FeedProperty mass : MASSES) {
            total += values[mass.ordinal()];
        }
        return total - values[CRUDE_PROTEIN.ordinal()] * share(values, AMMONIA) * (1 - Ammonia.MASS);
    }

    /** Brings an analysis that rounding took over 1,000 g/kg back to 1,000. */
    static void rescale(double[] values, double total) {
        if (total > 1000) {
            for (FeedProperty mass : MASSES) {
                values[mass.ordinal()] *= 1000 / total;
            }
        }
    }

    /** Mixes feeds. A share or a rate is weighted by the mass that it describes. */
    static double[] mix(List<Diet.Portion> portions, double intake) {
        if (portions.size() == 1) {
            return portions.get(0).feed().values();
        }
        int count = FeedProperty.ALL.length;
        double[] mixed = new double[count];
        double[] weights = new double[count];
        double[] bases = new double[count];
        for (Diet.Portion portion : portions) {
            if (portion.intake() > 0) {
                double[] values = portion.feed().values();
                findBases(values, bases);
                for (int i = 0; i < count; i++) {
                    double weight = portion.intake() * bases[i];
                    mixed[i] += weight * values[i];
                    weights[i] += weight;
                }
            }
        }
        for (int i = 0; i < count; i++) {
            mixed[i] = weights[i] > 0 ? mixed[i] / weights[i] : byIntake(portions, i) / intake;
        }
        return mixed;
    }

    private static double byIntake(List<Diet.Portion> portions, int property) {
        double sum = 0;
        for (Diet.Portion portion : portions) {
            if (portion.intake() > 0) {
                sum += portion.intake() * portion.feed().values()[property];
            }
        }
        return sum;
    }

    /** Finds for each property the mass per kg DM of which it is a share or a rate. */
    private static void findBases(double[] values, double[] bases) {
        double protein = values[CRUDE_PROTEIN.ordinal()] * (1 - share(values, AMMONIA));
        double degradable = Math.max(0, 1 - share(values, PROTEIN_WASHABLE) - share(values, PROTEIN_UNDEGRADABLE));
        Arrays.fill(bases, 1);
        bases[DRY_MATTER.ordinal()] = 1 / values[DRY_MATTER.ordinal()];
        bases[AMMONIA.ordinal()] = values[CRUDE_PROTEIN.ordinal()];
        bases[STARCH_WASHABLE.ordinal()] = values[STARCH.ordinal()];
        bases[STARCH_RATE.ordinal()] = values[STARCH.ordinal()] * (1 - share(values, STARCH_WASHABLE));
        bases[PROTEIN_WASHABLE.ordinal()] = protein;
        bases[PROTEIN_UNDEGRADABLE.ordinal()] = protein;
        bases[PROTEIN_RATE.ordinal()] = protein * degradable;
        bases[NDF_UNDEGRADABLE.ordinal()] = values[NDF.ordinal()];
        bases[NDF_RATE.ordinal()] = values[NDF.ordinal()] * (1 - share(values, NDF_UNDEGRADABLE));
        bases[RELATIVE_CHEWING.ordinal()] = values[NDF.ordinal()] * share(values, FeedProperty.ROUGHAGE);
    }

    private static double share(double[] values, FeedProperty percentage) {
        return values[percentage.ordinal()] / 100;
    }
}
