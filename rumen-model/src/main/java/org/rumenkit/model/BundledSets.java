package org.rumenkit.model;

import static org.rumenkit.model.Parameter.Status.FITTED;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rumenkit.model.internal.equations.Tract;

/** The parameter sets that come with RumenKit. docs/validation.md gives the commands that fit them, and CI repeats those. */
final class BundledSets {
    private static final String DUTCH = "Dutch dairy emission factors 1990-2003, Van Bruggen et al. (2014), table B3.4";
    private static final String MEASURED =
            "Eight control diets compiled by van Lingen et al. (2021), and the responses that 'rumenkit validate --responses' marks fitted";

    /** The place of each parameter, which is the same in every set. */
    static final Map<String, Integer> INDEX = index();

    static final ParameterSet BASE = new ParameterSet("base", Tract.get().parameters());

    private static final ParameterSet TRIALS = BASE.with("chewing_mixing", 0.0683094, FITTED, MEASURED)
            .with("protozoa", 0.273604, FITTED, MEASURED)
            .with("protozoa_starch", 368.177, FITTED, MEASURED)
            .with("fibre_hydrolysis", 1.11889, FITTED, MEASURED)
            .with("hexose_per_growth_on_ammonia", 0.924237, FITTED, MEASURED)
            .with("acid_shift_midpoint", 5.8426, FITTED, MEASURED)
            .with("acid_shift_steepness", 34.835, FITTED, MEASURED)
            .with("vfa_absorption", 15.0204, FITTED, MEASURED)
            .withName("trials");

    private static final ParameterSet INVENTORY = TRIALS.with("solid_passage_slope", 0.0188633, FITTED, DUTCH)
            .with("hexose_per_growth_on_ammonia", 0.760738, FITTED, DUTCH)
            .with("propionate_weight", 1.33967, FITTED, DUTCH)
            .withName("nl-inventory");

    /** Those of release 0.1, its default first. */
    static final List<ParameterSet> FORMER = FirstRelease.sets(Tract.get().parameters());

    /** The default first. */
    static final List<ParameterSet> ALL = List.of(INVENTORY, TRIALS, BASE, FORMER.get(0), FORMER.get(1), FORMER.get(2));

    private BundledSets() {}

    private static Map<String, Integer> index() {
        Map<String, Integer> index = new HashMap<>();
        for (Parameter parameter : Tract.get().parameters()) {
            index.put(parameter.name(), index.size());
        }
        return index;
    }
}
