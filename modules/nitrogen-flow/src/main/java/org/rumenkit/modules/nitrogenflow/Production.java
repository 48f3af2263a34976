package org.rumenkit.modules.nitrogenflow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.Figure;

/**
 * The manure of some herds, as it comes out of storage or falls on pasture.
 *
 * @param notEstimated why a category has none, by its name
 */
record Production(List<Manure> manures, Map<String, Figure> notEstimated) {
    static Production of(Context context, List<String> categories, List<Herd> herds) {
        Excretion excretion = new Excretion(context, categories);
        Systems systems = new Systems(context, categories);
        Housing housing = new Housing(context, categories);
        Storage storage = new Storage(context);
        List<Manure> manures = new ArrayList<>();
        Map<String, Figure> unknown = new HashMap<>();
        for (Herd herd : herds) {
            List<Excretion.Part> parts = excretion.of(herd);
            Figure total =
                    Figure.sum(parts.stream().map(Excretion.Part::nitrogen).toList());
            List<Excretion.Part> housed =
                    parts.stream().filter(part -> !part.isGrazing()).toList();
            if (total.isMissing() || (!housed.isEmpty() && systems.lack().isPresent())) {
                Figure why = total.isMissing() ? total : systems.lack().orElseThrow();
                unknown.put(herd.category, why);
                herd.ledger.notEstimated(why);
                continue;
            }
            List<Systems.Mix> mixes = housed.isEmpty() ? List.of() : systems.of(herd);
            housing.season.check(herd, mixes, parts);
            List<Excretion.Part> divided = housing.season.divide(herd, mixes, parts);
            divided.forEach(herd.ledger::excreted);
            for (Systems.Mix mix : mixes) {
                Manure manure = housing.house(herd, mix, parts);
                storage.store(manure, mix);
                manures.add(manure);
            }
            divided.stream()
                    .filter(Excretion.Part::isGrazing)
                    .forEach(part -> manures.add(
                            new Manure(herd, Manure.PASTURE, part.nitrogen(), part.tan(), part.phosphate())));
        }
        return new Production(manures, unknown);
    }
}
