package org.rumenkit.reports.diets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.rumenkit.diet.Diet;
import org.rumenkit.files.EnergyNeed;
import org.rumenkit.model.Prediction;
import org.rumenkit.reports.Remarks;
import org.rumenkit.reports.diets.ResultColumn.Result;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.TableWriter;

/** Writes a row for each prediction. The threads that solve a long table's diets also lay out its rows. */
final class PredictionTable {
    /** Rows that are ready to be written, and those of their results that have something to be said. */
    private record Part(TableWriter rows, List<Result> remarked) {}

    private final List<ResultColumn> columns;
    private final Map<Diet, EnergyNeed> estimates;
    private final TableWriter table;

    PredictionTable(
            Function<List<Column>, TableWriter> tables, ResultColumns columns, Map<Diet, EnergyNeed> estimates) {
        this.columns = columns.list();
        this.estimates = estimates;
        table = tables.apply(this.columns.stream().map(ResultColumn::column).toList());
    }

    /** Adds a row, and its warnings or failure to the remarks. */
    void add(Prediction prediction, Remarks remarks) {
        write(result(prediction, remarks.add(prediction)), table);
    }

    /** As {@link #add} for each prediction of each block, in order. The blocks are worked out on so many threads. */
    void addAll(List<Supplier<List<Prediction>>> blocks, int threads, Remarks remarks) {
        InOrder.run(
                blocks,
                threads,
                block -> {
                    TableWriter rows = table.part();
                    return () -> fill(rows, block.get());
                },
                (Part part) -> {
                    table.append(part.rows());
                    part.remarked().forEach(result -> remarks.add(result.prediction(), result.warnings()));
                });
    }

    private Part fill(TableWriter rows, List<Prediction> predictions) {
        List<Result> remarked = new ArrayList<>();
        for (Prediction prediction : predictions) {
            Result result = result(prediction, Remarks.sentences(prediction));
            write(result, rows);
            if (!result.warnings().isEmpty()) {
                remarked.add(result);
            }
        }
        return new Part(rows, remarked);
    }

    private Result result(Prediction prediction, List<String> warnings) {
        return new Result(prediction, warnings, estimates.isEmpty() ? null : estimates.get(prediction.diet()));
    }

    private void write(Result result, TableWriter row) {
        for (ResultColumn column : columns) {
            column.cell().write(result, row);
        }
        row.endRow();
    }
}
