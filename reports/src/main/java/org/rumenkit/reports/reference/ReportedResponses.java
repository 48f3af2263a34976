package org.rumenkit.reports.reference;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.files.DietFiles;
import org.rumenkit.model.Quantity;
import org.rumenkit.reports.internal.parts.PublishedTables;
import org.rumenkit.reports.reference.Response.Kind;
import org.rumenkit.reports.reference.Response.Level;
import org.rumenkit.reports.reference.Response.Measure;
import org.rumenkit.reports.reference.Response.Use;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;

/** Reads the bundled responses, which validation-data/README.md describes. */
public final class ReportedResponses {
    private static final Column NAME = Column.text("response").required();
    private static final Column KIND = Column.text("kind").required();
    private static final Column DIET = Column.text("diet").required();
    private static final Column CONTROL = Column.text("control");
    private static final Column QUANTITY = Column.text("quantity");
    private static final Column REPORTED = Column.number("reported");
    private static final Column ERROR = Column.number("standard_error").above(0);
    private static final Column LOWEST = Column.number("lowest");
    private static final Column HIGHEST = Column.number("highest");
    private static final Column USE = Column.text("use").required();
    private static final Column SOURCE = Column.text("source").required();
    private static final Column MISS = Column.text("known_miss");

    private final Map<String, Diet> diets =
            DietFiles.read(PublishedTables.source("response-diets.csv"), FeedLibrary.standard(), warning -> {}).stream()
                    .collect(Collectors.toMap(Diet::name, diet -> diet));

    private ReportedResponses() {}

    /** Returns every response, in the order of the table. */
    public static List<Response> all() {
        return PublishedTables.rows(
                        "responses.csv",
                        List.of(
                                NAME, KIND, DIET, CONTROL, QUANTITY, REPORTED, ERROR, LOWEST, HIGHEST, USE, SOURCE,
                                MISS))
                .map(new ReportedResponses()::response)
                .toList();
    }

    /** Returns those that a fit may use. */
    public static List<Response> fitted() {
        return all().stream().filter(response -> response.use() == Use.FITTED).toList();
    }

    private Response response(Row row) {
        Kind kind = Kind.valueOf(constant(row, KIND));
        Measure measure = switch (kind) {
            case CURVE -> new Response.Shape(ConcentrateCurve.of(diet(row, DIET)));
            case CHANGE -> new Response.Change(level(row, DIET), level(row, CONTROL));
            case LEVEL, HERD -> level(row, DIET);
        };
        return new Response(
                row.text(NAME),
                kind,
                measure,
                row.number(REPORTED),
                row.number(ERROR),
                row.number(LOWEST, Double.NEGATIVE_INFINITY),
                row.number(HIGHEST, Double.POSITIVE_INFINITY),
                Use.valueOf(constant(row, USE)),
                row.text(SOURCE),
                row.text(MISS));
    }

    private Level level(Row row, Column diet) {
        return new Level(diet(row, diet), Quantity.ofColumn(row.text(QUANTITY)).orElseThrow());
    }

    private Diet diet(Row row, Column column) {
        return Objects.requireNonNull(diets.get(row.text(column)), row.text(column));
    }

    private static String constant(Row row, Column column) {
        return row.text(column).toUpperCase(Locale.ROOT).replace(' ', '_');
    }
}
