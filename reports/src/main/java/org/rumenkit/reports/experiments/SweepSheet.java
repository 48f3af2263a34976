package org.rumenkit.reports.experiments;

import static org.rumenkit.model.Quantity.EMISSION_FACTOR;
import static org.rumenkit.model.Quantity.HYDROGEN_EMISSION;
import static org.rumenkit.model.Quantity.METHANE;
import static org.rumenkit.model.Quantity.METHANE_YIELD;
import static org.rumenkit.model.Quantity.RUMEN_PH;
import static org.rumenkit.model.Quantity.YM;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.rumenkit.experiment.Axis;
import org.rumenkit.experiment.Input;
import org.rumenkit.experiment.Sweep;
import org.rumenkit.files.ModelNames;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.Quantity;
import org.rumenkit.reports.Quantities;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.internal.render.TextLines;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.TableWriter;
import org.rumenkit.tables.messages.Words;

/** Describes sweeps for people: a grid for each result where two axes fit one, and otherwise a row for each point. */
final class SweepSheet {
    private static final int WIDEST_GRID = 11;
    private static final List<Quantity> IN_GRIDS = List.of(METHANE, YM);
    private static final List<Quantity> IN_ROWS =
            List.of(METHANE, EMISSION_FACTOR, YM, METHANE_YIELD, RUMEN_PH, HYDROGEN_EMISSION);

    private final List<Axis> axes;
    private final boolean inGrids;
    private final List<Quantity> quantities;
    private final Document document;

    SweepSheet(List<Axis> axes, List<Quantity> asked, Document document) {
        this.axes = axes;
        this.document = document;
        inGrids = axes.size() == 2 && axes.get(1).values().size() <= WIDEST_GRID;
        quantities = !asked.isEmpty() ? asked : inGrids ? IN_GRIDS : IN_ROWS;
    }

    void add(Sweep sweep) {
        Prediction given = sweep.reference();
        List<String> facts = new ArrayList<>();
        for (Axis axis : axes) {
            double value = axis.input().valueIn(given.diet(), given.parameters());
            facts.add(ModelNames.column(axis.input()) + " " + Words.number(value));
        }
        facts.add(METHANE.column() + " " + Words.fixed(given.find(METHANE).orElse(Double.NaN), 0));
        document.heading("Diet " + Words.quote(given.diet().name()) + ", as given: " + Words.list(facts));
        if (inGrids) {
            for (Quantity quantity : quantities) {
                grid(sweep, quantity.column(), Quantities.decimals(quantity), at(quantity));
            }
            grid(sweep, SweepReport.CHANGE, 1, point -> SweepReport.change(sweep, point));
        } else {
            rows(sweep);
        }
    }

    private void rows(Sweep sweep) {
        List<Column> columns = new ArrayList<>();
        axes.forEach(axis -> columns.add(Column.number(ModelNames.column(axis.input()))));
        quantities.forEach(quantity -> columns.add(Quantities.column(quantity)));
        columns.add(Column.number(SweepReport.CHANGE).decimals(1));

        TableWriter table = document.table(columns);
        for (Sweep.Point point : sweep.points()) {
            point.values().forEach(value -> table.number(brief(value)));
            quantities.forEach(quantity -> table.number(at(quantity).applyAsDouble(point)));
            table.number(SweepReport.change(sweep, point)).endRow();
        }
    }

    private void grid(Sweep sweep, String result, int decimals, ToDoubleFunction<Sweep.Point> cell) {
        Axis across = axes.get(1);
        document.paragraph(result + ", with " + ModelNames.column(across.input()) + " across:");
        List<Column> columns = new ArrayList<>();
        columns.add(Column.number(ModelNames.column(axes.get(0).input())));
        across.values()
                .forEach(value -> columns.add(
                        Column.number(TextLines.right(Words.number(value), 5)).decimals(decimals)));
        TableWriter table = document.table(columns);
        int width = across.values().size();
        for (int start = 0; start < sweep.points().size(); start += width) {
            List<Sweep.Point> row = sweep.points().subList(start, start + width);
            table.number(brief(row.get(0).values().get(0)));
            row.forEach(point -> table.number(cell.applyAsDouble(point)));
            table.endRow();
        }
    }

    private static ToDoubleFunction<Sweep.Point> at(Quantity quantity) {
        return point -> point.find(quantity).orElse(Double.NaN);
    }

    /** Rounds to the digits that people are shown. */
    private static double brief(double value) {
        return Double.parseDouble(Words.number(value));
    }

    void finish(String parameters) {
        List<String> sentences = new ArrayList<>();
        axes.stream().map(Axis::input).filter(Input::takesRoom).forEach(input -> sentences.add(room(input)));
        sentences.add(SweepReport.CHANGE + " is against the diet as given. Parameter set: " + parameters + ".");
        sentences.add("--format csv gives every result.");
        document.paragraph(String.join(" ", sentences));
    }

    private static String room(Input input) {
        boolean feed = input.kind() == Input.Kind.FEED;
        String rest = feed ? "the other feeds, in proportion" : "the rest of the dry matter, in proportion";
        return "Room for " + input.label() + " is made by "
                + input.replaced().map(Input::label).orElse(rest) + ".";
    }
}
