package org.rumenkit.modules.nitrogenflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataRow;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Stage;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.tables.Column;

/** NH3 from manure that is spread, by land use and technique. */
final class Application {
    private static final Column TECHNIQUE = Column.text("technique").required();
    private static final Column NH3 =
            Columns.percentage("nh3", "% of TAN").usually(1, 100).share();
    private static final Column PLACEMENT = Column.text("placement").required();
    private static final List<String> PLACEMENTS = List.of("surface", "low-emission");
    static final TableSpec SHARES = TableSpec.of(
                    Application.class, "application-shares", "The techniques by which manure is spread.")
            .keyedBy(LandUse.LAND, Columns.MANURE, TECHNIQUE)
            .withValues(Columns.SHARE);
    static final TableSpec TECHNIQUES = TableSpec.of(
                    Application.class,
                    "application-techniques",
                    "The NH3 factor of each technique, and its placement (surface or low-emission), which sets the N2O factor.")
            .keyedBy(TECHNIQUE)
            .withValues(NH3, PLACEMENT, Column.text("dutch"));

    private final LandUse landUse;
    private final DataTable shares;
    private final DataTable techniques;

    Application(Context context) {
        landUse = new LandUse(context);
        techniques = context.table(TECHNIQUES).requireKnown(PLACEMENT, PLACEMENTS);
        shares = context.table(SHARES)
                .requireKnown(
                        LandUse.LAND,
                        Stream.concat(LandUse.LANDS.stream(), Stream.of(Place.NATURE_AREAS.label))
                                .toList())
                .requireKnown(Columns.MANURE, Manure.HOUSED);
        if (!techniques.isEmpty()) {
            shares.requireKnown(
                    TECHNIQUE,
                    techniques.rows().stream().map(row -> row.text(TECHNIQUE)).toList());
        }
    }

    void spread(Manure manure, Place place) {
        Map<String, Figure> lands =
                place == Place.NATURE_AREAS ? Map.of(place.label, Figure.number(100)) : landUse.of(manure.herd);
        for (String placement : PLACEMENTS) {
            Figure share = mean(
                    manure,
                    lands,
                    "share of " + placement + " spreading",
                    "%",
                    technique -> Figure.number(
                            Columns.lowerCase(technique, PLACEMENT).equals(placement) ? 100 : 0));
            Figure supplied = manure.name(
                    "N spread by " + placement + " techniques",
                    manure.nitrogen().percent(share));
            manure.herd.ledger.report(Stage.APPLICATION, "supplied " + placement, manure.type, place, supplied);
        }
        Figure factor = mean(manure, lands, "NH3 factor", NH3.unit(), technique -> technique.require(NH3));
        Figure loss = manure.name(
                "NH3-N from application for " + place.label, manure.tan().percent(factor));
        manure.lose(Stage.APPLICATION, place, "application for " + place.label, Map.of("NH3", loss), techniques);
        manure.leave(Stage.APPLICATION, "soil", place);
    }

    /** Returns the mean of a property of the techniques, first on each land use and then over them. */
    private Figure mean(
            Manure manure, Map<String, Figure> lands, String name, String unit, Function<DataRow, Figure> property) {
        if (shares.isEmpty() || techniques.isEmpty()) {
            return (shares.isEmpty() ? shares : techniques).lacks("rows");
        }
        List<Figure> perLand = new ArrayList<>();
        lands.forEach((land, landShare) -> {
            String what = manure.type + " on " + land;
            List<Figure> terms = new ArrayList<>();
            shares.where(LandUse.LAND, land)
                    .where(Columns.MANURE, manure.type)
                    .shares(Columns.SHARE, what)
                    .forEach((row, share) -> terms.add(
                            property.apply(techniques.get(row.text(TECHNIQUE))).percent(share)));
            perLand.add(Figure.sum(terms).named(name + ": " + what, unit).percent(landShare));
        });
        return Figure.sum(perLand).named(manure.label("mean " + name), unit);
    }
}
