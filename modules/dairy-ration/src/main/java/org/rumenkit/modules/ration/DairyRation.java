package org.rumenkit.modules.ration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rumenkit.factors.DairyData;
import org.rumenkit.factors.Factor;
import org.rumenkit.factors.Factors;
import org.rumenkit.factors.HerdInputs;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.Declaration;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Plugin;
import org.rumenkit.inventory.edits.EditedValues;
import org.rumenkit.model.RumenModel;

/**
 * Runs the rumen model on each region's ration and provides {@code dairy-cows}, with the labels region and quantity.
 * The region {@code NL} is the mean weighted by cows. A year without herds has {@code NL} alone, with missing figures.
 * Milk, its fat and protein, body weight, digestibility, crude protein and NDF are there only where they are known.
 */
public final class DairyRation implements Plugin {
    private static final String PRODUCT = "dairy-cows";
    static final String HERDS = "dairy-herds.csv";

    /** For ServiceLoader. */
    public DairyRation() {}

    @Override
    public Declaration declaration() {
        Declaration.Builder builder =
                Declaration.builder("dairy-ration", "Methane and excretion of dairy cows, by the rumen model");
        DairyData.TABLES.forEach(table -> builder.readsOwnFile(DairyData.class, table));
        return builder.uses(HerdChecks.ANIMALS).provides(PRODUCT).build();
    }

    @Override
    public void run(Context context) {
        DairyData data = context.dataFolder()
                .map(folder -> DairyData.read(folder, EditedValues::warnOf, context::warn))
                .orElseGet(DairyData::bundled);
        int year = context.factorYear();
        HerdChecks.nameUnused(context, data);
        if (!data.years().contains(year)) {
            for (CowQuantity quantity : CowQuantity.values()) {
                provide(
                        context,
                        Factor.NATION,
                        quantity,
                        Figure.missing(quantity.label(), HERDS + " has no cows for " + year));
            }
            return;
        }
        RumenModel model = context.service(RumenModel.class).orElseGet(RumenModel::standard);
        Factors factors = data.factors(model, year);
        if (!factors.omissions().isEmpty()) {
            throw new IllegalStateException(String.join(" ", factors.omissions()));
        }
        HerdChecks.compareCows(context, data);
        data.notes(factors).forEach(context::note);
        List<Factor> herds = factors.rows().stream()
                .filter(factor -> !factor.region().equals(Factor.NATION))
                .toList();
        herds.forEach(herd -> noteDoubts(context, herd));
        provideAll(context, data, herds, model.parameters().name());
    }

    private static void provideAll(Context context, DairyData data, List<Factor> herds, String parameters) {
        List<HerdInputs> inputs = herds.stream()
                .map(herd -> data.inputs(data.herd(herd).orElseThrow()))
                .toList();
        List<Figure> cows = IntStream.range(0, herds.size())
                .mapToObj(i -> Figure.of(
                        "cows: " + herds.get(i).region(),
                        herds.get(i).cows(),
                        "head",
                        inputs.get(i).source()))
                .toList();
        Figure all = Figure.sum(cows).named("cows of all regions", "head");
        List<Cow> regions = new ArrayList<>();
        for (int i = 0; i < herds.size(); i++) {
            regions.add(RegionalCow.of(
                    herds.get(i), inputs.get(i), cows.get(i).times(100).over(all), parameters));
        }
        for (Cow cow :
                Stream.concat(regions.stream(), Stream.of(Cow.mean(regions))).toList()) {
            for (CowQuantity quantity : CowQuantity.values()) {
                provide(context, cow.region(), quantity, cow.get(quantity));
            }
        }
    }

    private static void noteDoubts(Context context, Factor herd) {
        if (herd.assumedShares()) {
            context.note("The shares of the feeds in the dairy rations are assumed; see dairy-rations.csv.");
        }
        String place = "Dairy cows, " + herd.year() + " " + herd.region() + ": ";
        herd.predictions()
                .forEach(prediction -> prediction.warnings().forEach(warning -> context.note(place + warning)));
        if (herd.basis() == Factor.Basis.FALLBACK) {
            context.note(place + "there is no ration, so Ym and gross energy per kg DM are the means"
                    + " of the three years before.");
        }
    }

    private static void provide(Context context, String region, CowQuantity quantity, Figure figure) {
        if (quantity.isAlwaysProvided() || !figure.isMissing()) {
            context.provide(PRODUCT, Map.of("region", region, "quantity", quantity.label()), figure);
        }
    }
}
