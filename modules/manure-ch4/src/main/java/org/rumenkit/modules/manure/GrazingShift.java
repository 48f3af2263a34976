package org.rumenkit.modules.manure;

import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.Figure;

/** Moves organic matter between pasture and storage, as far as a category grazes more or less than its manure table assumes. */
final class GrazingShift {
    static final String PRODUCT = "grazing";

    private GrazingShift() {}

    /** Changes the amounts of a category's manures in place, and keeps their sum. */
    static <K> void apply(Context context, String category, Map<K, Figure> amounts, Predicate<K> isPasture) {
        Optional<Figure> now = outdoors(context, category, "indoors");
        Optional<Figure> assumed = outdoors(context, category, "assumed indoors");
        if (now.isEmpty()
                || assumed.isEmpty()
                || Math.abs(now.get().value() - assumed.get().value()) <= 1e-9) {
            return;
        }
        Figure pasture = sum(amounts, isPasture);
        Figure housed = sum(amounts, isPasture.negate());
        if (pasture.isMissing() || housed.isMissing()) {
            return;
        }
        Figure grown = now.get().over(assumed.get()).named("change in the time at pasture: " + category, "ratio");
        Figure kept = housed.plus(pasture).minus(pasture.times(grown));
        boolean possible = pasture.value() > 0 && housed.value() > 0 && kept.value() >= 0;
        if (!possible && pasture.value() == 0 && grown.value() < 1) {
            return;
        }
        Figure stored = possible
                ? kept.over(housed).named("change in the stored manure: " + category, "ratio")
                : context.contradiction(
                        "stored manure",
                        "The manure of " + category + " cannot be divided over pasture and storage as"
                                + " grazing-systems.csv has it. Give the amounts for this grazing in"
                                + " manure-ch4-production.csv, and the same grazing in grazing-reference.csv.");
        amounts.replaceAll((manure, amount) -> amount.times(possible && isPasture.test(manure) ? grown : stored)
                .named(amount.label() + ", at this grazing", amount.unit()));
    }

    private static <K> Figure sum(Map<K, Figure> amounts, Predicate<K> which) {
        return Figure.sum(amounts.entrySet().stream()
                .filter(amount -> which.test(amount.getKey()))
                .map(Map.Entry::getValue)
                .toList());
    }

    private static Optional<Figure> outdoors(Context context, String category, String quantity) {
        return context.find(PRODUCT, Map.of("category", category, "manure", "", "quantity", quantity))
                .map(indoors -> Figure.number(100).minus(indoors));
    }
}
