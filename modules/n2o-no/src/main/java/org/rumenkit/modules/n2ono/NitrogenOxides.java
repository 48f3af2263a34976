package org.rumenkit.modules.n2ono;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.Declaration;
import org.rumenkit.inventory.Entry;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Plugin;
import org.rumenkit.inventory.Substance;
import org.rumenkit.inventory.guidelines.IpccChoice;

/**
 * Emits N2O and NO from manure, fertiliser and soils. All of it counts to agriculture, as in the Dutch inventory;
 * the detail names hobby farms and nature areas.
 */
public final class NitrogenOxides implements Plugin {
    /** For ServiceLoader. */
    public NitrogenOxides() {}

    @Override
    public Declaration declaration() {
        Declaration.Builder plugin = Declaration.builder(
                        "n2o-no", "Nitrous oxide and nitric oxide from manure and soils")
                .reads(
                        SoilFactors.TABLE,
                        Soils.SLUDGE,
                        Soils.LEGUMES,
                        Soils.FIXATION,
                        Soils.RESIDUES,
                        Soils.ORGANIC,
                        Indirect.LEACHING)
                .needs("nitrogen-flow")
                .emits(Substance.N2O, Substance.NO);
        IpccChoice.withTier(
                plugin, "Under the IPCC guidelines, 1 takes their fractions for the N that fields lose to the air.");
        return IpccChoice.withFactors(plugin).build();
    }

    @Override
    public void run(Context context) {
        SoilFactors factors = new SoilFactors(context);
        Map<String, List<Entry>> categories = context.need("nitrogen-flow").stream()
                .collect(Collectors.groupingBy(
                        entry -> entry.label("category"), LinkedHashMap::new, Collectors.toList()));
        for (List<Entry> flows : categories.values()) {
            List<Figure> nitricOxide = Direct.emit(context, factors, flows, Substance.NO);
            Direct.emit(context, factors, flows, Substance.N2O);
            Indirect.emit(context, factors, flows, nitricOxide);
        }
        Soils.emit(context, factors);
    }
}
