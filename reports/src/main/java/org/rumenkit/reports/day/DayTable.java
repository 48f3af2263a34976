package org.rumenkit.reports.day;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.rumenkit.day.Curve;
import org.rumenkit.day.DayResult;
import org.rumenkit.day.Moment;
import org.rumenkit.reports.Remarks;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.TableWriter;

/** Writes a row for each moment of each day, or else one with each day's totals. */
final class DayTable {
    private final boolean summary;
    private final boolean adapting;
    private final boolean full;
    private final String meals;
    private final List<DayTotal> totals;
    private final TableWriter table;

    DayTable(
            Function<List<Column>, TableWriter> tables, boolean full, boolean summary, boolean adapting, String meals) {
        this.summary = summary;
        this.adapting = adapting;
        this.meals = meals;
        this.full = full;
        totals = DayTotal.ALL.stream().filter(total -> full || total.main()).toList();
        List<Column> columns = new ArrayList<>(List.of(Column.text("diet")));
        if (adapting) {
            columns.add(Column.number("day").decimals(0));
        }
        if (summary) {
            totals.forEach(total -> columns.add(total.column()));
        } else {
            columns.add(Column.number("time_h").unit("h").decimals(2));
            List.of(Curve.values())
                    .forEach(curve -> columns.add(
                            Column.number(curve.column()).unit(curve.unit()).decimals(curve.decimals())));
        }
        if (full) {
            columns.addAll(List.of(Column.text("parameters"), Column.text("meals")));
        }
        if (full && summary) {
            columns.add(Column.text("warnings"));
        }
        table = tables.apply(columns);
    }

    /** Adds a day under the name of a diet. One that failed has no moments, and a summary without numbers. */
    void add(String diet, DayResult day) {
        if (summary) {
            start(diet, day);
            totals.forEach(total -> table.number(total.value().applyAsDouble(day)));
            end(day);
            return;
        }
        for (Moment moment : day.moments()) {
            start(diet, day);
            table.number(adapting ? day.sinceChange(moment) : moment.hour());
            List.of(Curve.values()).forEach(curve -> table.number(moment.get(curve)));
            end(day);
        }
    }

    private void start(String diet, DayResult day) {
        table.text(diet);
        if (adapting) {
            table.number(day.number());
        }
    }

    private void end(DayResult day) {
        if (full) {
            table.text(day.mean().parameters().name()).text(meals);
        }
        if (full && summary) {
            table.text((day.mean().failure().map(Remarks::noResult).orElse("") + " " + String.join(" ", day.warnings()))
                    .strip());
        }
        table.endRow();
    }
}
