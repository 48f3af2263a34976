package org.rumenkit.modules.ration;

import java.util.Optional;

/** The values of the label quantity in {@code dairy-cows}. Each comes after the one that it is weighted by. */
enum CowQuantity {
    SHARE("share of cows"),
    EMISSION_FACTOR("emission factor"),
    INTAKE("intake"),
    GROSS_ENERGY("gross energy"),
    NITROGEN("N excretion"),
    TAN_SHARE("TAN share"),
    ORGANIC_MATTER("faecal organic matter"),
    MILK("milk"),
    MILK_FAT("milk fat"),
    MILK_PROTEIN("milk protein"),
    BODY_WEIGHT("body weight"),
    DIGESTIBILITY("digestibility"),
    CRUDE_PROTEIN("crude protein"),
    NDF("NDF");

    private final String label;

    CowQuantity(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    /** Returns whether it is provided even when it is missing. The others are provided where they are known. */
    boolean isAlwaysProvided() {
        return compareTo(MILK) < 0;
    }

    /** Returns what it is a percentage of; nothing for an amount per cow. */
    Optional<CowQuantity> base() {
        return switch (this) {
            case TAN_SHARE -> Optional.of(NITROGEN);
            case MILK_FAT, MILK_PROTEIN -> Optional.of(MILK);
            case DIGESTIBILITY -> Optional.of(GROSS_ENERGY);
            case CRUDE_PROTEIN, NDF -> Optional.of(INTAKE);
            default -> Optional.empty();
        };
    }
}
