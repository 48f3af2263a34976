package org.rumenkit.model;

import java.util.ArrayList;
import java.util.List;
import org.rumenkit.diet.Diet;
import org.rumenkit.model.internal.solver.Cows;

/** Turns diets and their parameter sets into a batch for the solvers. */
final class Batches {
    private Batches() {}

    /** Sets from one {@link ParameterSet#varying} hand over their own values alone; others are compared value by value. */
    static Cows of(List<Diet> diets, List<ParameterSet> sets) {
        if (varyAlike(sets)) {
            return Cows.of(diets, sets.get(0).shared, sets.get(0).ownPlaces, cow -> sets.get(cow).own);
        }
        List<double[]> values = new ArrayList<>(sets.size());
        for (int i = 0; i < sets.size(); i++) {
            values.add(sets.get(i).values());
        }
        return Cows.of(diets, values);
    }

    /** One set for all cows varies nothing, and the solver then holds each value once. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean varyAlike(List<ParameterSet> sets) {
        ParameterSet first = sets.get(0);
        if (first == sets.get(sets.size() - 1)) {
            return false;
        }
        for (int i = 1; i < sets.size(); i++) {
            if (sets.get(i).shared != first.shared || sets.get(i).ownPlaces != first.ownPlaces) {
                return false;
            }
        }
        return true;
    }
}
