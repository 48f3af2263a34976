package org.rumenkit.modules.ration;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.rumenkit.diet.FeedProperty;
import org.rumenkit.factors.Factor;
import org.rumenkit.factors.HerdInputs;
import org.rumenkit.files.CowTraits;
import org.rumenkit.files.EnergyNeed;
import org.rumenkit.inventory.Figure;
import org.rumenkit.ipcc.Feeding;
import org.rumenkit.ipcc.Term;
import org.rumenkit.ipcc.Tier2;
import org.rumenkit.ipcc.Trait;
import org.rumenkit.model.ParameterSet;
import org.rumenkit.model.Quantity;
import org.rumenkit.tables.messages.Words;

/** Makes the {@link Cow} of one region from its tables and the model's results. */
final class RegionalCow {
    private static final int DAYS = 365;
    private static final String OF_ENERGY = "% of gross energy";

    private final Factor herd;
    private final HerdInputs inputs;
    private final ModelFigures model;
    private final Cow cow;

    private RegionalCow(Factor herd, HerdInputs inputs, String parameters) {
        this.herd = herd;
        this.inputs = inputs;
        model = new ModelFigures(herd, inputs, parameters);
        cow = new Cow(herd.region(), new EnumMap<>(CowQuantity.class));
    }

    static Cow of(Factor herd, HerdInputs inputs, Figure share, String parameters) {
        RegionalCow regional = new RegionalCow(herd, inputs, parameters);
        regional.name(CowQuantity.SHARE, share, "%");
        regional.addTraits();
        regional.addResults();
        return regional.cow;
    }

    private void addTraits() {
        give(CowQuantity.MILK, inputs.milk(), "kg/head/yr");
        give(CowQuantity.MILK_FAT, inputs.milkFat(), "%");
        give(CowQuantity.MILK_PROTEIN, inputs.milkProtein(), "%");
        give(CowQuantity.BODY_WEIGHT, inputs.bodyWeight(), "kg");
        if (inputs.digestibility().isPresent()) {
            give(CowQuantity.DIGESTIBILITY, inputs.digestibility(), OF_ENERGY);
        } else if (inputs.estimate().isPresent()) {
            String source = byStandardModel() + ", at the intake that follows from it";
            double used = inputs.estimate().get().digestibility();
            put(CowQuantity.DIGESTIBILITY, Figure.of(model.label("digestibility"), used, OF_ENERGY, source));
        } else {
            put(
                    CowQuantity.DIGESTIBILITY,
                    model.result("digestibility", OF_ENERGY, all -> OptionalDouble.of(EnergyNeed.digestibility(all))));
        }
        put(CowQuantity.CRUDE_PROTEIN, model.content("crude protein", FeedProperty.CRUDE_PROTEIN));
        put(CowQuantity.NDF, model.content("NDF", FeedProperty.NDF));
    }

    private void addResults() {
        String perYear = "kg DM/head/yr";
        Figure intake = inputs.estimate()
                .map(need -> estimate(need).named(model.label("intake, estimated from the energy need"), perYear))
                .map(estimate -> estimate.named(model.label("intake"), perYear))
                .orElseGet(() -> Figure.of(model.label("intake"), herd.intake(), perYear, inputs.source()));
        put(CowQuantity.INTAKE, intake);
        put(
                CowQuantity.EMISSION_FACTOR,
                intake.times(model.methaneYield())
                        .over(1000)
                        .named(model.label("Tier 3 emission factor"), "kg CH4/head/yr"));
        name(CowQuantity.GROSS_ENERGY, intake.times(model.energy()), "MJ/head/yr");
        name(CowQuantity.NITROGEN, yearly(Quantity.NITROGEN_EXCRETION).over(1000), "kg N/head/yr");
        Figure urine = yearly(Quantity.URINARY_NITROGEN).over(1000).named(model.label("urinary N"), "kg N/head/yr");
        name(CowQuantity.TAN_SHARE, urine.times(100).over(cow.get(CowQuantity.NITROGEN)), "%");
        name(CowQuantity.ORGANIC_MATTER, yearly(Quantity.FAECAL_ORGANIC_MATTER), "kg/head/yr");
    }

    private Figure yearly(Quantity quantity) {
        return model.result("daily " + quantity.label(), quantity.unit(), all -> all.find(quantity))
                .times(DAYS);
    }

    /** Returns kg DM a year, with each term of the energy need behind it. */
    private Figure estimate(EnergyNeed need) {
        Tier2 method = need.method();
        Map<Term, Figure> terms = new EnumMap<>(Term.class);
        for (Term term : Term.values()) {
            if (term.compareTo(Term.GROSS_ENERGY) <= 0) {
                Tier2.Step step = method.step(term).orElseThrow();
                List<Figure> from = new ArrayList<>();
                step.terms().forEach(earlier -> from.add(Objects.requireNonNull(terms.get(earlier))));
                step.traits().forEach(trait -> from.add(trait(trait, need.cow())));
                String rule = method.guidelines().cite(term.place(method.guidelines())) + ": " + step.formula()
                        + (term == Term.ACTIVITY ? feeding(need) : "");
                String name = term == Term.GROSS_ENERGY ? "gross energy needed" : term.label();
                terms.put(term, Figure.computed(model.label(name), step.value(), term.unit(), rule, from));
            }
        }
        Figure energy = Objects.requireNonNull(terms.get(Term.GROSS_ENERGY));
        Figure density = Figure.of(
                model.label("gross energy per kg DM"),
                energy.value() / need.diet().intake(),
                "MJ/kg DM",
                byStandardModel());
        return energy.times(DAYS).over(density);
    }

    private static String feeding(EnergyNeed need) {
        Feeding feeding = need.method().cattle().feeding();
        return " (feeding is " + Words.word(feeding) + (need.cow().feeding().isPresent() ? ")" : ", by default)");
    }

    private Figure trait(Trait trait, CowTraits given) {
        return switch (trait) {
            case BODY_WEIGHT -> cow.get(CowQuantity.BODY_WEIGHT);
            case MILK -> cow.get(CowQuantity.MILK).over(DAYS).named(model.label("daily milk"), "kg/d");
            case MILK_FAT -> cow.get(CowQuantity.MILK_FAT);
            case DIGESTIBILITY -> cow.get(CowQuantity.DIGESTIBILITY);
            case PREGNANT ->
                Figure.of(
                        model.label(trait.label()),
                        given.pregnant().orElse(CowTraits.USUALLY_PREGNANT),
                        "%",
                        given.pregnant().isPresent()
                                ? inputs.source()
                                : "assumed, as " + DairyRation.HERDS + " has no pregnant_pct");
            default -> throw new IllegalStateException("a herd has no " + trait.label());
        };
    }

    private String byStandardModel() {
        return "RumenKit's rumen model with the parameters "
                + ParameterSet.standard().name() + ", on the " + herd.year() + " ration of " + herd.region()
                + " in dairy-rations.csv";
    }

    private void give(CowQuantity quantity, OptionalDouble value, String unit) {
        String label = model.label(quantity.label());
        put(
                quantity,
                value.isPresent()
                        ? Figure.of(label, value.getAsDouble(), unit, inputs.source())
                        : Figure.missing(label, DairyRation.HERDS + " has no " + quantity.label()));
    }

    private void name(CowQuantity quantity, Figure figure, String unit) {
        put(quantity, figure.named(model.label(quantity.label()), unit));
    }

    private void put(CowQuantity quantity, Figure figure) {
        cow.figures().put(quantity, figure);
    }
}
