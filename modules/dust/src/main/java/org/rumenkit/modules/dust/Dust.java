package org.rumenkit.modules.dust;

import java.util.List;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataRow;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Declaration;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Plugin;
import org.rumenkit.inventory.Stage;
import org.rumenkit.inventory.Substance;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.tables.Column;

/** Emits PM10 and PM2.5 from housing, from crops and from the sources that have only a national estimate. */
public final class Dust implements Plugin {
    private static final String PER_HECTARE = "kg/ha/yr";
    private static final String TONNES = "t/yr";
    private static final Column CROP = Column.text("crop").required();
    private static final Column AREA =
            Column.number("area").atLeast(0).unit("ha").usually(1, 4e6).summed();
    private static final Column CATEGORY = Column.text("category").required();

    private static final TableSpec CROPS = TableSpec.of(Dust.class, "dust-crops", "Dust per hectare of a crop.")
            .keyedBy(CROP)
            .withValues(
                    Size.PM10.column(PER_HECTARE).usually(0.001, 20),
                    Size.PM2_5.column(PER_HECTARE).usually(0.001, 20));
    private static final TableSpec AREAS = TableSpec.of(
                    Dust.class, "dust-crop-areas", "The area of each crop, for dust. None is bundled.")
            .keyedBy(CROP)
            .withActivities(AREA);
    private static final TableSpec ESTIMATES = TableSpec.of(
                    Dust.class, "dust-estimates", "National estimates of dust from other farm work.")
            .keyedBy(CATEGORY)
            .withActivities(
                    Size.PM10.column(TONNES).usually(0.01, 5_000),
                    Size.PM2_5.column(TONNES).usually(0.01, 5_000));

    /** For ServiceLoader. */
    public Dust() {}

    @Override
    public Declaration declaration() {
        return Declaration.builder("dust", "PM10 and PM2.5 from housing, crops and other farm work")
                .reads(HousingDust.FACTORS, CROPS, AREAS, ESTIMATES)
                .needs("animals", "categories", "housing-shares")
                .emits(Substance.PM10, Substance.PM2_5)
                .build();
    }

    @Override
    public void run(Context context) {
        HousingDust.emit(context);
        List<DataRow> crops = context.table(CROPS).rows();
        DataTable areas = context.table(AREAS)
                .requireKnown(CROP, crops.stream().map(row -> row.text(CROP)).toList());
        for (Size size : Size.values()) {
            for (DataRow crop : crops) {
                String name = crop.text(CROP);
                Figure area = areas.find(name).map(row -> row.figure(AREA)).orElse(areas.lacks(name));
                context.emit(
                        size.emission(Stage.FIELD, name, "factor per hectare", area.times(size.of(crop, PER_HECTARE)))
                                .withGroup("crops"));
            }
            for (DataRow estimate : context.table(ESTIMATES).rows()) {
                context.emit(size.emission(
                                Stage.FIELD,
                                estimate.text(CATEGORY),
                                "national estimate",
                                size.of(estimate, TONNES).times(1000))
                        .withGroup("farm work"));
            }
        }
    }
}
