package org.rumenkit.model.internal.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.FeedProperty;
import org.rumenkit.model.Meals;
import org.rumenkit.model.Solver;
import org.rumenkit.model.internal.algebra.Problems;
import org.rumenkit.model.internal.equations.Ration;

/** A batch of cows as the solvers take it: for each a ration, as {@link Ration#read} gives it, and parameter values. */
public final class Cows {
    /** The most cows in a batch. */
    public static final int MOST = Problems.MOST;

    private static final int INPUTS = FeedProperty.values().length;

    /** Solves cows that all eat nitrate, or of which none does. */
    interface Method {
        Solutions solve(Cows cows, boolean withNitrate);
    }

    final Problems problems;

    private Cows(Problems problems) {
        this.problems = problems;
    }

    /** Returns one cow. */
    public static Cows of(Diet diet, double[] parameters) {
        return of(List.of(diet), parameters, new int[0], cow -> new double[0]);
    }

    /** Returns one or more cows, each with a diet and the parameter values at the same place. */
    public static Cows of(List<Diet> diets, List<double[]> parameters) {
        int[] varied = varied(parameters);
        double[] own = new double[varied.length];
        return of(diets, parameters.get(0), varied, cow -> {
            for (int i = 0; i < own.length; i++) {
                own[i] = parameters.get(cow)[varied[i]];
            }
            return own;
        });
    }

    /**
     * Returns a cow for each diet.
     *
     * @param shared the parameter values that they share; the same unchanged array for the same values saves work
     * @param varied the places of the parameters for which each cow has a value of her own
     * @param own gives a cow's values of those, in their order; they are copied at once
     */
    public static Cows of(List<Diet> diets, double[] shared, int[] varied, IntFunction<double[]> own) {
        Problems problems = new Problems(diets.size(), INPUTS, shared, varied);
        double[] ration = new double[INPUTS];
        for (int cow = 0; cow < diets.size(); cow++) {
            Ration.read(diets.get(cow), ration);
            problems.set(cow, ration, own.apply(cow));
        }
        return new Cows(problems);
    }

    /** Finds their steady states, or if they eat in meals the means of their repeating days. */
    public Solutions solve(Optional<Meals> meals, Solver solver) {
        return meals.isPresent() ? DayMeans.solve(this, meals.get(), solver) : SteadyStates.solve(this, solver);
    }

    int count() {
        return problems.count();
    }

    Integration integration(int cow) {
        return new Integration(problems.parameters(cow), problems.inputs(cow));
    }

    /** Returns one cow as a batch of her own. */
    Cows only(int cow) {
        return new Cows(problems.only(new int[] {cow}));
    }

    boolean eatsNitrate(int cow) {
        return problems.input(cow, FeedProperty.NITRATE.ordinal()) > 0;
    }

    /** Solves those that eat nitrate apart from the others, as they have more pools. */
    Solutions byNitrate(Method method) {
        int[] dosed = places(true);
        if (dosed.length == 0 || dosed.length == count()) {
            return method.solve(this, dosed.length > 0);
        }
        int[] plain = places(false);
        Solutions all = new Solutions(count());
        all.copy(dosed, method.solve(new Cows(problems.only(dosed)), true));
        all.copy(plain, method.solve(new Cows(problems.only(plain)), false));
        return all;
    }

    private int[] places(boolean withNitrate) {
        int[] places = new int[count()];
        int found = 0;
        for (int cow = 0; cow < places.length; cow++) {
            if (eatsNitrate(cow) == withNitrate) {
                places[found++] = cow;
            }
        }
        return Arrays.copyOf(places, found);
    }

    @SuppressWarnings("ReferenceEquality") // Most neighbours have one array.
    private static int[] varied(List<double[]> parameters) {
        double[] last = parameters.get(0);
        boolean[] differs = new boolean[last.length];
        for (double[] own : parameters) {
            for (int i = 0; own != last && i < own.length; i++) {
                differs[i] |= own[i] != last[i];
            }
            last = own;
        }
        int[] varied = new int[differs.length];
        int found = 0;
        for (int i = 0; i < differs.length; i++) {
            if (differs[i]) {
                varied[found++] = i;
            }
        }
        return Arrays.copyOf(varied, found);
    }
}
