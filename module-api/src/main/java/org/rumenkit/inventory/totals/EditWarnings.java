package org.rumenkit.inventory.totals;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.rumenkit.inventory.UnusedEdit;

/**
 * Corrects what a run found of its unused edits for the two tables that move no emission, but what is made of them.
 *
 * @param bundled gives the bundled potentials of the chosen set, if it is a bundled one
 */
record EditWarnings(WarmingPotentials warming, boolean uncertain, Supplier<Optional<WarmingPotentials>> bundled) {
    List<UnusedEdit> of(List<UnusedEdit> edits) {
        return edits.stream().flatMap(edit -> corrected(edit).stream()).toList();
    }

    private Optional<UnusedEdit> corrected(UnusedEdit edit) {
        if (!edit.otherYears().isEmpty()) {
            return Optional.of(edit);
        }
        return switch (edit.table()) {
            case "warming-potentials.csv" ->
                Optional.of(withRemedy(edit, "A run with --gwp and the name of its set uses it."))
                        .filter(unused -> !warming.isChosen() || bundled.get().equals(Optional.of(warming)));
            case "uncertainties.csv" ->
                Optional.of(withRemedy(edit, "A run with --uncertainty uses it."))
                        .filter(unused -> !uncertain);
            default -> Optional.of(edit);
        };
    }

    private static UnusedEdit withRemedy(UnusedEdit edit, String remedy) {
        return new UnusedEdit(edit.table(), edit.finding(), remedy, List.of());
    }
}
