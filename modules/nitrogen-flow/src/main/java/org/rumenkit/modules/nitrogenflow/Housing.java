package org.rumenkit.modules.nitrogenflow;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Stage;

/** Losses from manure in animal housing. */
final class Housing {
    final GrazingSeason season;
    private final HousingFactors factors;
    private final Conversions conversions;

    Housing(Context context, List<String> categories) {
        season = new GrazingSeason(context, HousingFactors.areFromSystems(context));
        factors = new HousingFactors(context, categories);
        conversions = new Conversions(context);
    }

    /** Returns the manure of one type as it leaves the housing. */
    Manure house(Herd herd, Systems.Mix mix, List<Excretion.Part> periods) {
        List<Figure> nitrogen = new ArrayList<>();
        List<Figure> tan = new ArrayList<>();
        List<Figure> phosphate = new ArrayList<>();
        List<Figure> air = new ArrayList<>();
        List<Figure> scrubbed = new ArrayList<>();
        for (Excretion.Part part : season.divide(herd, List.of(mix), periods)) {
            if (part.isGrazing()) {
                continue;
            }
            Manure fresh = new Manure(herd, mix.type(), part.nitrogen(), part.tan(), part.phosphate())
                    .part(mix.share(), "excreted in " + part.period());
            Figure available = conversions.tan(fresh, mix, part.period());
            HousingFactors.Factors lost = factors.of(herd.category, mix.type(), part.period());
            nitrogen.add(fresh.nitrogen());
            tan.add(available);
            phosphate.add(fresh.phosphate());
            Figure emitting = season.emitting(herd, mix, part, periods, available);
            air.add(emitting.percent(lost.air()));
            scrubbed.add(emitting.percent(lost.scrubber()));
        }
        Manure manure = new Manure(herd, mix.type(), Figure.sum(nitrogen), Figure.sum(tan), Figure.sum(phosphate));
        Map<String, Figure> losses = new LinkedHashMap<>();
        losses.put("NH3", manure.name("NH3-N from housing", Figure.sum(air)));
        losses.put(Fertiliser.SCRUBBER_LIQUID, manure.name("N in scrubber liquid", Figure.sum(scrubbed)));
        losses.putAll(conversions.gases(manure, mix));
        manure.lose(Stage.HOUSING, herd.home, "housing", losses, conversions.table);
        return manure;
    }
}
