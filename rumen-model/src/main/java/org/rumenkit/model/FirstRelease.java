package org.rumenkit.model;

import static org.rumenkit.model.Parameter.Status.ASSUMED;
import static org.rumenkit.model.Parameter.Status.FITTED;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The parameter sets of release 0.1. Each process added since has a value that switches it off, so today's equations
 * give that release's results. A stored copy of each set holds these to their values in the tests.
 */
final class FirstRelease {
    private static final String DUTCH = "Dutch dairy emission factors 1990-2003, Van Bruggen et al. (2014), table B3.4";
    private static final String MEASURED =
            "Eight control diets compiled by van Lingen et al. (2021); mean VFA proportions of Mao et al., ChinaXiv 201812.00433";
    private static final String TRIALS = " in the trials compiled by van Lingen et al. (2021)";

    private static final List<String> ACIDS = List.of("_acetate", "_propionate", "_butyrate", "_valerate");

    /** The parameters added since, at the values that switch their processes off. */
    private static final Map<String, Double> SWITCHES = Map.of(
            "protozoa",
            0.0,
            "soft_fibre_passage",
            0.0,
            "saliva_buffer",
            0.0,
            "ph_ceiling",
            9.0,
            "acid_pattern",
            0.0,
            "chewing_mixing",
            0.0);

    /** The other parameters added since, which then have no effect. */
    private static final List<String> IDLE = idle();

    private final Map<String, Double> assumed = new HashMap<>(SWITCHES);

    private FirstRelease() {
        shares("sugars_roughage", 0.64, 0.08, 0.24, 0.04);
        shares("sugars_concentrate", 0.53, 0.16, 0.26, 0.06);
        shares("starch_roughage", 0.49, 0.22, 0.21, 0.08);
        shares("starch_concentrate", 0.49, 0.31, 0.15, 0.05);
        shares("hemicellulose_roughage", 0.44, 0.18, 0.32, 0.06);
        shares("hemicellulose_concentrate", 0.51, 0.12, 0.32, 0.05);
        shares("cellulose_roughage", 0.56, 0.20, 0.17, 0.07);
        shares("cellulose_concentrate", 0.68, 0.12, 0.20, 0.00);
        shares("protein_roughage", 0.56, 0.29, 0.08, 0.06);
        shares("protein_concentrate", 0.44, 0.18, 0.17, 0.21);
        assumed.put("propionate_weight", 0.75);
        assumed.put("amino_acid_pairing", 0.3);
        assumed.put("vfa_absorption", 11.0);
        assumed.put("hemicellulose", 0.45);
        assumed.put("acid_shift", 0.15);
        assumed.put("acid_shift_midpoint", 6.0);
        assumed.put("acid_shift_steepness", 20.0);
        assumed.put("methanogenesis_affinity", 5e-6);
    }

    /** Returns nl-inventory, trials and base as they were, given the parameters that the equations declare. */
    static List<ParameterSet> sets(List<Parameter> declared) {
        Map<String, Double> assumed = new FirstRelease().assumed;
        List<Parameter> parameters = new ArrayList<>();
        for (Parameter parameter : declared) {
            Double value = assumed.get(parameter.name());
            parameters.add(value == null ? parameter : ParameterSet.changed(parameter, value, ASSUMED, ""));
        }
        ParameterSet base = new ParameterSet("base", parameters)
                .with("nop_inhibition", 4.59772e-7, FITTED, "Nine 3-NOP effects" + TRIALS)
                .with("nitrite_inhibition", 9.159e-4, FITTED, "Three nitrate effects" + TRIALS);
        return List.of(
                base.with("propionate_weight", 0.705252, FITTED, DUTCH)
                        .with("starch_roughage_propionate", 0.133214, FITTED, DUTCH)
                        .with("amino_acid_pairing", 0.330673, FITTED, DUTCH)
                        .withName("nl-inventory-0.1"),
                base.with("fibre_hydrolysis", 1.12112, FITTED, MEASURED)
                        .with("propionate_weight", 0.460382, FITTED, MEASURED)
                        .with("butyrate_weight", 0.851354, FITTED, MEASURED)
                        .withName("trials-0.1"),
                base.withName("base-0.1"));
    }

    /** Returns whether these are most of that release's parameters, and none that was added since. */
    static boolean wrote(Collection<String> names) {
        int released = BundledSets.INDEX.size() - SWITCHES.size() - IDLE.size();
        return names.size() > released / 2
                && names.stream().noneMatch(name -> SWITCHES.containsKey(name) || IDLE.contains(name));
    }

    /** Returns whether a set has every later process switched off. */
    static boolean hasItsEquations(ParameterSet set) {
        return SWITCHES.entrySet().stream()
                .allMatch(off -> set.get(off.getKey()).value() == off.getValue());
    }

    private void shares(String pattern, double... values) {
        for (int i = 0; i < values.length; i++) {
            assumed.put(pattern + ACIDS.get(i), values[i]);
        }
    }

    private static List<String> idle() {
        List<String> idle = new ArrayList<>(List.of(
                "protozoa_starch",
                "protozoa_washout",
                "fine_fibre",
                "chewing_time",
                "chewing_fibre",
                "usual_chewing",
                "saliva_with_eating"));
        for (String acid : ACIDS) {
            idle.add("sugars_acid" + acid);
            idle.add("starch_acid" + acid);
        }
        return List.copyOf(idle);
    }
}
