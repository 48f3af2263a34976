package org.rumenkit.reports.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rumenkit.model.Quantity;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.document.Grid;
import org.rumenkit.reports.reference.Response;
import org.rumenkit.reports.reference.Response.Kind;
import org.rumenkit.reports.validation.ResponseValidation.Run;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.TableWriter;
import org.rumenkit.tables.messages.Words;

/** Every reported response to diet beside the model's, for people and for programs. */
record ResponseSections(ResponseValidation validation) {
    private static final String KEY = "The set trials is fitted to the rows marked fitted, and nl-inventory is derived"
            + " from it. A row marked in view was not fitted, but known while the equations and assumed values were"
            + " chosen. Only a row marked test was first compared afterwards. The diets are our reading of each report, and the ranges are"
            + " assumed. A * marks a value outside its range. A number in brackets is a source, listed below. Plots of a curve give 100 to 30% concentrate at 16 kg.";

    void sections(Document document) {
        List<String> sources =
                validation.responses().stream().map(Response::source).distinct().toList();
        document.heading("Responses to diet");
        document.paragraph(KEY);
        validation.failures().forEach(document::paragraph);
        document.charts(new ResponseCharts(validation)::all);
        for (Kind kind : Kind.values()) {
            document.heading(title(kind));
            List<String> header = new ArrayList<>(List.of("response", "use", "reported", "range"));
            validation.runs().forEach(run -> header.add(Words.shorten(run.parameters(), 20)));
            List<List<String>> rows = new ArrayList<>(List.of(header));
            for (Response response : validation.ofKind(kind)) {
                rows.add(row(response, sources.indexOf(response.source()) + 1));
            }
            document.grid(Grid.of(rows));
            validation.missed().stream()
                    .filter(response ->
                            response.kind() == kind && !response.knownMiss().isEmpty())
                    .forEach(
                            miss -> document.paragraph("* Known miss: " + miss.name() + ". " + miss.knownMiss() + "."));
        }
        document.heading("Sources of the responses");
        sources.forEach(source -> document.paragraph("[" + (sources.indexOf(source) + 1) + "] " + source + "."));
    }

    /** Writes a row for each response and parameter set. */
    void table(Output output) {
        List<Column> columns = new ArrayList<>();
        Stream.of("response", "kind", "use", "unit").map(Column::text).forEach(columns::add);
        Stream.of("reported", "lowest", "highest", "predicted")
                .map(Column::number)
                .forEach(columns::add);
        Stream.of("status", "known_miss", "source", "parameters")
                .map(Column::text)
                .forEach(columns::add);
        TableWriter table = output.table(columns);
        for (Run run : validation.runs()) {
            for (Response response : validation.responses()) {
                double value = run.value(response);
                table.text(response.name())
                        .text(Words.word(response.kind()))
                        .text(response.use().label())
                        .text(response.measure().unit())
                        .number(response.reported())
                        .number(Double.isFinite(response.lowest()) ? response.lowest() : Double.NaN)
                        .number(Double.isFinite(response.highest()) ? response.highest() : Double.NaN)
                        .number(value)
                        .text(!response.hasRange() ? "" : response.accepts(value) ? "within" : "outside")
                        .text(response.knownMiss())
                        .text(response.source())
                        .text(run.parameters())
                        .endRow();
            }
        }
    }

    private List<String> row(Response response, int source) {
        int decimals =
                response.measure() instanceof Response.Level level && level.quantity() == Quantity.RUMEN_PH ? 2 : 1;
        List<String> row = new ArrayList<>(List.of(
                response.name() + " [" + source + "]",
                response.use().label(),
                Words.fixed(response.reported(), decimals),
                range(response)));
        for (Run run : validation.runs()) {
            double value = run.value(response);
            row.add((response.hasRange() && !response.accepts(value) ? "* " : "") + Words.fixed(value, decimals));
        }
        return row;
    }

    private static String title(Kind kind) {
        return switch (kind) {
            case CURVE -> "Distance from the shape of INRA's curve, 10 to 80% concentrate and 16 to 26 kg, % rms";
            case CHANGE -> "Change in methane yield, %";
            case LEVEL -> "Levels";
            case HERD -> "Propionate in four herds, mol%";
        };
    }

    private static String range(Response response) {
        if (!response.hasRange()) {
            return Words.ABSENT;
        }
        String lowest = Double.isFinite(response.lowest()) ? Words.number(response.lowest()) : "up";
        return lowest + " to " + Words.number(response.highest());
    }
}
