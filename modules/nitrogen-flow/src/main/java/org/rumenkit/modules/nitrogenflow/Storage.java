package org.rumenkit.modules.nitrogenflow;

import java.util.Map;
import java.util.stream.Stream;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataRow;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Stage;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.tables.Column;

/** NH3 from manure that is stored outside the housing. What hens drop in their outdoor run never gets there. */
final class Storage {
    private static final Column STORED =
            Columns.percentage("stored", "% of manure").usually(1, 100).share();
    private static final Column OF_NITROGEN =
            Columns.percentage("nh3_of_n", "% of N").usually(0.1, 30);
    private static final Column OF_TAN =
            Columns.percentage("nh3_of_tan", "% of TAN").usually(0.1, 50);
    private static final Column PER_PLACE =
            Column.number("nh3_per_place").atLeast(0).unit("kg NH3/place/yr").usually(0.001, 5);
    static final TableSpec TABLE = TableSpec.of(
                    Storage.class,
                    "nitrogen-storage",
                    "The share of manure stored outside the housing, and its NH3 factor in one of three units.")
            .keyedBy(Systems.STORE)
            .withValues(STORED, OF_NITROGEN, OF_TAN, PER_PLACE);
    private static final Figure NITROGEN_IN_NH3 = Figure.of("N per NH3", 14.0 / 17, "kg/kg", "molar masses");

    private final DataTable table;

    Storage(Context context) {
        table = context.table(TABLE);
    }

    void store(Manure manure, Systems.Mix mix) {
        if (mix.systems().keySet().stream().anyMatch(system -> system.has(Systems.FREE_RANGE))) {
            Figure outdoors = mix.mean(system -> system.has(Systems.FREE_RANGE)
                    ? system.figure(Systems.FREE_RANGE).percent(system.require(Systems.OUTDOORS))
                    : Figure.number(0));
            manure.remove(
                    Stage.HOUSING, "free range", outdoors.named(manure.label("share dropped in the outdoor run"), "%"));
        }
        Figure loss = table.isEmpty() ? table.lacks("rows") : mix.mean(system -> loss(manure, mix, system));
        manure.lose(
                Stage.STORAGE,
                manure.herd.home,
                "storage",
                Map.of("NH3", manure.name("NH3-N from storage", loss)),
                table);
    }

    /** Returns the kg N lost if all the manure came from one system. */
    private Figure loss(Manure manure, Systems.Mix mix, DataRow system) {
        DataRow store = table.get(system.text(Systems.STORE));
        if (Stream.of(OF_NITROGEN, OF_TAN, PER_PLACE).filter(store::has).count() != 1) {
            throw store.refuse(OF_NITROGEN, "Fill exactly one of nh3_of_n, nh3_of_tan and nh3_per_place.");
        }
        Figure loss;
        if (store.has(PER_PLACE)) {
            loss = manure.herd
                    .head
                    .percent(mix.share())
                    .times(store.figure(PER_PLACE))
                    .times(NITROGEN_IN_NH3);
        } else if (store.has(OF_TAN)) {
            loss = manure.tan().percent(store.figure(OF_TAN));
        } else {
            loss = manure.nitrogen().percent(store.figure(OF_NITROGEN));
        }
        loss = loss.percent(store.require(STORED));
        return system.has(Systems.POST_DRIED) ? loss.percent(Columns.rest(system.figure(Systems.POST_DRIED))) : loss;
    }
}
