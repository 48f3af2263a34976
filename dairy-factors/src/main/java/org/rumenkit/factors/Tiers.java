package org.rumenkit.factors;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.rumenkit.diet.FeedProperty;
import org.rumenkit.files.CowTraits;
import org.rumenkit.files.EnergyNeed;
import org.rumenkit.ipcc.Cattle;
import org.rumenkit.ipcc.DefaultTable;
import org.rumenkit.ipcc.Guidelines;
import org.rumenkit.ipcc.Setting;
import org.rumenkit.ipcc.Term;
import org.rumenkit.ipcc.Tier2;
import org.rumenkit.ipcc.Trait;

/**
 * The IPCC's Tier 1 and Tier 2 factors of the herds, to stand beside the rumen model's. Neither knows of a dose.
 *
 * @param data the herds
 * @param factors computed from those data
 * @param guidelines the edition
 * @param region the part of the world, without which there is no Tier 1
 */
public record Tiers(DairyData data, Factors factors, Guidelines guidelines, Optional<Setting.Region> region) {
    /** Returns the default for dairy cattle, kg methane per cow per year. */
    public Optional<DefaultTable.Value> tier1() {
        return region.flatMap(place -> DefaultTable.ENTERIC.find(Setting.of(guidelines, place), "dairy cattle"));
    }

    /** Returns kg methane per cow per year, if there is a {@link #method} for the region, or for each of the nation. */
    public OptionalDouble tier2(Factor factor) {
        List<Factor> regions = factor.region().equals(Factor.NATION)
                ? factors.rows().stream()
                        .filter(row ->
                                row.year() == factor.year() && !row.region().equals(Factor.NATION))
                        .toList()
                : List.of(factor);
        double sum = 0;
        for (Factor one : regions) {
            Optional<Tier2> method = method(one);
            if (method.isEmpty()) {
                return OptionalDouble.empty();
            }
            sum += one.cows() / factor.cows() * method.get().value(Term.ENTERIC_METHANE);
        }
        return OptionalDouble.of(sum);
    }

    /**
     * Returns the net-energy method for a region's cow, with the default Ym. It needs her body weight, milk and milk fat,
     * and a ration or a digestibility, all within the method's limits. A recorded intake only affects the digestibility.
     */
    public Optional<Tier2> method(Factor factor) {
        Optional<Herd> herd = data.herd(factor);
        Optional<HerdInputs> inputs = herd.map(data::inputs);
        Optional<CowTraits> cow = inputs.flatMap(HerdInputs::cow);
        if (cow.isEmpty()) {
            return Optional.empty();
        }
        double digestibility = inputs.flatMap(HerdInputs::estimate)
                .map(EnergyNeed::digestibility)
                .or(() ->
                        factor.groups().stream().findFirst().map(group -> EnergyNeed.digestibility(group.prediction())))
                .orElse(Double.NaN);
        try {
            Cattle.Builder cattle = cow.get().describe(digestibility);
            herd.flatMap(Herd::diet).ifPresent(diet -> cattle.set(Trait.NDF, diet.content(FeedProperty.NDF) / 10));
            return Optional.of(Tier2.of(cattle.build(), guidelines));
        } catch (IllegalArgumentException outsideTheLimits) {
            return Optional.empty();
        }
    }
}
