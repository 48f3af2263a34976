package org.rumenkit.modules.ipcc;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataRow;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.ipcc.DefaultTable;
import org.rumenkit.ipcc.Guidelines;
import org.rumenkit.ipcc.Setting;
import org.rumenkit.tables.Column;

/** The guidelines' default tables, or the user's copies of them, as they hold in one setting. */
final class Defaults {
    static final Map<DefaultTable, TableSpec> SPECS = specs();

    private final Context context;
    private final Setting setting;
    private final Map<String, DataTable> found = new HashMap<>();

    Defaults(Context context, Setting setting) {
        this.context = context;
        this.setting = setting;
        for (DefaultTable table : DefaultTable.values()) {
            for (Column key : table.keys()) {
                List<String> names = Setting.namesIn(key.name());
                if (!names.isEmpty()) {
                    all(table).requireKnown(key, names);
                }
            }
        }
    }

    private static Map<DefaultTable, TableSpec> specs() {
        Map<DefaultTable, TableSpec> specs = new EnumMap<>(DefaultTable.class);
        for (DefaultTable table : DefaultTable.values()) {
            specs.put(
                    table,
                    TableSpec.of(DefaultTable.class, table.table(), table.description())
                            .keyedBy(table.keys().toArray(Column[]::new))
                            .withValues(table.value()));
        }
        return Collections.unmodifiableMap(specs);
    }

    static String word(DataRow row, Column column) {
        return row.text(column).toLowerCase(Locale.ROOT);
    }

    Guidelines guidelines() {
        return setting.guidelines();
    }

    /** Returns the rows that fit the setting most closely. */
    DataTable rows(DefaultTable table, String subject) {
        return found.computeIfAbsent(table + subject, any -> rows(table, subject, row -> true));
    }

    /** Returns the closest of the rows that pass a test. */
    DataTable rows(DefaultTable table, String subject, Predicate<DataRow> test) {
        List<DataRow> fitting =
                table.select(all(table).where(test).rows(), Defaults::word, setting, subject.toLowerCase(Locale.ROOT));
        return all(table).where(fitting::contains);
    }

    Figure figure(DefaultTable table, String subject) {
        return rows(table, subject).rows().stream()
                .findFirst()
                .map(row -> row.figure(table.value()))
                .orElseGet(() -> lacks(table, subject));
    }

    Figure lacks(DefaultTable table, String subject) {
        return all(table)
                .lacks("row of IPCC " + setting.guidelines().year() + " for " + subject + " in "
                        + Setting.word(setting.region()));
    }

    /** Returns the animals that any table has a factor for. */
    List<String> animals() {
        return Stream.of(DefaultTable.ENTERIC, DefaultTable.MANURE, DefaultTable.SOLIDS)
                .flatMap(this::subjects)
                .distinct()
                .toList();
    }

    /** Returns the manure systems that any table has a factor for. */
    List<String> systems() {
        Stream<String> withN2o = subjects(DefaultTable.N2O)
                .filter(name -> name.startsWith("ef3 "))
                .map(name -> name.substring("ef3 ".length()));
        return Stream.concat(subjects(DefaultTable.MCF), withN2o).distinct().toList();
    }

    private Stream<String> subjects(DefaultTable table) {
        return all(table).rows().stream().map(row -> word(row, table.keys().get(1)));
    }

    private DataTable all(DefaultTable table) {
        return context.table(Objects.requireNonNull(SPECS.get(table)));
    }
}
