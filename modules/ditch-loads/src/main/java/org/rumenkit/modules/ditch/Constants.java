package org.rumenkit.modules.ditch;

import java.util.List;
import java.util.stream.Stream;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataRow;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.tables.Column;

/** The single figures of the method. */
final class Constants {
    enum Name {
        DENSITY("ditch density", "km/km2"),
        BANKS("banks", "per ditch"),
        WIDTH("ditch width", "m"),
        BORDERING("banks along farmland", "%"),
        EDGE_REDUCTION("reduction by edge equipment", "%"),
        REGIONAL_UNCERTAINTY("uncertainty of a regional share", "%");

        private final String label;
        private final String unit;

        Name(String label, String unit) {
            this.label = label;
            this.unit = unit;
        }
    }

    private static final Column QUANTITY = Column.text("quantity").required();
    private static final Column VALUE =
            Column.number("value").atLeast(0).required().usually(0.1, 500);
    private static final Column UNIT = Column.text("unit").required();
    static final TableSpec TABLE = TableSpec.of(
                    Constants.class,
                    "ditch-constants",
                    "The size of ditches, and other single figures for their loads.")
            .keyedBy(QUANTITY)
            .withValues(VALUE, UNIT);

    private final DataTable table;

    Constants(Context context) {
        table = context.table(TABLE)
                .requireKnown(
                        QUANTITY,
                        Stream.of(Name.values()).map(name -> name.label).toList());
        for (Name name : Name.values()) {
            DataRow row = table.get(name.label);
            if (!row.text(UNIT).equals(name.unit)) {
                throw row.refuse(UNIT, "Units are not converted. Give the " + name.label + " in " + name.unit + ".");
            } else if (List.of(Name.BORDERING, Name.EDGE_REDUCTION).contains(name)
                    && get(name).value() > 100) {
                throw row.refuse(VALUE, "This is a share. Enter a number from 0 to 100.");
            }
        }
    }

    Figure get(Name name) {
        return table.get(name.label).require(VALUE);
    }
}
