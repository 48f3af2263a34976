package org.rumenkit.reports.diets;

import java.util.stream.Collectors;
import org.rumenkit.files.ParameterFile;
import org.rumenkit.model.Parameter;
import org.rumenkit.model.ParameterSet;
import org.rumenkit.reports.Remarks;
import org.rumenkit.reports.Report;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.document.Grid;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.messages.Words;

/** Each parameter of a set with its unit, bounds and source. Its rows are the file that {@link ParameterFile} reads. */
public final class ParameterReport extends Report {
    private final ParameterFile file;

    private ParameterReport(ParameterFile file) {
        super("Parameter set " + file.set().name(), "");
        this.file = file;
    }

    /** Reports on a set and its standard errors. */
    public static ParameterReport of(ParameterFile file) {
        return new ParameterReport(file);
    }

    /** Meanings and sources are too long for columns, so they stand under each parameter's row. */
    @Override
    protected void describe(Document document, Remarks remarks) {
        Grid grid = new Grid("parameter", "value", "unit", "bounds", "status");
        for (Parameter parameter : file.set().parameters()) {
            String bounds = Words.number(parameter.minimum()) + " to " + Words.number(parameter.maximum());
            grid.row(
                    parameter.name(),
                    Words.number(parameter.value()),
                    parameter.unit(),
                    bounds,
                    Words.word(parameter.status()));
            grid.note(parameter.meaning());
            Double error = file.standardErrors().get(parameter.name());
            if (error != null) {
                grid.note("Standard error: " + Words.number(error));
            }
            if (!parameter.source().isEmpty()) {
                grid.note("Source: " + parameter.source());
            }
        }
        document.grid(grid);
        document.paragraph(ParameterSet.bundled().stream()
                .map(ParameterSet::name)
                .collect(Collectors.joining(", ", "Bundled sets, the default first: ", ".")));
    }

    @Override
    protected void tabulate(Output output, Remarks remarks) {
        file.write(output);
    }
}
