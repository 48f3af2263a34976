package org.rumenkit.inventory.totals;

import java.util.List;

/**
 * What was added to a data folder.
 *
 * @param created the names of the bundled tables that the folder lacked, and now has
 * @param steps what was done with each table that it concerns, a sentence each
 * @param warnings what the user must still do or check
 */
public record FolderChange(List<String> created, List<String> steps, List<String> warnings) {
    /** Copies the lists. */
    public FolderChange {
        created = List.copyOf(created);
        steps = List.copyOf(steps);
        warnings = List.copyOf(warnings);
    }
}
