package org.rumenkit.modules.ration;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.rumenkit.factors.DairyData;
import org.rumenkit.factors.DairyTable;
import org.rumenkit.factors.Herd;
import org.rumenkit.factors.HerdInputs;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.Entry;
import org.rumenkit.inventory.Figure;

/** Says where the herds disagree with the rest of the inventory, and which of the user's edits it does not follow. */
final class HerdChecks {
    static final String ANIMALS = "animals";

    /** How far the two counts may differ, as a share. Assumed. */
    private static final double LIMIT = 0.01;

    /** Before this year the two tables of the Dutch source differ, by up to 2.8%. */
    private static final int SAME_CENSUS_SINCE = 2004;

    private static final double EARLY_LIMIT = 0.03;

    private HerdChecks() {}

    /** A provisional year has this year's animals and last year's herds, which need not agree. */
    static void compareCows(Context context, DairyData data) {
        int year = context.year();
        Optional<Figure> counted = context.need(ANIMALS).stream()
                .filter(entry -> entry.label("category").equals("dairy cows"))
                .map(Entry::figure)
                .filter(figure -> !figure.isMissing())
                .findFirst();
        if (year != context.factorYear() || counted.isEmpty()) {
            return;
        }
        double animals = counted.get().value();
        double cows = data.herds(year).stream().mapToDouble(Herd::cows).sum();
        if (Math.abs(cows - animals) > animals * (year < SAME_CENSUS_SINCE ? EARLY_LIMIT : LIMIT)) {
            context.warn(String.format(
                    Locale.ROOT,
                    "The dairy cows of %d disagree: animals.csv has %,.0f and the regions of %s sum to %,.0f. The"
                            + " inventory counts the %,.0f of animals.csv, and divides them over the regions as the herds"
                            + " are divided. If that is meant, the results stand, and scaling the herds to match ends this"
                            + " warning. If the herds are right, enter their sum in animals.csv.",
                    year,
                    animals,
                    DairyRation.HERDS,
                    cows,
                    animals));
        }
    }

    static void nameUnused(Context context, DairyData data) {
        if (data.files().isEmpty()) {
            return;
        }
        DairyData bundled = DairyData.bundled();
        int year = context.factorYear();
        if (context.year() != year && isEdited(data, bundled, context.year())) {
            context.warn(
                    "The rows of " + context.year() + " in the dairy tables are not used, as a provisional estimate"
                            + " takes the herds and rations of " + year + ". Leave out --provisional to use them.");
        }
        for (Herd herd : data.herds(year)) {
            HerdInputs own = data.inputs(herd);
            Optional<Herd> usual = bundled.herds(year).stream()
                    .filter(other -> other.region().equalsIgnoreCase(herd.region()))
                    .findFirst();
            String place = DairyTable.HERDS.file() + ", " + year + " " + herd.region() + ": ";
            boolean milkEdited = usual.filter(other -> !milk(own).equals(milk(bundled.inputs(other))))
                    .isPresent();
            if (own.estimate().isEmpty()
                    && (milkEdited
                            || own.bodyWeight().isPresent()
                            || own.digestibility().isPresent())) {
                context.note(place + "The intake is given, so milk, body weight and digestibility are not used for the"
                        + " rumen model's methane. Leave dmi_kg_yr blank to have it follow them. Milk moves nitrogen"
                        + " excretion with --from-ration, and the IPCC's Tier 2.");
            }
            if (!milkEdited
                    && usual.filter(other -> !other.correctedMilk().equals(herd.correctedMilk()))
                            .isPresent()
                    && data.inputs(herd).milk().isPresent()) {
                context.note(place + "fpcm_kg_yr is not used by the inventory, only by 'rumenkit factors'.");
            }
        }
    }

    private static List<Object> milk(HerdInputs herd) {
        return List.of(herd.milk(), herd.milkFat(), herd.milkProtein());
    }

    private static boolean isEdited(DairyData data, DairyData bundled, int year) {
        Function<DairyData, List<Object>> facts = tables -> tables.herds(year).stream()
                .<Object>map(herd -> List.of(
                        herd.cows(),
                        herd.intake(),
                        milk(tables.inputs(herd)),
                        tables.inputs(herd).dosing().isPresent(),
                        herd.diet().stream()
                                .flatMap(diet -> diet.portions().stream())
                                .map(portion -> portion.feed().name() + portion.intake())
                                .toList()))
                .toList();
        return !data.herds(year).isEmpty() && !facts.apply(data).equals(facts.apply(bundled));
    }
}
