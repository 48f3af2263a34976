package org.rumenkit.model.internal.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rumenkit.model.Parameter;
import org.rumenkit.model.ParameterSet;
import org.rumenkit.model.internal.algebra.Expr;
import org.rumenkit.model.internal.algebra.Neighbourhood;
import org.rumenkit.model.internal.algebra.NewtonProgram;
import org.rumenkit.model.internal.algebra.NewtonSolver;
import org.rumenkit.model.internal.algebra.Reduction;
import org.rumenkit.model.internal.equations.Ration;
import org.rumenkit.model.internal.equations.Tract;

/** Newton's method for some formulas of the steady state. It cannot iterate on a pool that is empty at rest. */
public final class Programs extends Variants<NewtonProgram, NewtonSolver> {
    private final List<Expr> formulas;

    /** Prepares for these formulas. */
    public Programs(List<Expr> formulas) {
        this.formulas = formulas;
    }

    /** Returns the equations under constant feeding, with the formulas as their results. */
    public Reduction problem(boolean withNitrate) {
        Map<Expr, Expr> fixed =
                new HashMap<>(withNitrate ? Map.of() : Tract.get().withoutNitrate());
        fixed.put(Tract.EATING, Expr.ONE);
        return new Reduction(Tract.get().systems(), formulas).given(fixed);
    }

    @Override
    NewtonProgram compile(boolean withNitrate) {
        List<Double> values = new ArrayList<>();
        for (Parameter parameter : ParameterSet.standard().parameters()) {
            values.add(parameter.value());
        }
        Neighbourhood usual = UsualDiet.neighbourhood(values, withNitrate);
        return new NewtonProgram(Tract.get().parameterSymbols(), Ration.symbols(), problem(withNitrate), usual);
    }

    @Override
    NewtonSolver open(NewtonProgram program) {
        return new NewtonSolver(program);
    }
}
