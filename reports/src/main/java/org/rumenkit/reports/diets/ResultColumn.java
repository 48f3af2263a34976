package org.rumenkit.reports.diets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rumenkit.analysis.EmpiricalEquation;
import org.rumenkit.files.EnergyNeed;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.Quantity;
import org.rumenkit.model.Solver;
import org.rumenkit.reports.Quantities;
import org.rumenkit.reports.internal.parts.Assumptions;
import org.rumenkit.reports.internal.parts.EmpiricalEquations;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.TableWriter;
import org.rumenkit.tables.messages.Words;

/** A column of a table of predictions, and how its cell is filled. */
record ResultColumn(Column column, Cell cell) {
    /**
     * What a row is made of.
     *
     * @param need what gave the diet its intake, if its table did not
     */
    record Result(
            Prediction prediction,
            List<String> warnings,
            @Nullable EnergyNeed need) {}

    interface Cell {
        void write(Result result, TableWriter row);
    }

    private static final List<String> SOLVERS =
            Stream.of(Solver.values()).map(Words::word).toList();

    static final ResultColumn DIET = new ResultColumn(
            Column.text("diet"),
            (result, row) -> row.text(result.prediction().diet().name()));
    static final ResultColumn PARAMETERS = new ResultColumn(
            Column.text("parameters"),
            (result, row) -> row.text(result.prediction().parameters().name()));
    static final ResultColumn SOLVER = new ResultColumn(
            Column.text("solver"),
            (result, row) -> row.text(SOLVERS.get(result.prediction().solver().ordinal())));
    static final ResultColumn WARNINGS =
            new ResultColumn(Column.text("warnings"), (result, row) -> row.text(String.join(" ", result.warnings())));
    static final ResultColumn DEFAULTS = new ResultColumn(
            Column.text("defaults"),
            (result, row) -> row.text(Assumptions.defaults(result.prediction().diet())));
    static final ResultColumn INTAKE_BASIS = new ResultColumn(
            Column.text("intake_basis"), (result, row) -> row.text(result.need() == null ? "given" : "energy need"));
    static final ResultColumn ASSUMED_DIGESTIBILITY = new ResultColumn(
            Column.number("de_pct").unit("% of GE").decimals(1),
            (result, row) -> row.number(
                    result.need() == null ? Double.NaN : result.need().digestibility()));

    /** A failed prediction leaves the cells of these empty. */
    static List<ResultColumn> of(List<Quantity> quantities) {
        List<ResultColumn> columns = new ArrayList<>();
        for (Quantity quantity : quantities) {
            columns.add(new ResultColumn(
                    Quantities.column(quantity),
                    (result, row) ->
                            row.number(result.prediction().find(quantity).orElse(Double.NaN))));
        }
        return columns;
    }

    static List<ResultColumn> of(List<EmpiricalEquation> equations, boolean longNames) {
        List<ResultColumn> columns = new ArrayList<>();
        for (Column column : EmpiricalEquations.columns(equations, longNames)) {
            EmpiricalEquation equation = equations.get(columns.size());
            columns.add(new ResultColumn(
                    column,
                    (result, row) ->
                            row.number(equation.methane(result.prediction()).orElse(Double.NaN))));
        }
        return columns;
    }

    String name() {
        return column.name();
    }
}
