package org.rumenkit.cli.internal.inventory;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.rumenkit.inventory.Entry;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Stage;
import org.rumenkit.inventory.Substance;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.TableWriter;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;

/** Enteric CH4 by each tier that can be computed, beside the figure of the inventory. */
final class TierView implements View {
    private static final String PRODUCT = "enteric-tiers";

    private final Calculation run;
    private final List<Entry> entries;
    private final List<String> tiers;
    private final List<Line> lines;

    TierView(Calculation run) {
        this.run = run;
        entries = run.result().product(PRODUCT);
        if (entries.isEmpty() && run.result().failures().isEmpty()) {
            throw new BadInputException("--tiers has nothing to show. It needs enteric-ch4 among the --modules, and"
                    + " animal numbers for " + run.scenario().year() + ".");
        }
        tiers = entries.stream()
                .map(entry -> entry.label("tier"))
                .distinct()
                .sorted()
                .toList();
        lines = Line.where(run.lines(), Field.SUBSTANCE, Substance.CH4.label()).stream()
                .filter(line -> line.failed() || line.get(Field.STAGE).equals(Words.word(Stage.ENTERIC)))
                .toList();
    }

    @Override
    public void rows(Output output) {
        List<Column> columns = new ArrayList<>(List.of(Field.YEAR.column(), Field.CATEGORY.column()));
        tiers.forEach(tier -> columns.add(Column.number(heading(tier).replace(' ', '_') + "_kg")));
        columns.addAll(List.of(Column.number("kg"), Field.METHOD.column(), Column.text("note")));
        TableWriter table = output.table(columns);
        for (String category : Line.distinct(lines, Field.CATEGORY)) {
            table.number(run.scenario().year()).text(category);
            tiers.forEach(tier -> table.number(kilograms(category, tier)));
            Total used = used(category);
            table.number(used.kilograms()).text(method(used)).text(used.note()).endRow();
        }
    }

    @Override
    public Blocks text() {
        Scale scale = Scale.fitting(lines);
        List<String> headings = new ArrayList<>(List.of("category"));
        tiers.forEach(tier -> headings.add(heading(tier)));
        headings.addAll(List.of("used ", "method"));
        Grid grid = new Grid(headings, 1, headings.size() - 1);
        for (String category : Line.distinct(lines, Field.CATEGORY)) {
            List<String> cells = new ArrayList<>(List.of(category));
            tiers.forEach(tier -> cells.add(scale.show(kilograms(category, tier))));
            cells.addAll(List.of(used(category).shown(scale), method(used(category))));
            grid.add(cells);
        }
        return Blocks.of("Enteric CH4 of " + run.scenario().title() + " by tier, in " + scale.unit() + "\n\n")
                .add(grid)
                .add("-: the data do not allow this tier.\n");
    }

    private static String heading(String tier) {
        return tier.matches("\\d+") ? "tier " + tier : tier.toLowerCase(Locale.ROOT);
    }

    private Total used(String category) {
        return run.total(Substance.CH4.label(), Line.where(lines, Field.CATEGORY, category), Warming.NONE);
    }

    private static String method(Total total) {
        return String.join("; ", Line.distinct(total.lines(), Field.METHOD));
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
