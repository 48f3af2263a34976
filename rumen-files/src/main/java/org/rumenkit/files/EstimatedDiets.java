package org.rumenkit.files;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import org.rumenkit.diet.Diet;

/** The diets of a table in which some intakes come from the energy need, which a {@link Diet} does not know of itself. */
final class EstimatedDiets extends AbstractList<Diet> implements RandomAccess {
    final Map<Diet, EnergyNeed> needs;

    final List<Diet> diets;

    EstimatedDiets(List<Diet> diets, Map<Diet, EnergyNeed> needs) {
        this.diets = diets;
        this.needs = Map.copyOf(needs);
    }

    @Override
    public Diet get(int index) {
        return diets.get(index);
    }

    @Override
    public int size() {
        return diets.size();
    }
}
