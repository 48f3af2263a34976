package org.rumenkit.files;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rumenkit.diet.InvalidInputException;
import org.rumenkit.diet.InvalidInputException.Problem;
import org.rumenkit.diet.Milk;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Faults;
import org.rumenkit.tables.messages.Words;

/** Makes a diet's milk of its three columns. */
final class MilkCells {
    static final Column AMOUNT =
            Column.number("milk_kg_d").unit("kg/d").usually(1, 70).aliases("kg melk");
    static final Column FAT = Column.number("milk_fat_pct").unit("%");
    static final List<Column> COLUMNS =
            List.of(AMOUNT, FAT, Column.number("milk_protein_pct").unit("%"));

    /** Within the range of all three, so that the other cells can be checked when one is blank. */
    private static final double STAND_IN = 4;

    private MilkCells() {}

    /** Returns null if the milk is not given in full or has faults. It is in the first places of {@code values}. */
    static @Nullable Milk read(DietValues values, Faults faults, Consumer<String> warnings) {
        List<String> blank = new ArrayList<>();
        double[] numbers = new double[COLUMNS.size()];
        // A dry cow has no milk to analyse.
        boolean dry = values.number(0) == 0;
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = values.row(i) != 0 ? values.number(i) : dry ? 0 : STAND_IN;
            if (values.row(i) == 0 && !dry) {
                blank.add(COLUMNS.get(i).name());
            }
        }
        try {
            Milk milk = new Milk(numbers[0], numbers[1], numbers[2]);
            if (!blank.isEmpty() && blank.size() < numbers.length) {
                warnings.accept("Milk results are left out. They also need " + Words.list(blank) + ".");
            }
            return blank.isEmpty() ? milk : null;
        } catch (InvalidInputException e) {
            for (Problem problem : e.problems()) {
                for (int i = 0; i < numbers.length; i++) {
                    if (COLUMNS.get(i).name().equals(problem.column())) {
                        faults.add(values.row(i), COLUMNS.get(i), FeedCells.message(problem));
                    }
                }
            }
            return null;
        }
    }
}
