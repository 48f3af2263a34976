package org.rumenkit.model.internal.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rumenkit.diet.FeedProperty;
import org.rumenkit.model.Parameter;
import org.rumenkit.model.Quantity;
import org.rumenkit.model.internal.algebra.Expr;
import org.rumenkit.model.internal.algebra.Unknown;

/** The whole model, from mouth to faeces. Every solver takes its equations from here. */
public final class Tract {
    /** The rate of intake relative to its daily mean; 1 with constant feeding. */
    public static final Expr EATING = Expr.state("eating", 0);

    /** The table of every process, in the order in which feed meets them. */
    private static final List<Constants> PROCESSES = List.of(
            Ration.CONSTANTS,
            GrossEnergy.CONSTANTS,
            Rumen.CONSTANTS,
            Passage.CONSTANTS,
            Chewing.CONSTANTS,
            Acidity.CONSTANTS,
            Protozoa.CONSTANTS,
            Hydrolysis.CONSTANTS,
            Microbes.CONSTANTS,
            Stoichiometry.CONSTANTS,
            VfaFormation.CONSTANTS,
            Fermentation.CONSTANTS,
            Absorption.CONSTANTS,
            Biohydrogenation.CONSTANTS,
            Additives.CONSTANTS,
            HydrogenBalance.CONSTANTS,
            SmallIntestine.CONSTANTS,
            Hindgut.CONSTANTS);

    private static final Tract TRACT = new Tract();

    final Ration ration;
    final Fermentation rumen;
    final SmallIntestine intestine;
    final Fermentation hindgut;

    private final List<Parameter> parameters;
    private final List<Expr> parameterSymbols;
    private final List<List<Unknown>> systems;
    private final List<Expr> results;

    private Tract() {
        ration = new Ration();
        rumen = Rumen.of(ration, EATING, 1);
        List<Unknown> rumenEquations = rumen.gut.equations();
        intestine = new SmallIntestine(rumen.gut.outflow, ration);
        hindgut = Hindgut.of(intestine.outflow, ration, 1 + rumenEquations.size());
        systems = List.of(rumenEquations, hindgut.gut.equations());

        List<Parameter> declared = new ArrayList<>();
        for (Constants process : PROCESSES) {
            declared.addAll(process.parameters());
        }
        parameters = List.copyOf(declared);
        List<Expr> symbols = new ArrayList<>();
        for (Parameter parameter : parameters) {
            symbols.add(Expr.parameter(parameter.name()));
        }
        parameterSymbols = List.copyOf(symbols);

        Results formulas = new Results(ration, rumen, intestine, hindgut);
        List<Expr> all = new ArrayList<>();
        for (Quantity quantity : Quantity.values()) {
            all.add(formulas.of(quantity));
        }
        results = List.copyOf(all);
    }

    /** Returns the model. */
    public static Tract get() {
        return TRACT;
    }

    /** Returns the parameters at their starting values. */
    public List<Parameter> parameters() {
        return parameters;
    }

    /** Returns a symbol for each parameter. */
    public List<Expr> parameterSymbols() {
        return parameterSymbols;
    }

    /** Returns the equations of the rumen, and those of the hindgut, which does not act back on it. */
    public List<List<Unknown>> systems() {
        return systems;
    }

    /** Returns a formula for each {@link Quantity}, in that order. */
    public List<Expr> results() {
        return results;
    }

    /** Returns the symbols that are zero, and stay so, on a diet without nitrate. */
    public Map<Expr, Expr> withoutNitrate() {
        return Map.of(
                Ration.content(FeedProperty.NITRATE), Expr.ZERO,
                rumen.gut.amount(Substance.NITRATE), Expr.ZERO,
                rumen.gut.amount(Substance.NITRITE), Expr.ZERO);
    }
}
