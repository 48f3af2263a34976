package org.rumenkit.manure;

/** Whether a farm may apply 250 kg N per ha from cattle manure, or the first condition that it does not meet. */
public enum Derogation {
    /** The farm keeps cattle, has enough grassland, and has asked for it. */
    APPLIES,
    /** The farm has no cattle manure. */
    NO_CATTLE,
    /** Its land or its grassland is not given. */
    LAND_UNKNOWN,
    /** Less than 70% of its land is grassland. */
    TOO_LITTLE_GRASSLAND,
    /** It has not asked for it. */
    NOT_REQUESTED
}
