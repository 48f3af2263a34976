package org.rumenkit.files;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.rumenkit.day.Curve;
import org.rumenkit.day.Reading;
import org.rumenkit.diet.Diet;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;
import org.rumenkit.tables.messages.Words;

/** A table of values measured through the day, by diet. */
public final class MeasuredCurves {
    /** A column, and the factor that turns its values into the curve's unit. */
    private record Measure(Curve curve, Column column, double factor) {}

    private static final double METHANE_G_MOL = 16.043;
    private static final double HYDROGEN_G_MOL = 2.016;

    private static final Column DIET = Column.text("diet");
    private static final Column TIME = Column.text("time_h").aliases("time", "hour", "tijd", "uur", "hour of day");
    private static final Column START = Column.text("start_time").aliases("date time", "timestamp");
    private static final List<Measure> MEASURES = List.of(
            measure(Curve.METHANE, "ch4_g_h", "g/h", 1, 200),
            measure(Curve.METHANE, "ch4_mol_h", "mol/h", METHANE_G_MOL, 12),
            perDay(Curve.METHANE, "ch4", 200),
            perDay(Curve.HYDROGEN, "h2", 50),
            measure(Curve.HYDROGEN, "h2_g_h", "g/h", 1, 50),
            measure(Curve.HYDROGEN, "h2_mol_h", "mol/h", HYDROGEN_G_MOL, 25),
            measure(Curve.PH, "rumen_ph", "", 1, 14),
            measure(Curve.VFA, "vfa_mmol_l", "mmol/L", 1, 500),
            measure(Curve.AMMONIA, "ammonia_mmol_l", "mmol/L", 1, 200));

    private final Map<String, Map<Curve, List<Reading>>> byDiet = new HashMap<>();

    private MeasuredCurves() {}

    private static Measure measure(Curve curve, String name, String unit, double factor, double most) {
        return new Measure(curve, Column.number("observed_" + name).unit(unit).between(0, most), factor);
    }

    /** A rate in g/d at one moment, as a GreenFeed gives it. Its noise can take a small one below zero. */
    private static Measure perDay(Curve curve, String gas, double mostPerHour) {
        Column column = Column.number("observed_" + gas + "_g_d")
                .unit("g/d")
                .between(-24 * mostPerHour, 24 * mostPerHour)
                .logged()
                .aliases(gas + " massflow", gas + " grams per day");
        return new Measure(curve, column, 1.0 / 24);
    }

    /**
     * Reads the curves of these diets. With a single diet, rows need not name it.
     *
     * @throws org.rumenkit.tables.TableException with all its faults
     */
    public static MeasuredCurves read(TableSource source, List<Diet> diets, Consumer<String> warnings) {
        List<Column> values = MEASURES.stream().map(Measure::column).toList();
        List<Column> columns = new ArrayList<>(List.of(diets.size() > 1 ? DIET.required() : DIET, TIME, START));
        columns.addAll(values);
        MeasuredCurves curves = new MeasuredCurves();
        DietIndex index = new DietIndex(diets);
        try (TableReader table = TableReader.open(source, columns, warnings)) {
            if (!table.has(TIME) && !table.has(START)) {
                table.faults()
                        .add(
                                table.headerRow(),
                                TIME,
                                "This required column is missing. Add it, with the hour of each reading.");
                table.faults().throwIfAny();
            }
            Column time = table.has(TIME) ? TIME : START;
            for (Row row : table) {
                String diet = row.has(DIET) ? row.text(DIET) : diets.get(0).name();
                if (!index.has(diet)) {
                    row.fault(DIET, "There is no diet " + Words.quote(diet) + ". " + index.advice(diet));
                }
                curves.add(diet, row, time);
            }
            curves.dropDead(warning -> warnings.accept(source.name() + ": " + warning));
            if (curves.byDiet.isEmpty() && table.faults().isEmpty()) {
                table.faults()
                        .add("The table has no measured values. Fill one of the columns "
                                + Words.list(values.stream().map(Column::name).toList()) + ".");
            }
        }
        return curves;
    }

    private void dropDead(Consumer<String> warnings) {
        DeadReadings dead = new DeadReadings();
        for (Map<Curve, List<Reading>> curves : byDiet.values()) {
            curves.replaceAll(dead::without);
            curves.values().removeIf(List::isEmpty);
        }
        byDiet.values().removeIf(Map::isEmpty);
        dead.report(warnings);
    }

    private void add(String diet, Row row, Column time) {
        if (!row.has(time)) {
            row.fault(time, "The value is missing. Enter the hour of the reading.");
        }
        double hour = ClockTime.read(row, time);
        Map<Curve, Column> filled = new EnumMap<>(Curve.class);
        for (Measure measure : MEASURES) {
            if (row.has(measure.column())) {
                Column other = filled.put(measure.curve(), measure.column());
                if (other != null) {
                    row.fault(measure.column(), "This row also fills " + other + ". Keep one of the two.");
                }
                byDiet.computeIfAbsent(diet, first -> new EnumMap<>(Curve.class))
                        .computeIfAbsent(measure.curve(), first -> new ArrayList<>())
                        .add(new Reading(hour, row.number(measure.column()) * measure.factor()));
            }
        }
    }

    /** Returns the readings of each curve that was measured on a diet. */
    public Map<Curve, List<Reading>> of(String diet) {
        return byDiet.getOrDefault(diet, Map.of());
    }
}
