package org.rumenkit.modules.ration;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.FeedProperty;
import org.rumenkit.factors.Dosing;
import org.rumenkit.factors.Factor;
import org.rumenkit.factors.HerdInputs;
import org.rumenkit.files.Additive;
import org.rumenkit.inventory.Figure;
import org.rumenkit.model.Prediction;

/** The model's results for one herd, as figures that say how it was run. Dosed and undosed cows are weighted here. */
final class ModelFigures {
    /** The cows that have the dose in one part of the year. */
    private record Dosed(String when, Figure share, List<Figure> doses, Prediction prediction) {}

    private final Factor herd;
    private final String source;
    private final List<Figure> fromFeeds = new ArrayList<>();
    private final List<Dosed> dosed = new ArrayList<>();
    private final Figure cows;

    ModelFigures(Factor herd, HerdInputs inputs, String parameters) {
        this.herd = herd;
        String rations = herd.groups().isEmpty()
                ? "the three years before " + herd.year() + " (the fallback of Protocol 0067, section 2.2)"
                : "the " + herd.year() + " ration";
        source = "RumenKit's rumen model with the parameters " + parameters + ", on " + rations + " of " + herd.region()
                + " in dairy-rations.csv" + (herd.assumedShares() ? "; the shares of the feeds are assumed" : "");
        for (Additive additive : Additive.values()) {
            String rows = inputs.fromFeeds().get(additive);
            if (rows != null) {
                fromFeeds.add(content(
                        additive,
                        " that the feeds bring into the ration",
                        undosed().diet(),
                        rows));
            }
        }
        cows = inputs.dosing()
                .map(dosing -> Figure.of(label("share of cows with the dose"), dosing.cows(), "%", dosing.cowsSource()))
                .orElse(Figure.number(0));
        inputs.dosing().ifPresent(dosing -> dosing.periods().forEach(period -> add(period, dosing)));
    }

    private void add(Dosing.Period period, Dosing dosing) {
        String when = period.season().isEmpty() ? "" : " in the " + period.season() + " season";
        List<Figure> doses = new ArrayList<>();
        for (Additive additive : Additive.values()) {
            if (dosing.periods().stream().anyMatch(any -> any.diet().content(additive.property()) > 0)) {
                doses.add(content(additive, " dose" + when, period.diet(), period.source()));
            }
        }
        Figure share = when.isEmpty()
                ? cows
                : cows.percent(Figure.of(
                        label("share of the DM eaten" + when),
                        period.share(),
                        "%",
                        "the seasons of dairy-rations.csv"));
        dosed.add(new Dosed(
                when, share, doses, herd.groups().get(dosed.size() + 1).prediction()));
    }

    private Figure content(Additive additive, String words, Diet diet, String rows) {
        FeedProperty property = additive.property();
        return Figure.of(label(property.label() + words), diet.content(property), property.unit(), rows);
    }

    private Prediction undosed() {
        return herd.groups().get(0).prediction();
    }

    String label(String name) {
        return name + ": " + herd.region();
    }

    /** Returns the methane per kg DM. */
    Figure methaneYield() {
        String name = "methane yield";
        String unit = "g CH4/kg DM";
        return herd.groups().isEmpty()
                ? Figure.of(label(name), 1000 * herd.emissionFactor() / herd.intake(), unit, source + ym(herd.ym()))
                : weighted(
                        name,
                        unit,
                        all -> OptionalDouble.of(all.methane() / all.diet().intake()),
                        all -> source + ym(all.ym()));
    }

    private static String ym(double percent) {
        return String.format(Locale.ROOT, "; Ym is %.2f%% of gross energy", percent);
    }

    /** Returns the gross energy per kg DM, which no dose changes. */
    Figure energy() {
        return Figure.of(label("gross energy of the ration"), herd.grossEnergy() / herd.intake(), "MJ/kg DM", source);
    }

    /** Returns a result that is an amount per day or a share of the feed. Only one that needs milk can be absent. */
    Figure result(String name, String unit, Function<Prediction, OptionalDouble> value) {
        return herd.groups().isEmpty() ? withoutRation(name) : weighted(name, unit, value, all -> source);
    }

    /** Returns a content of the ration, in % of its dry matter. */
    Figure content(String name, FeedProperty property) {
        return herd.groups().isEmpty()
                ? withoutRation(name)
                : Figure.of(
                        label(name),
                        undosed().diet().content(property) / 10,
                        "% of DM",
                        "the analyses of the feeds in the ration of " + place() + " in dairy-rations.csv");
    }

    private Figure withoutRation(String name) {
        return Figure.missing(label(name), "dairy-rations.csv has no ration for " + place());
    }

    private Figure weighted(
            String name, String unit, Function<Prediction, OptionalDouble> value, Function<Prediction, String> rule) {
        if (dosed.isEmpty()) {
            return figure(name, unit, value.apply(undosed()), rule.apply(undosed()), fromFeeds);
        }
        List<Figure> terms = new ArrayList<>();
        OptionalDouble without = value.apply(undosed());
        // A group without cows is shown if it can be, but cannot take the result away.
        if (without.isPresent() || cows.value() < 100) {
            terms.add(figure(name + " without the dose", unit, without, rule.apply(undosed()), fromFeeds)
                    .percent(Figure.number(100).minus(cows)));
        }
        for (Dosed group : dosed) {
            OptionalDouble with = value.apply(group.prediction());
            if (with.isPresent() || cows.value() > 0) {
                String label = name + " with the dose" + group.when();
                terms.add(figure(label, unit, with, rule.apply(group.prediction()), group.doses())
                        .percent(group.share()));
            }
        }
        return Figure.sum(terms).named(label(name), unit);
    }

    private Figure figure(String name, String unit, OptionalDouble value, String rule, List<Figure> doses) {
        if (value.isEmpty()) {
            return Figure.missing(
                    label(name),
                    undosed().diet().milk().isEmpty()
                            ? DairyRation.HERDS + " has no milk with its fat and protein for " + place()
                            : "the milk of " + place() + " holds more nitrogen than the ration supplies");
        }
        return doses.isEmpty()
                ? Figure.of(label(name), value.getAsDouble(), unit, rule)
                : Figure.computed(label(name), value.getAsDouble(), unit, rule, doses);
    }

    private String place() {
        return herd.year() + " " + herd.region();
    }
}
