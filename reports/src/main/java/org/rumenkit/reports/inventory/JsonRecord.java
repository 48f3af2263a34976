package org.rumenkit.reports.inventory;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.rumenkit.inventory.Balance;
import org.rumenkit.inventory.Failure;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Result;
import org.rumenkit.inventory.totals.ScenarioResult;
import org.rumenkit.inventory.totals.WarmingPotentials;
import org.rumenkit.reports.Version;
import org.rumenkit.reports.document.Chart;
import org.rumenkit.reports.document.Listing;
import org.rumenkit.reports.internal.render.JsonEnvelope;
import org.rumenkit.tables.messages.Words;

/** Writes the members of a JSON object that record how a run came about. Its lists are ordinary tables. */
record JsonRecord(ScenarioResult run, JsonEnvelope json) {
    void write() {
        WarmingPotentials warming = run.warming();
        Result result = run.result();
        Map<String, String> provenance = new TreeMap<>(
                Map.of("version", Version.number(), "parameters", Audit.parameters(run), "data", Audit.data(run)));
        if (warming.isChosen()) {
            provenance.put("gwp", warming.set());
        }
        long missing = result.emissions().stream()
                .filter(emission -> emission.figure().isMissing())
                .count();
        json.value("provenance", provenance).value("year", result.year()).value("provisional", result.isProvisional());
        json.value("modules", run.modules().isEmpty() ? null : run.modules()).value("options", result.options());
        json.value("complete", missing == 0 && result.failures().isEmpty()).value("not_estimated", missing);
        json.value("notes", result.notes().stream().map(Words::oneLine).toList());
        json.value("warnings", run.warnings()).value("contradictions", result.contradictions());
        new Listing<>(result.failures())
                .text("plugin", Failure::plugin)
                .text("reason", Failure::reason)
                .write(json.member("failures")::table);
        new Audit(run)
                .inputs()
                .text("rows_used", input -> ranges(result.rowsUsed(input.name())))
                .write(json.member("inputs")::table);
        new Listing<>(result.balances())
                .text("name", Balance::name)
                .text("category", Balance::category)
                .number("in", balance -> Figure.sum(balance.inputs()).value())
                .number("out", balance -> Figure.sum(balance.outputs()).value())
                .text(
                        "unit",
                        balance -> balance.inputs().stream()
                                .map(Figure::unit)
                                .findFirst()
                                .orElse(""))
                .number("gap", Balance::gap)
                .write(json.member("balances")::table);
        new Listing<>(NitrogenLinks.of(result))
                .text("from", Chart.Link::from)
                .text("to", Chart.Link::to)
                .number("kg_n", Chart.Link::value)
                .write(json.member("nitrogen_flow")::table);
    }

    /** Writes rising numbers as {@code 2-5 8}. */
    private static String ranges(List<Integer> rows) {
        StringJoiner ranges = new StringJoiner(" ");
        int first = 0;
        for (int i = 0; i < rows.size(); i++) {
            if (i + 1 == rows.size() || rows.get(i + 1) != rows.get(i) + 1) {
                ranges.add(first == i ? String.valueOf(rows.get(i)) : rows.get(first) + "-" + rows.get(i));
                first = i + 1;
            }
        }
        return ranges.toString();
    }
}
