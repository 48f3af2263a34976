package org.rumenkit.cli.internal.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.rumenkit.model.Quantity;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.messages.Words;

/** How the model's results are shown. */
public final class Quantities {
    /** The results that need the cow's milk. */
    public static final List<Quantity> OF_MILK = List.of(
            Quantity.CORRECTED_MILK,
            Quantity.METHANE_INTENSITY,
            Quantity.NITROGEN_EXCRETION,
            Quantity.URINARY_NITROGEN);

    private Quantities() {}

    /** Returns the name of every result column. */
    public static List<String> columns() {
        return Arrays.stream(Quantity.values()).map(Quantity::column).toList();
    }

    /** Returns the quantity that has this column, if there is one. */
    public static Optional<Quantity> find(String column) {
        return Arrays.stream(Quantity.values())
                .filter(quantity -> quantity.column().equals(column))
                .findFirst();
    }

    /** Returns the quantity's column in a result table. */
    public static Column column(Quantity quantity) {
        return Column.number(quantity.column()).unit(quantity.unit()).decimals(decimals(quantity));
    }

    /** Returns the title of a chart. */
    public static String title(Quantity quantity) {
        return Words.capital(quantity.label());
    }

    /** Returns the label of an axis, with the unit. */
    public static String axis(Quantity quantity) {
        return title(quantity) + (quantity.unit().isEmpty() ? "" : ", " + quantity.unit());
    }

    /** Returns the decimals that people are shown. */
    public static int decimals(Quantity quantity) {
        return switch (quantity) {
            case YM, RUMEN_PH, INTAKE, HYDROGEN_EMISSION -> 2;
            case METHANE, GROSS_ENERGY, VFA, NITROGEN_INTAKE, FAECAL_NITROGEN, URINARY_NITROGEN, NITROGEN_EXCRETION ->
                0;
            default -> 1;
        };
    }

    /** Returns the quantities whose column starts with a prefix, such as {@code h2_to_}. */
    static List<Quantity> startingWith(String prefix) {
        List<Quantity> found = new ArrayList<>();
        for (Quantity quantity : Quantity.values()) {
            if (quantity.column().startsWith(prefix)) {
                found.add(quantity);
            }
        }
        return found;
    }
}
