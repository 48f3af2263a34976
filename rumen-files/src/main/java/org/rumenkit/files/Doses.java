package org.rumenkit.files;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableReader;

/** Finds a dose that stands on some rows of a diet beside blanks. It holds for those feeds, but may be meant for all. */
final class Doses {
    private final List<Additive> present;

    Doses(TableReader table) {
        present = Stream.of(Additive.values())
                .filter(dose -> table.has(dose.column()))
                .toList();
    }

    void note(Row row, DietRows diet) {
        for (int i = 0; i < present.size(); i++) {
            double dose = row.number(present.get(i).column());
            diet.dosed = (byte) (diet.dosed | (dose > 0 && !present.get(i).isPremix(dose) ? 1 << i : 0));
            diet.undosed = (byte) (diet.undosed | (Double.isNaN(dose) ? 1 << i : 0));
        }
    }

    void check(DietRows diet, Consumer<String> warnings) {
        for (int i = 0; i < present.size(); i++) {
            if ((diet.dosed & diet.undosed & (1 << i)) != 0) {
                warnings.accept(
                        "The dose in " + present.get(i).column() + " stands beside blank cells, and holds only for"
                                + " the feed of its own row. Repeat it on every row if it is the whole diet's, or else enter 0 there.");
            }
        }
    }
}
