package org.rumenkit.factors;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.rumenkit.files.Additive;
import org.rumenkit.files.CowTraits;
import org.rumenkit.files.EnergyNeed;

/**
 * What the tables say of a {@link Herd} besides, and where.
 *
 * @param source the publication, file and row of the herd
 * @param milk kg per cow per year
 * @param milkFat %
 * @param milkProtein %
 * @param bodyWeight kg
 * @param digestibility % of gross energy, if it was given
 * @param cow the cow of the IPCC net-energy method, if her body weight, milk and milk fat are given
 * @param estimate what gave the herd its intake, if the table has none
 * @param dosing the dose of the ration, if it has one
 * @param fromFeeds the file and rows of the analyses through which every cow gets an additive
 */
public record HerdInputs(
        String source,
        OptionalDouble milk,
        OptionalDouble milkFat,
        OptionalDouble milkProtein,
        OptionalDouble bodyWeight,
        OptionalDouble digestibility,
        Optional<CowTraits> cow,
        Optional<EnergyNeed> estimate,
        Optional<Dosing> dosing,
        Map<Additive, String> fromFeeds) {
    /** Copies the map. */
    public HerdInputs {
        fromFeeds = Map.copyOf(fromFeeds);
    }
}
