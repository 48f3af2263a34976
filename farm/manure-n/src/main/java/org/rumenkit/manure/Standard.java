package org.rumenkit.manure;

import java.util.Optional;

/**
 * One category in one housing system.
 *
 * @param category the animals
 * @param housing how they are kept
 * @param printed the report's figures; empty where it has none, so that users must give their own
 * @param conventional for a chemical scrubber, the system that applies when its liquid does not go into the manure;
 *     otherwise empty
 * @param source the report and its table
 * @param note a correction or an assumption; may be empty
 */
public record Standard(
        Category category,
        Housing housing,
        Optional<Printed> printed,
        String conventional,
        String source,
        String note) {
    /** Returns whether the figures hold only if the liquid of a chemical scrubber is added to the manure. */
    public boolean hasScrubber() {
        return !conventional.isEmpty();
    }
}
