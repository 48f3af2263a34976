package org.rumenkit.modules.ration;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.Milk;
import org.rumenkit.factors.Herd;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.Figure;

/** Provides the milk of the nation's mean cow, with the labels category and quantity, if every herd has its milk. */
final class MeanMilk {
    static final String PRODUCT = "dairy-milk";

    private MeanMilk() {}

    static void provide(Context context, List<Herd> herds) {
        if (herds.isEmpty()
                || herds.stream()
                        .anyMatch(herd -> herd.diet().flatMap(Diet::milk).isEmpty())) {
            return;
        }
        double cows = herds.stream().mapToDouble(Herd::cows).sum();
        double milk = total(herds, Milk::amount);
        if (milk > 0) {
            provide(context, "milk", milk / cows, "kg/d");
            provide(context, "milk fat", total(herds, each -> each.amount() * each.fat()) / milk, "%");
            provide(context, "milk protein", total(herds, each -> each.amount() * each.protein()) / milk, "%");
        }
    }

    private static double total(List<Herd> herds, ToDoubleFunction<Milk> perCow) {
        return herds.stream()
                .mapToDouble(herd -> herd.cows()
                        * perCow.applyAsDouble(herd.diet().flatMap(Diet::milk).orElseThrow()))
                .sum();
    }

    private static void provide(Context context, String quantity, double value, String unit) {
        Figure figure =
                Figure.of(quantity + ": dairy cows", value, unit, "the mean of the regions in " + DairyRation.HERDS);
        context.provide(PRODUCT, Map.of("category", "dairy cows", "quantity", quantity), figure);
    }
}
