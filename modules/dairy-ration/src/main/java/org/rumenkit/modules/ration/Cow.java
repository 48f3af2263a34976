package org.rumenkit.modules.ration;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.rumenkit.factors.Factor;
import org.rumenkit.inventory.Figure;

/** A year of the average cow of a region, with a figure for every quantity. */
record Cow(String region, Map<CowQuantity, Figure> figures) {
    Figure get(CowQuantity quantity) {
        return Objects.requireNonNull(figures.get(quantity));
    }

    /** Returns the nation's cow. A percentage is that of the nation's total, and not the mean of the regions'. */
    static Cow mean(List<Cow> regions) {
        Cow nation = new Cow(Factor.NATION, new EnumMap<>(CowQuantity.class));
        for (CowQuantity quantity : CowQuantity.values()) {
            Figure mean = quantity == CowQuantity.SHARE
                    ? Figure.sum(regions.stream().map(cow -> cow.get(quantity)).toList())
                    : quantity.base()
                            .map(base -> perCow(
                                            regions, cow -> cow.get(quantity).times(cow.get(base)))
                                    .over(nation.get(base)))
                            .orElseGet(() -> perCow(regions, cow -> cow.get(quantity)));
            Figure first = regions.get(0).get(quantity);
            String name = first.label().substring(0, first.label().indexOf(':'));
            nation.figures.put(quantity, mean.named(name + ": " + Factor.NATION, first.unit()));
        }
        return nation;
    }

    private static Figure perCow(List<Cow> regions, Function<Cow, Figure> amount) {
        return Figure.sum(regions.stream()
                .map(cow -> amount.apply(cow).percent(cow.get(CowQuantity.SHARE)))
                .toList());
    }
}
