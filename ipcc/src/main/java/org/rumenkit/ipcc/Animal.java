package org.rumenkit.ipcc;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One row of a table of animals, worked out.
 *
 * @param name what the row is called
 * @param head the number of animals, if given
 * @param tier2 the results per animal
 * @param tier1 the default factor for enteric methane in kg/yr, if a region was given
 * @param defaults the defaults that stood in for what the row does not give, each with its table
 */
public record Animal(
        String name, OptionalDouble head, Tier2 tier2, Optional<DefaultTable.Value> tier1, List<String> defaults) {
    /** Copies the list. */
    public Animal {
        defaults = List.copyOf(defaults);
    }
}
