package org.rumenkit.reports.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.rumenkit.analysis.Observation;

/**
 * What the model is compared with, and how that is divided.
 *
 * @param valueLabel what its values are called on an axis
 * @param subsets the rows that get statistics of their own
 * @param group a row's entry in the legend of a plot
 * @param notes what a reader must know of these observations
 */
record ObservationSet(
        String name,
        String valueLabel,
        List<Observation> observations,
        List<Subset> subsets,
        Function<Observation, String> group,
        ConstantYield constantYield,
        List<String> notes) {
    static final Subset ALL = new Subset("all", observation -> true);

    record Subset(String name, Predicate<Observation> holds) {}

    /** Returns the reference for a user's table. */
    static ObservationSet ofTable(String name, List<Observation> table) {
        List<Observation> observed =
                table.stream().filter(row -> !row.values().isEmpty()).toList();
        boolean treated = observed.stream().anyMatch(Observation::isTreatment);
        Subset controls = new Subset("controls", row -> !row.isTreatment());
        List<String> notes = new ArrayList<>();
        notes.add("Diets with an observed value: " + observed.size() + " of " + table.size()
                + ". Nothing in the model is fitted here; if its parameters were fitted to these rows, its errors"
                + " will be larger on others.");
        notes.add("The constant yield for each study is total methane over total intake in the "
                + (treated ? "controls" : "diets") + " of all other studies."
                + (treated ? " A diet that names no control counts as one." : ""));
        return new ObservationSet(
                name,
                "Observed",
                observed,
                treated ? List.of(ALL, controls) : List.of(ALL),
                row -> !treated ? "diet" : row.isTreatment() ? "treatment" : "control",
                new ConstantYield(controls.holds(), true),
                notes);
    }
}
