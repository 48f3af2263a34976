package org.rumenkit.reports.inventory;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rumenkit.inventory.Failure;
import org.rumenkit.inventory.totals.Dimension;
import org.rumenkit.inventory.totals.Grouping;
import org.rumenkit.inventory.totals.ScenarioResult;
import org.rumenkit.inventory.totals.Trend;
import org.rumenkit.inventory.totals.YearSeries;
import org.rumenkit.inventory.totals.Years;
import org.rumenkit.reports.Remarks;
import org.rumenkit.reports.Report;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.document.Listing;
import org.rumenkit.reports.internal.render.JsonEnvelope;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Format;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.TableWriter;
import org.rumenkit.tables.messages.Words;

/** Several years of the inventory: the rows of each year for programs, and sums and trends for people. */
public final class SeriesReport extends Report {
    private static final int MOST_CHARTS = 30;

    private final YearSeries series;
    private final List<Dimension> by;

    private SeriesReport(YearSeries series, List<Dimension> by) {
        super(
                (failures(series).isEmpty() ? "" : "INCOMPLETE: ") + "Inventory of " + Years.describe(series.years()),
                Audit.parameters(series.runs().get(0)));
        this.series = series;
        this.by = List.copyOf(by);
    }

    /** Gives every line, or the sums by some labels. Years are never added to each other. */
    public static SeriesReport of(YearSeries series, List<Dimension> by) {
        return new SeriesReport(series, by);
    }

    private static List<String> failures(YearSeries series) {
        return series.sentences(run -> Stream.concat(
                        run.result().failures().stream().map(Failure::message), run.result().contradictions().stream())
                .toList());
    }

    @Override
    protected void describe(Document document, Remarks remarks) {
        if (!failures(series).isEmpty()) {
            document.paragraph("A sum that may lack a plugin is shown as FAILED.");
            document.list(failures(series));
        }
        SeriesTables tables = new SeriesTables(series);
        tables.describe(by, document);
        Map<String, Trend> trends = tables.trends(by);
        Map<String, Trend> drawn = trends.size() > MOST_CHARTS ? tables.substances() : trends;
        document.charts(() -> new TrendCharts(series.years()).of(drawn));
        document.chartNote(TrendCharts.KEY
                + (trends.size() > MOST_CHARTS ? " There are too many groups to draw, so these are the totals." : ""));
        // The options and the tables are those of every year, unless a plugin failed in some.
        ScenarioResult fullest = series.runs().stream()
                .reduce((one, other) -> other.result().failures().size()
                                <= one.result().failures().size()
                        ? other
                        : one)
                .orElseThrow();
        new Audit(fullest).basis(document);
        List<String> notes = series.sentences(run -> run.result().notes().stream()
                .filter(Predicate.not(run.fileWarnings()::contains))
                .toList());
        if (!notes.isEmpty()) {
            document.heading("Notes");
            document.list(notes);
        }
        series.sentences(ScenarioResult::fileWarnings).forEach(remarks::warn);
        document.appendix(page -> {
            page.heading("Tables used");
            page.grid(new Audit(fullest).inputs().grid());
        });
    }

    @Override
    protected void tabulate(Output output, Remarks remarks) {
        if (output.format() != Format.JSON) {
            rows(output);
            series.sentences(run -> new Audit(run).brief()).forEach(remarks::note);
            return;
        }
        JsonEnvelope json = new JsonEnvelope(output);
        json.value("without_data", series.withoutData());
        String before = "";
        json.member("years").print("[");
        for (ScenarioResult run : series.runs()) {
            output.print(before);
            JsonEnvelope year = new JsonEnvelope(output);
            new JsonRecord(run, year).write();
            year.end(false);
            before = ",\n";
        }
        output.print("]");
        rows(json.member("rows"));
        json.end(true);
        series.sentences(ScenarioResult::fileWarnings).forEach(remarks::warn);
    }

    private void rows(Output output) {
        OneTable table = new OneTable(output);
        for (ScenarioResult run : series.runs()) {
            Listing<?> rows = by.isEmpty()
                    ? SectorReport.listing(run)
                    : GroupReport.listing(run, Grouping.by(by).withYear());
            rows.write(table::writer);
        }
    }

    /** Takes the rows of every year under the header of the first. */
    private static final class OneTable {
        private final Output output;
        private @Nullable TableWriter writer;

        OneTable(Output output) {
            this.output = output;
        }

        TableWriter writer(List<Column> columns) {
            writer = writer == null ? output.table(columns) : writer;
            return writer;
        }
    }

    @Override
    protected void remark(Remarks remarks) {
        if (!series.withoutData().isEmpty()) {
            remarks.warn("There are no data for " + Years.describe(series.withoutData())
                    + ", so the series has a gap. 'rumenkit init DIR --year Y --from Y0' adds a year.");
        }
        Map<String, List<String>> partial = new LinkedHashMap<>();
        new SeriesTables(series).substances().forEach((name, trend) -> {
            if (!trend.partialYears().isEmpty()) {
                partial.computeIfAbsent(Years.describe(trend.partialYears()), years -> new ArrayList<>())
                        .add(name);
            }
        });
        partial.forEach((years, names) -> remarks.warn(years + ": The sums of " + Words.list(names)
                + " lack lines that another year has, so their difference from it is no trend."));
        series.sentences(ScenarioResult::warnings).forEach(remarks::warn);
        InventoryReport.noteOtherYears(series.runs(), series.years(), remarks);
        failures(series).forEach(remarks::fail);
    }
}
