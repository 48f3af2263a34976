package org.rumenkit.benchmarks;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.rumenkit.diet.Diet;
import org.rumenkit.model.Day;
import org.rumenkit.model.Meals;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.Quantity;
import org.rumenkit.model.RumenModel;
import org.rumenkit.model.internal.algebra.Problems;
import org.rumenkit.model.internal.equations.Ration;
import org.rumenkit.model.internal.solver.Cows;
import org.rumenkit.model.internal.solver.SteadyStates;

/** One diet after another, from the diet to the finished result. */
public class DietBenchmark extends Measured {
    private final List<Diet> diets = DairyDiets.draw(Cows.MOST);
    private final RumenModel model = RumenModel.standard().withThreads(1);
    private final Problems problems = problems(diets);
    private final boolean[] converged = new boolean[diets.size()];
    private final double[] results = new double[diets.size() * Quantity.values().length];
    private int next;

    @Benchmark
    public Prediction oneDiet() {
        return model.simulate(nextDiet());
    }

    @Benchmark
    public Day day() {
        return model.day(nextDiet(), Meals.twiceDaily());
    }

    /** The solve alone, into arrays that exist: it shows how little the iterations allocate. */
    @Benchmark
    @OperationsPerInvocation(Cows.MOST)
    public double[] iterations() {
        SteadyStates.plainSolver().solve(problems, converged, results);
        return results;
    }

    private static Problems problems(List<Diet> diets) {
        Problems problems = new Problems(diets.size(), Ration.symbols().size(), Forms.parameters(), new int[0]);
        for (int i = 0; i < diets.size(); i++) {
            problems.set(i, Ration.read(diets.get(i)), new double[0]);
        }
        return problems;
    }

    private Diet nextDiet() {
        next = (next + 1) % diets.size();
        return diets.get(next);
    }
}
