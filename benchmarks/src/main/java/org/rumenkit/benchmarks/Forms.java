package org.rumenkit.benchmarks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rumenkit.model.Parameter;
import org.rumenkit.model.ParameterSet;
import org.rumenkit.model.Quantity;
import org.rumenkit.model.internal.algebra.Calculus;
import org.rumenkit.model.internal.algebra.Expr;
import org.rumenkit.model.internal.algebra.Reduction;
import org.rumenkit.model.internal.algebra.Unknown;
import org.rumenkit.model.internal.equations.Ration;
import org.rumenkit.model.internal.equations.Tract;
import org.rumenkit.model.internal.solver.Programs;

/**
 * The ways to write the model among which the peers may choose. In their favour, the parameters are constants and the
 * nitrate pools are left out. Every form starts where RumenKit starts.
 */
final class Forms {
    /** The quantities that need no milk yield, which the solver computes. */
    static final List<Quantity> RESULTS = List.of(Quantity.values()).subList(0, Quantity.CORRECTED_MILK.ordinal());

    private final Tract tract = Tract.get();
    private final Programs programs = new Programs(tract.results().subList(0, RESULTS.size()));
    private final Reduction steady = programs.problem(false);
    private final Map<Expr, Expr> guesses = programs.program(false).guesses();
    private final Map<Expr, Expr> constants = new HashMap<>();

    private Forms() {
        double[] values = parameters();
        for (int i = 0; i < values.length; i++) {
            constants.put(tract.parameterSymbols().get(i), Expr.of(values[i]));
        }
        List<Expr> pools = symbols(joined(steady.systems()));
        List<Expr> closedForms =
                new Reduction(steady.systems(), pools).withoutLinearUnknowns().results();
        for (int i = 0; i < pools.size(); i++) {
            guesses.putIfAbsent(pools.get(i), closedForms.get(i));
        }
    }

    /** Returns the values of the default parameters. */
    static double[] parameters() {
        return ParameterSet.standard().parameters().stream()
                .mapToDouble(Parameter::value)
                .toArray();
    }

    /** Returns the C of RumenKit's own method. */
    static String floor() {
        Forms forms = new Forms();
        return Floor.source(forms.programs.program(false), forms.constants);
    }

    /** Returns the C of every form. */
    static String source() {
        Forms forms = new Forms();
        Reduction steady = forms.steady;
        return "#include <math.h>\n#include \"model.h\"\n"
                + "const int INPUTS = " + Ration.symbols().size() + ", RESULTS = " + RESULTS.size() + ";\n"
                + forms.write("whole", new Reduction(List.of(joined(steady.systems())), steady.results()), false)
                + forms.write("split", steady, false)
                + forms.write("divided", steady, true)
                + forms.write("reduced", steady.withoutLinearUnknowns().inStages(), true)
                + forms.write("meals", forms.meals(), false);
    }

    private Reduction meals() {
        List<Unknown> unknowns = joined(tract.systems());
        Expr methane = Expr.state("methane so far", 60);
        unknowns.add(new Unknown(methane, tract.results().get(Quantity.METHANE.ordinal()), Expr.ZERO, false));
        guesses.put(methane, Expr.ZERO);
        return new Reduction(List.of(unknowns), List.of()).given(tract.withoutNitrate());
    }

    private String write(String name, Reduction form, boolean divide) {
        List<List<Unknown>> systems = new ArrayList<>();
        for (List<Unknown> system : form.systems()) {
            List<Expr> starts = starts(symbols(system));
            List<Unknown> unknowns = new ArrayList<>();
            for (Unknown unknown : system) {
                boolean divided = divide && unknown.grows();
                Expr rate = divided ? unknown.rate().over(unknown.symbol()) : unknown.rate();
                unknowns.add(new Unknown(unknown.symbol(), rate, starts.get(unknowns.size()), divided));
            }
            systems.add(unknowns);
        }
        Reduction numeric = new Reduction(systems, form.results()).given(constants);
        return CSource.of(name, numeric.systems(), numeric.results());
    }

    /** One pool's guess may be a formula of others in its system, which then stand at their own guess. */
    private List<Expr> starts(List<Expr> states) {
        Map<Expr, Expr> own = new HashMap<>(guesses);
        own.keySet().retainAll(states);
        List<Expr> starts = states;
        while (starts.stream().anyMatch(start -> start.dependsOn(states))) {
            starts = Calculus.substitute(starts, own);
        }
        return starts;
    }

    private static List<Unknown> joined(List<List<Unknown>> systems) {
        List<Unknown> all = new ArrayList<>();
        systems.forEach(all::addAll);
        return all;
    }

    private static List<Expr> symbols(List<Unknown> system) {
        return system.stream().map(Unknown::symbol).toList();
    }
}
