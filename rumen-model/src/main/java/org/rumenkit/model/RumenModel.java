package org.rumenkit.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.function.Consumer;
import org.rumenkit.diet.Diet;
import org.rumenkit.model.internal.solver.Cows;
import org.rumenkit.model.internal.solver.MealDays;
import org.rumenkit.model.internal.solver.Parallel;
import org.rumenkit.model.internal.solver.Solutions;

/**
 * Predicts the fermentation and methane of a dairy cow. Immutable and safe to use from many threads.
 *
 * <pre>{@code
 * Diet diet = Diet.builder("winter").add("grass silage", 10).add("maize silage", 5).add("barley", 3).build();
 * double gramsPerDay = RumenModel.standard().simulate(diet).methane();
 * }</pre>
 */
public final class RumenModel {
    private static final int BLOCK = 16_384;

    private final ParameterSet parameters;
    private final Solver solver;
    private final int threads;
    private final Optional<Meals> meals;

    private RumenModel(ParameterSet parameters, Solver solver, int threads, Optional<Meals> meals) {
        this.parameters = parameters;
        this.solver = solver;
        this.threads = threads;
        this.meals = meals;
    }

    /** Returns the model with the default parameters and the steady solver, on every core. */
    public static RumenModel standard() {
        return new RumenModel(
                ParameterSet.standard(), Solver.STEADY, Runtime.getRuntime().availableProcessors(), Optional.empty());
    }

    /** Returns this model with other parameters. */
    public RumenModel withParameters(ParameterSet newParameters) {
        return new RumenModel(newParameters, solver, threads, meals);
    }

    /** Returns this model with another solver. */
    public RumenModel withSolver(Solver newSolver) {
        return new RumenModel(parameters, newSolver, threads, meals);
    }

    /** Returns this model on at most so many threads, at least 1. Results do not depend on the number. */
    public RumenModel withThreads(int newThreads) {
        if (newThreads < 1) {
            throw new IllegalArgumentException("Expected at least 1 thread, got " + newThreads);
        }
        return new RumenModel(parameters, solver, newThreads, meals);
    }

    /**
     * Returns this model for a cow fed in meals. Its predictions are then the totals and means of the day that repeats,
     * as {@link Day#mean()} has them, to 1e-5. A day takes about 500 times as long as a steady state.
     */
    public RumenModel withMeals(Meals newMeals) {
        return new RumenModel(parameters, solver, threads, Optional.of(newMeals));
    }

    /** Returns the meals; empty if the cow is fed constantly. */
    public Optional<Meals> meals() {
        return meals;
    }

    /** Returns the parameters in use. */
    public ParameterSet parameters() {
        return parameters;
    }

    /** Returns the most threads that this model uses. */
    public int threads() {
        return threads;
    }

    /** Simulates one diet. For many, {@link #simulateAll(List)} is several times faster. */
    public Prediction simulate(Diet diet) {
        return new Prediction(
                diet, parameters, Cows.of(diet, parameters.values()).solve(meals, solver), 0);
    }

    /** Simulates diets and returns their predictions in the same order. A diet that fails does not stop the others. */
    public List<Prediction> simulateAll(List<Diet> diets) {
        return simulateAll(diets, Collections.nCopies(diets.size(), parameters));
    }

    /** Simulates each diet with the parameter set at the same place in a list, and not with this model's own. */
    public List<Prediction> simulateAll(List<Diet> diets, List<ParameterSet> sets) {
        if (sets.size() != diets.size()) {
            throw new IllegalArgumentException("Expected " + diets.size() + " parameter sets, got " + sets.size());
        }
        List<Diet> allDiets = diets instanceof RandomAccess ? diets : new ArrayList<>(diets);
        List<ParameterSet> allSets = sets instanceof RandomAccess ? sets : new ArrayList<>(sets);
        Prediction[] predictions = new Prediction[diets.size()];
        Parallel.inChunks(diets.size(), solver == Solver.STEADY ? Cows.MOST : 4, threads, (from, to) -> {
            List<Diet> batch = allDiets.subList(from, to);
            Solutions solutions = Batches.of(batch, allSets.subList(from, to)).solve(meals, solver);
            for (int i = from; i < to; i++) {
                predictions[i] = new Prediction(batch.get(i - from), allSets.get(i), solutions, i - from);
            }
        });
        return Collections.unmodifiableList(Arrays.asList(predictions));
    }

    /** As {@link #simulateAll(List)} in bounded memory: hands each prediction over, in order, on the calling thread. */
    public void simulateEach(List<Diet> diets, Consumer<Prediction> results) {
        Parallel.ahead(diets, BLOCK, threads > 1, this::simulateAll, results);
    }

    /** Integrates the 24 hours that repeat once a cow is used to a diet fed in meals. */
    public Day day(Diet diet, Meals meals) {
        return Days.repeating(diet, meals, parameters);
    }

    /**
     * Integrates the days after a cow that is used to one diet gets another, from hour 0.
     *
     * @param days how many, from 1 to 365
     */
    public List<Day> adapt(Diet before, Diet after, Meals meals, int days) {
        MealDays.checkAdaptation(days);
        return Days.afterChange(before, after, meals, days, parameters);
    }
}
