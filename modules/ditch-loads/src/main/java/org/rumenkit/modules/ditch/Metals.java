package org.rumenkit.modules.ditch;

import java.util.List;
import java.util.Locale;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataRow;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Substance;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.tables.Column;

/** The metals that come with each kg of N or P. */
final class Metals {
    static final List<Substance> ALL = List.of(Substance.CD, Substance.CU, Substance.NI, Substance.PB, Substance.ZN);

    private static final double MILLIGRAMS = 1e6;
    private static final Column LAND = Column.text(Ditches.LAND.name());
    private static final List<Column> CONTENTS = ALL.stream()
            .map(metal -> Column.number(metal.label().toLowerCase(Locale.ROOT))
                    .between(0, MILLIGRAMS)
                    .unit("mg/kg")
                    .usually(0.01, 50_000))
            .toList();
    static final TableSpec TABLE = TableSpec.of(
                    Metals.class, "ditch-metals", "Metals per kg of the nutrient. A blank land fits every land use.")
            .keyedBy(LAND, Material.COLUMN, Nutrient.COLUMN)
            .withValues(CONTENTS.toArray(new Column[0]));

    private final DataTable table;

    Metals(Context context) {
        table = context.table(TABLE).requireKnown(LAND, Ditches.LANDS).requireKnown(Material.COLUMN, Material.words());
        for (Material material : Material.values()) {
            table.where(Material.COLUMN, material.word)
                    .requireKnown(Nutrient.COLUMN, Nutrient.symbols(material.carriers()));
        }
    }

    /** Returns the kg of a metal in a load of its carrier. */
    Figure in(Figure load, Substance metal, String land, Material material, Nutrient carrier) {
        DataRow row = table.find(land, material.word, carrier.symbol())
                .or(() -> table.find("", material.word, carrier.symbol()))
                .orElseGet(() -> table.get(land, material.word, carrier.symbol()));
        return load.times(row.figure(CONTENTS.get(ALL.indexOf(metal))))
                .over(MILLIGRAMS)
                .named(metal.label() + " in ditches", metal.unit());
    }
}
