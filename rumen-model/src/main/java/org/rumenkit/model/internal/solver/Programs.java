package org.rumenkit.model.internal.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rumenkit.model.Parameter;
import org.rumenkit.model.ParameterSet;
import org.rumenkit.model.internal.algebra.Expr;
import org.rumenkit.model.internal.algebra.Neighbourhood;
import org.rumenkit.model.internal.algebra.NewtonProgram;
import org.rumenkit.model.internal.algebra.NewtonSolver;
import org.rumenkit.model.internal.algebra.Reduction;
import org.rumenkit.model.internal.equations.Ration;
import org.rumenkit.model.internal.equations.Tract;

/**
 * Newton's method for some formulas of the steady state. A pool that is empty at rest cannot be iterated on, so diets
 * without nitrate have a program without its pools. Each program is compiled when it is first needed.
 */
@SuppressWarnings("ThreadLocalUsage") // The model keeps its few instances in static fields.
public final class Programs {
    private final class Variant extends ThreadLocal<NewtonSolver> {
        private final boolean withNitrate;
        private @Nullable NewtonProgram program;

        Variant(boolean withNitrate) {
            this.withNitrate = withNitrate;
        }

        @Override
        protected NewtonSolver initialValue() {
            return new NewtonSolver(program());
        }

        synchronized NewtonProgram program() {
            if (program == null) {
                Tract tract = Tract.get();
                List<Double> values = new ArrayList<>();
                for (Parameter parameter : ParameterSet.standard().parameters()) {
                    values.add(parameter.value());
                }
                Neighbourhood usual = UsualDiet.neighbourhood(values, withNitrate);
                program = new NewtonProgram(tract.parameterSymbols(), Ration.symbols(), problem(withNitrate), usual);
            }
            return program;
        }
    }

    private final List<Expr> formulas;
    private final Variant plain = new Variant(false);
    private final Variant dosed = new Variant(true);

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

    /** Returns the compiled program. */
    public NewtonProgram program(boolean withNitrate) {
        return (withNitrate ? dosed : plain).program();
    }

    /** Returns this thread's solver. */
    public NewtonSolver solver(boolean withNitrate) {
        return (withNitrate ? dosed : plain).get();
    }
}
