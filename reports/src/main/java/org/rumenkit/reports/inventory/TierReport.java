package org.rumenkit.reports.inventory;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.rumenkit.inventory.Entry;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Stage;
import org.rumenkit.inventory.Substance;
import org.rumenkit.inventory.guidelines.IpccChoice;
import org.rumenkit.inventory.totals.Dimension;
import org.rumenkit.inventory.totals.InventoryLine;
import org.rumenkit.inventory.totals.ScenarioResult;
import org.rumenkit.inventory.totals.Total;
import org.rumenkit.ipcc.Guidelines;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.document.Grid;
import org.rumenkit.reports.document.Listing;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;

/** Enteric CH4 by each tier that can be computed, beside the figure of the inventory. */
final class TierReport extends InventoryReport {
    private final List<Entry> entries;
    private final List<String> tiers;
    private final List<InventoryLine> lines;

    TierReport(ScenarioResult run) {
        super(
                "Enteric CH4 of " + run.scenario().title() + " by tier, in "
                        + MassScale.fitting(enteric(run)).unit(),
                run);
        entries = run.result().product("enteric-tiers");
        if (entries.isEmpty() && run.result().failures().isEmpty()) {
            throw new BadInputException(
                    "--tiers has nothing to show. It needs enteric-ch4 among the --modules, and animal numbers for "
                            + run.scenario().year() + ".");
        }
        tiers = entries.stream()
                .map(entry -> entry.label("tier"))
                .distinct()
                .sorted()
                .toList();
        lines = enteric(run);
    }

    private static List<InventoryLine> enteric(ScenarioResult run) {
        return run.total(Substance.CH4).lines().stream()
                .filter(line -> line.failed() || line.get(Dimension.STAGE).equals(Words.word(Stage.ENTERIC)))
                .toList();
    }

    @Override
    void rows(Output output) {
        Listing<String> table = new Listing<>(InventoryLine.distinct(lines, Dimension.CATEGORY))
                .number("year", 0, category -> run.scenario().year())
                .text("category", category -> category);
        tiers.forEach(
                tier -> table.number(heading(tier).replace(' ', '_') + "_kg", category -> kilograms(category, tier)));
        table.number("kg", category -> used(category).kilograms())
                .text("method", this::method)
                .text("note", category -> used(category).note())
                .write(output::table);
    }

    @Override
    void figures(Document document, Audit audit) {
        MassScale scale = MassScale.fitting(lines);
        List<String> headings = new ArrayList<>(List.of("category"));
        tiers.forEach(tier -> headings.add(heading(tier)));
        headings.addAll(List.of("used ", "method"));
        Grid grid = new Grid(headings);
        for (String category : InventoryLine.distinct(lines, Dimension.CATEGORY)) {
            List<String> cells = new ArrayList<>(List.of(category));
            tiers.forEach(tier -> cells.add(scale.show(kilograms(category, tier))));
            cells.addAll(List.of(scale.show(used(category)), method(category)));
            grid.row(cells);
        }
        document.grid(grid.note("-: the data do not allow this tier.").note(basis()));
        audit.compact(List.of(), document);
    }

    private String basis() {
        String guidelines = run.result().options().getOrDefault(IpccChoice.OPTION, "");
        return Guidelines.named(guidelines).isPresent()
                ? "Tier 1 and 2 are those of IPCC " + guidelines + ", and Tier 3 is the rumen model."
                : "Tier 1 and 2 are the Dutch ones, after IPCC 1996. For today's, add --option guidelines=2019.";
    }

    private static String heading(String tier) {
        return tier.matches("\\d+") ? "tier " + tier : tier.toLowerCase(Locale.ROOT);
    }

    private Total used(String category) {
        return run.total(Substance.CH4.label(), InventoryLine.where(lines, Dimension.CATEGORY, category));
    }

    private String method(String category) {
        return String.join("; ", InventoryLine.distinct(used(category).lines(), Dimension.METHOD));
    }

    /** The tiers differ in their regions, so only the country can be compared. */
    private double kilograms(String category, String tier) {
        List<Entry> regions = entries.stream()
                .filter(entry -> entry.label("category").equals(category)
                        && entry.label("tier").equals(tier))
                .toList();
        List<Entry> country = regions.stream()
                .filter(entry -> entry.label("region").equals("NL"))
                .toList();
        Figure sum = Figure.sum((country.isEmpty() ? regions : country)
                .stream().map(Entry::figure).toList());
        return regions.isEmpty() || sum.isMissing() ? Double.NaN : sum.value();
    }
}
