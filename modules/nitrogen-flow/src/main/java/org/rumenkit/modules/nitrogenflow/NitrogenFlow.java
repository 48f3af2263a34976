package org.rumenkit.modules.nitrogenflow;

import java.util.List;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.Declaration;
import org.rumenkit.inventory.Plugin;
import org.rumenkit.inventory.guidelines.IpccChoice;

/**
 * Follows total and ammoniacal nitrogen (TAN) from the animal to the soil, and provides each step in kg N as
 * {@code nitrogen-flow}. The labels are category, group, stage, flow, manure, place, sector and detail; the manual lists their values.
 */
public final class NitrogenFlow implements Plugin {
    static final String PRODUCT = "nitrogen-flow";

    /** For ServiceLoader. */
    public NitrogenFlow() {}

    @Override
    public Declaration declaration() {
        return IpccChoice.withFactors(
                        Declaration.builder("nitrogen-flow", "Total and ammoniacal nitrogen from animal to soil"))
                .reads(Herd.TABLE, Excretion.TABLE, Systems.TABLE, Conversions.TABLE, HousingFactors.TABLE)
                .reads(Storage.TABLE, Treatment.TABLE, Leaving.TABLE, LandUse.LAND_USE, LandUse.ORIGINS)
                .reads(Application.SHARES, Application.TECHNIQUES, Grazing.TABLE, Fertiliser.USE, Fertiliser.FACTORS)
                .reads(RecordedHerd.TABLE)
                .needs("animals", "categories")
                .uses(GrazingSeason.PRODUCT)
                .option(Excretion.OPTION, "Where the excretion of dairy cows comes from.", "published", "ration")
                .needsWith(Excretion.OPTION, "dairy-cows")
                .option(HousingFactors.OPTION, "Where the NH3 factors of housing come from.", "published", "systems")
                .needsWith(HousingFactors.OPTION, HousingFactors.OPTION)
                .option(
                        RecordedHerd.OPTION,
                        "Whether the manure that is exported, burnt, treated or taken elsewhere follows the animal numbers.",
                        "fixed",
                        RecordedHerd.FOLLOWS)
                .provides(PRODUCT)
                .build();
    }

    @Override
    public void run(Context context) {
        List<String> categories = context.need("categories").stream()
                .map(entry -> entry.label("category"))
                .toList();
        List<Herd> herds = Herd.all(context, categories);
        Production production = Production.of(context, categories, herds);
        Production basis = RecordedHerd.basis(context, categories, herds, production);
        Treatment.treat(context, categories, basis, production);
        Leaving leaving = new Leaving(context, categories, basis);
        Application application = new Application(context);
        for (Manure manure : production.manures()) {
            leaving.divide(manure).forEach((place, part) -> {
                if (part.type.equals(Manure.PASTURE)) {
                    Grazing.drop(context, part, place);
                } else {
                    application.spread(part, place);
                }
            });
        }
        herds.forEach(herd -> herd.ledger.close());
        Fertiliser.spread(
                context,
                herds.stream()
                        .flatMap(herd -> herd.ledger.scrubberLiquid().stream())
                        .toList());
    }
}
