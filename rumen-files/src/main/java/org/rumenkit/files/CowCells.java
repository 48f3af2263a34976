package org.rumenkit.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.rumenkit.ipcc.Feeding;
import org.rumenkit.ipcc.Trait;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Faults;
import org.rumenkit.tables.messages.Words;

/** Makes the cow of a diet without an intake. The columns have no limits, as beside an intake they are not used. */
final class CowCells {
    static final Column WEIGHT = Column.number("body_weight_kg").unit("kg").aliases("live weight", "lichaamsgewicht");
    private static final Column PREGNANT = Column.number("pregnant_pct").unit("%");
    private static final Column DIGESTIBILITY = Column.number("de_pct").unit("%");
    private static final Column FEEDING = Column.text("feeding");
    static final List<Column> COLUMNS = List.of(WEIGHT, PREGNANT, DIGESTIBILITY, FEEDING);

    private final Faults faults;
    private final List<Column> refused = new ArrayList<>();

    private CowCells(Faults faults) {
        this.faults = faults;
    }

    /**
     * Returns null after adding faults.
     *
     * @param cow the values of {@link #COLUMNS}, with a body weight
     * @param milk starts with the values of {@link MilkCells#COLUMNS}
     */
    static @Nullable CowTraits read(DietValues cow, DietValues milk, Faults faults) {
        return new CowCells(faults).read(cow, milk);
    }

    static boolean hasWeight(DietValues cow) {
        return cow.row(0) != 0;
    }

    private @Nullable CowTraits read(DietValues cow, DietValues milk) {
        double weight = number(cow, 0, WEIGHT, Trait.BODY_WEIGHT).orElseThrow();
        OptionalDouble pregnant = number(cow, 1, PREGNANT, Trait.PREGNANT);
        OptionalDouble digestibility = number(cow, 2, DIGESTIBILITY, Trait.DIGESTIBILITY);
        if (pregnant.orElse(0) > 0 && pregnant.orElse(0) <= 1) {
            refuse(cow.row(1), PREGNANT, "This looks like a fraction. Give it in %, such as 90.");
        }
        Optional<Feeding> feeding = Optional.empty();
        try {
            feeding = CowTraits.feeding(cow.text(3));
        } catch (IllegalArgumentException e) {
            refuse(cow.row(3), FEEDING, String.valueOf(e.getMessage()));
        }
        boolean dry = milk.row(0) != 0 && milk.number(0) == 0;
        if (!dry && (milk.row(0) == 0 || milk.row(1) == 0)) {
            refuse(
                    cow.row(0),
                    milk.row(0) == 0 ? MilkCells.AMOUNT : MilkCells.FAT,
                    "The value is missing. An intake from the energy need takes milk_kg_d and milk_fat_pct, or 0 kg for"
                            + " a dry cow. Give them, or give total_dmi_kg_d.");
        }
        return refused.isEmpty()
                ? new CowTraits(weight, milk.number(0), milk.number(1), pregnant, feeding, digestibility)
                : null;
    }

    private OptionalDouble number(DietValues values, int index, Column column, Trait trait) {
        double value = values.number(index);
        if (value < trait.lowest() || value > trait.highest()) {
            refuse(
                    values.row(index),
                    column,
                    Words.number(value) + " is outside " + Words.number(trait.lowest()) + " to "
                            + Words.number(trait.highest()) + ". Give the " + trait.label() + " in " + trait.unit()
                            + ".");
        }
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private void refuse(int row, Column column, String message) {
        refused.add(column);
        faults.add(row, column, message);
    }
}
