package org.rumenkit.ipcc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;
import org.rumenkit.tables.messages.BadInputException;

/** Reads a table of cattle, one group a row, and applies the net-energy method to each. */
public final class AnimalFiles {
    private AnimalFiles() {}

    /**
     * Returns the animals in the table's order.
     *
     * @param region for rows that name none
     * @throws org.rumenkit.tables.TableException with every fault of the table
     */
    public static List<Animal> read(
            TableSource source, Guidelines guidelines, Optional<Setting.Region> region, Consumer<String> warnings) {
        List<Animal> animals = new ArrayList<>();
        try (TableReader table = TableReader.open(source, AnimalRow.COLUMNS, warnings)) {
            for (Row row : table) {
                if (!row.hasFaults()) {
                    new AnimalRow(row, guidelines).read(region).ifPresent(animals::add);
                }
            }
        }
        if (animals.isEmpty()) {
            throw new BadInputException(source.name() + " has no animals. Add a row below the header.");
        }
        return animals;
    }
}
