package org.rumenkit.modules.ipcc;

import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataRow;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.inventory.guidelines.IpccChoice;
import org.rumenkit.ipcc.Guidelines;
import org.rumenkit.ipcc.Setting;
import org.rumenkit.tables.Column;

/** The country's region, productivity and climate, which choose among the guidelines' defaults. */
final class SettingTable {
    private static final Column REGION = Column.text("region").required();
    private static final Column PRODUCTIVITY = Column.text("productivity").required();
    private static final Column ZONE = Column.text("climate").required();
    private static final Column TEMPERATURE = Column.number("temperature_c")
            .required()
            .between(-20, 40)
            .unit("degrees C")
            .usually(0.1, 32);

    static final TableSpec TABLE = TableSpec.of(
                    SettingTable.class,
                    "ipcc-setting",
                    "The region, productivity and climate whose IPCC defaults are used. 2006 goes by the annual mean temperature.")
            .withValues(REGION, PRODUCTIVITY, ZONE, TEMPERATURE);

    private SettingTable() {}

    /** When the plugin is run by itself, {@code nema} has no meaning, and the newer edition is shown. */
    static Setting read(Context context) {
        DataRow row = context.table(TABLE).get();
        Setting setting = new Setting(
                Guidelines.named(context.option(IpccChoice.OPTION)).orElse(Guidelines.IPCC_2019),
                choice(row, REGION, Setting.Region.class),
                choice(row, PRODUCTIVITY, Setting.Productivity.class),
                choice(row, ZONE, Setting.Zone.class),
                (int) Math.round(row.figure(TEMPERATURE).value()));
        String productivity = setting.guidelines() == Guidelines.IPCC_2019
                ? ", " + Setting.word(setting.productivity()) + " productivity"
                : "";
        context.note("The defaults of IPCC " + setting.guidelines().year() + " are those for "
                + Setting.word(setting.region()) + productivity + " and " + setting.climate() + ". Choose others in "
                + TABLE.file() + ".");
        return setting;
    }

    private static <E extends Enum<E>> E choice(DataRow row, Column column, Class<E> kind) {
        return Setting.named(kind, row.text(column))
                .orElseThrow(() -> row.refuse(
                        column,
                        "\"" + row.text(column) + "\" is not known. Use one of: "
                                + String.join(", ", Setting.words(kind)) + "."));
    }
}
