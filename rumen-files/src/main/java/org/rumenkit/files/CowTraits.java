package org.rumenkit.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.rumenkit.ipcc.Cattle;
import org.rumenkit.ipcc.Feeding;
import org.rumenkit.ipcc.Kind;
import org.rumenkit.ipcc.Trait;
import org.rumenkit.tables.messages.Words;

/**
 * What a table says of a dairy cow, for the IPCC net-energy method. She neither gains nor loses weight.
 *
 * @param bodyWeight kg
 * @param milk kg/d
 * @param milkFat %; any value without milk
 * @param pregnant % of the cows that calve in a year, if given
 * @param feeding the feeding situation, if given
 * @param digestibility % of gross energy, if given
 */
public record CowTraits(
        double bodyWeight,
        double milk,
        double milkFat,
        OptionalDouble pregnant,
        Optional<Feeding> feeding,
        OptionalDouble digestibility) {
    /** The share of cows that calve in a year where none is given, %. Assumed. */
    public static final double USUALLY_PREGNANT = 90;

    /**
     * Returns the feeding situation that a cell names, and nothing for a blank one.
     *
     * @throws IllegalArgumentException with a message for the user, for any other word
     */
    public static Optional<Feeding> feeding(String cell) {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "" -> Optional.empty();
            case "stall", "stall fed", "stall-fed", "stal", "housing", "housed" -> Optional.of(Feeding.STALL);
            case "pasture", "weide", "grazing" -> Optional.of(Feeding.PASTURE);
            case "range" -> Optional.of(Feeding.RANGE);
            default ->
                throw new IllegalArgumentException(
                        Words.quote(cell) + " is not a feeding situation. Enter stall, pasture or range.");
        };
    }

    /**
     * Starts the IPCC's description of this cow, with the {@link #defaults}.
     *
     * @param ofRation the digestibility, % of gross energy, to use if none is given
     * @throws IllegalArgumentException if a value is outside the method's limits
     */
    public Cattle.Builder describe(double ofRation) {
        Cattle.Builder cow = Cattle.builder(Kind.DAIRY_COW)
                .feeding(feeding.orElse(Feeding.STALL))
                .set(Trait.BODY_WEIGHT, bodyWeight)
                .set(Trait.MILK, milk)
                .set(Trait.PREGNANT, pregnant.orElse(USUALLY_PREGNANT))
                .set(Trait.DIGESTIBILITY, digestibility.orElse(ofRation));
        return milk > 0 ? cow.set(Trait.MILK_FAT, milkFat) : cow;
    }

    /** Returns a sentence on the values that were not given and are assumed; empty if there are none. */
    public String defaults() {
        List<String> taken = new ArrayList<>();
        if (pregnant.isEmpty()) {
            taken.add("pregnant_pct is " + Words.number(USUALLY_PREGNANT));
        }
        if (feeding.isEmpty()) {
            taken.add("feeding is stall");
        }
        return taken.isEmpty() ? "" : "By default, " + Words.list(taken) + ".";
    }
}
