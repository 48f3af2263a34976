package org.rumenkit.factors;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.rumenkit.model.Prediction;

/**
 * The methane of the average dairy cow of a region, or of the nation, in one year.
 *
 * @param year the calendar year
 * @param region the region's name, or {@link #NATION}
 * @param cows how many cows it stands for
 * @param intake kg DM per cow per year
 * @param correctedMilk fat- and protein-corrected milk (FPCM), kg per cow per year, if known
 * @param emissionFactor kg methane per cow per year
 * @param grossEnergy MJ per cow per year
 * @param basis how it was computed; for the nation, {@link Basis#FALLBACK} if that of any region is
 * @param assumedShares whether it rests on any ration whose shares are assumed
 * @param prediction all results of the year-round diet; empty for the nation, for a fallback, and where cows or seasons
 *     differ in their dose
 * @param groups the cows without a dose, and then those of each {@linkplain Dosing#periods() period} with it; none for
 *     the nation and for a fallback
 * @param dose the additives; empty if the factor rests on a fallback
 */
public record Factor(
        int year,
        String region,
        double cows,
        double intake,
        OptionalDouble correctedMilk,
        double emissionFactor,
        double grossEnergy,
        Basis basis,
        boolean assumedShares,
        Optional<Prediction> prediction,
        List<Group> groups,
        Optional<Dose> dose) {
    /** The region of the cow-weighted mean. Leave it out when summing over regions. */
    public static final String NATION = "NL";

    /** MJ per kg, as in Protocol 0067 for NIR 2010. */
    static final double METHANE_ENERGY = 55.65;

    /** How a factor was computed. */
    public enum Basis {
        /** The rumen model on that year's ration. */
        MODEL,
        /** That year's intake, with the mean Ym and gross energy per kg DM of the three years before. */
        FALLBACK
    }

    /**
     * Cows that are solved apart.
     *
     * @param share % of the herd's yearly DM that they eat, which may be 0
     * @param prediction all results of their diet
     */
    public record Group(double share, Prediction prediction) {}

    /** Copies the list. */
    public Factor {
        groups = List.copyOf(groups);
    }

    /** A factor of cows that all eat the same. */
    public Factor(
            int year,
            String region,
            double cows,
            double intake,
            OptionalDouble correctedMilk,
            double emissionFactor,
            double grossEnergy,
            Basis basis,
            boolean assumedShares,
            Optional<Prediction> prediction) {
        this(
                year,
                region,
                cows,
                intake,
                correctedMilk,
                emissionFactor,
                grossEnergy,
                basis,
                assumedShares,
                prediction,
                prediction.stream().map(all -> new Group(100, all)).toList(),
                prediction.map(all -> Dose.in(all.diet())));
    }

    /** Returns the results of the {@link #groups} that have cows. */
    public List<Prediction> predictions() {
        return groups.stream()
                .filter(group -> group.share() > 0)
                .map(Group::prediction)
                .toList();
    }

    /** Returns the energy in methane, % of gross energy. */
    public double ym() {
        return 100 * emissionFactor * METHANE_ENERGY / grossEnergy;
    }

    /** Returns methane per milk, g/kg FPCM, if the milk is known. */
    public OptionalDouble intensity() {
        return correctedMilk.stream().map(milk -> 1000 * emissionFactor / milk).findFirst();
    }
}
