package org.rumenkit.reports.inventory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rumenkit.inventory.Declaration;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.inventory.Substance;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.inventory.totals.ScenarioRunner;
import org.rumenkit.reports.Remarks;
import org.rumenkit.reports.Report;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.document.Grid;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.TableWriter;
import org.rumenkit.tables.messages.BadInputException;

/** The plugins that were found and those that were refused, or one plugin with its options and tables. */
public final class PluginReport extends Report {
    private static final List<String> PARTS = List.of("emits", "needs", "provides", "options", "tables");
    private static final List<String> OF_COLUMN = List.of("column", "role", "unit", "accepts");

    private final Plugins plugins;
    private final @Nullable Declaration chosen;

    private PluginReport(String title, Plugins plugins, @Nullable Declaration chosen) {
        super(title, "");
        this.plugins = plugins;
        this.chosen = chosen;
    }

    /** Lists every plugin. */
    public static PluginReport of(Plugins plugins) {
        return new PluginReport("The plugins of the inventory", plugins, null);
    }

    /**
     * Describes one plugin.
     *
     * @throws BadInputException with the choices, if none has this id
     */
    public static PluginReport of(Plugins plugins, String id) {
        Declaration plugin = ScenarioRunner.of(plugins).declaration(id);
        return new PluginReport(title(plugin), plugins, plugin);
    }

    private static String title(Declaration plugin) {
        return plugin.id() + ": " + plugin.title();
    }

    @Override
    protected void describe(Document document, Remarks remarks) {
        if (chosen != null) {
            detail(chosen, document);
            return;
        }
        plugins.declarations().stream()
                .sorted(Comparator.comparing(plugin -> plugin.id().equals("reporting")))
                .forEach(plugin -> {
                    document.heading(title(plugin));
                    summary(plugin, document);
                });
        plugins.failures()
                .forEach(failure -> document.paragraph("Refused " + failure.plugin() + ": " + failure.reason()));
        document.paragraph("'rumenkit modules ID' describes the options and the columns of the tables.");
    }

    private static void summary(Declaration plugin, Document document) {
        List<String> parts = parts(plugin);
        document.list(IntStream.range(0, parts.size())
                .filter(i -> !parts.get(i).isEmpty())
                .mapToObj(i -> PARTS.get(i) + ": " + parts.get(i))
                .toList());
    }

    private static void detail(Declaration plugin, Document document) {
        summary(plugin, document);
        for (Declaration.Option option : plugin.options()) {
            document.heading("--option " + setting(option) + " (default "
                    + option.choices().get(0) + ")");
            document.paragraph(option.description());
        }
        for (TableSpec table : plugin.tables()) {
            Grid grid = new Grid(OF_COLUMN);
            table.columns().stream()
                    .filter(column -> !List.of("year", "source", "note").contains(column.name()))
                    .forEach(column -> grid.row(cells(table, column)));
            document.paragraph(table.file() + ": " + table.description());
            document.grid(grid);
        }
        if (!plugin.tables().isEmpty()) {
            document.paragraph(
                    "Each table may also have year, source and note. A row without a year holds for every year.");
        }
    }

    @Override
    protected void tabulate(Output output, Remarks remarks) {
        List<List<String>> rows = new ArrayList<>();
        if (chosen != null) {
            for (TableSpec table : chosen.tables()) {
                for (Column column : table.columns()) {
                    rows.add(joined(List.of(chosen.id(), table.file()), cells(table, column), List.of()));
                }
            }
        } else {
            plugins.declarations()
                    .forEach(plugin ->
                            rows.add(joined(List.of(plugin.id(), plugin.title()), parts(plugin), List.of(""))));
            plugins.failures()
                    .forEach(failure -> rows.add(joined(
                            List.of(failure.plugin(), ""),
                            Collections.nCopies(PARTS.size(), ""),
                            List.of(failure.reason()))));
        }
        List<String> names = chosen == null
                ? joined(List.of("module", "title"), PARTS, List.of("refused"))
                : joined(List.of("module", "table"), OF_COLUMN, List.of());
        TableWriter table = output.table(names.stream().map(Column::text).toList());
        for (List<String> row : rows) {
            row.forEach(table::text);
            table.endRow();
        }
    }

    @Override
    protected void remark(Remarks remarks) {
        plugins.failures().forEach(failure -> remarks.fail(failure.message()));
    }

    private static List<String> joined(List<String> first, List<String> middle, List<String> last) {
        return Stream.of(first, middle, last).flatMap(List::stream).toList();
    }

    /** Returns what a plugin declares, in the order of {@link #PARTS}. */
    private static List<String> parts(Declaration plugin) {
        return Stream.of(
                        plugin.emits().stream().map(Substance::label),
                        Stream.concat(
                                plugin.needs().stream()
                                        .map(need -> need.product()
                                                + (need.option().isEmpty() ? "" : " (with " + need.option() + ")")),
                                plugin.uses().stream().map(product -> product + " (if there is one)")),
                        plugin.provides().stream(),
                        plugin.options().stream().map(PluginReport::setting),
                        Stream.concat(
                                plugin.tables().stream().map(TableSpec::file),
                                plugin.ownFiles().stream().map(Declaration.OwnFile::name)))
                .map(names -> names.collect(Collectors.joining(", ")))
                .toList();
    }

    private static String setting(Declaration.Option option) {
        return option.name() + "=" + String.join("|", option.choices());
    }

    private static List<String> cells(TableSpec table, Column column) {
        String role =
                table.keys().contains(column) ? "key" : table.activities().contains(column) ? "activity" : "value";
        String accepts = column.isNumber() ? column.unit("").expectation() : "text";
        return List.of(column.name(), role, column.unit(), accepts + (column.isRequired() ? "" : ", or blank"));
    }
}
