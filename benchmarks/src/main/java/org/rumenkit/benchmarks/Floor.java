package org.rumenkit.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rumenkit.model.internal.algebra.Calculus;
import org.rumenkit.model.internal.algebra.Expr;
import org.rumenkit.model.internal.algebra.NewtonProgram;
import org.rumenkit.model.internal.algebra.NewtonSolver;
import org.rumenkit.model.internal.equations.Ration;

/**
 * Writes RumenKit's own guesses and Newton steps as one C function on the processor's widest vectors, which
 * {@code floor.h} declares. Values stay in registers there, so its time is about the least that these operations can take.
 */
final class Floor {
    private Floor() {}

    static String source(NewtonProgram program, Map<Expr, Expr> constants) {
        StringBuilder code = new StringBuilder("#include \"floor.h\"\n");
        String heading = "void solve_vector(const Vector *restrict in, Vector *restrict out)";
        CScope function = new CScope(code, heading, CScope.Dialect.VECTOR, Map.of());
        List<Expr> inputs = Ration.symbols();
        for (int i = 0; i < inputs.size(); i++) {
            function.know(inputs.get(i), "in[" + i + "]");
        }
        Map<Expr, Expr> guesses = program.guesses();
        for (NewtonProgram.Step step : program.steps()) {
            for (Expr state : step.states()) {
                Expr guess = Calculus.substitute(List.of(guesses.get(state)), constants)
                        .get(0);
                function.assign("Vector " + state, guess);
                function.know(state, state.toString());
            }
            iterate(function, step, constants);
        }
        function.assignAll("out", Calculus.substitute(program.results(), constants));
        function.end();
        return code.toString();
    }

    /** The compiler moves what no state changes out of the loop. */
    private static void iterate(CScope function, NewtonProgram.Step step, Map<Expr, Expr> constants) {
        CScope loop = function.inner("for (int step = 0; step < MOST_STEPS; step++)");
        List<String> values = new ArrayList<>();
        for (Expr formula : Calculus.substitute(step.values(), constants)) {
            values.add(loop.name(formula));
        }
        for (int i = 0; i < step.states().size(); i++) {
            loop.line(step.states().get(i) + " = " + values.get(i));
        }
        loop.line("if (none_over(" + values.get(values.size() - 1) + ", " + NewtonSolver.TOLERANCE + ")) break");
        loop.end();
    }
}
