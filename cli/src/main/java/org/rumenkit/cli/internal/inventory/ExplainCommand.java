package org.rumenkit.cli.internal.inventory;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.command.Console;
import org.rumenkit.cli.internal.command.Exit;
import org.rumenkit.cli.internal.command.OutputOptions;
import org.rumenkit.cli.internal.command.Results;
import org.rumenkit.cli.internal.command.Subcommand;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Traces a figure of the inventory to its sources. */
@Command(
        description = "Trace a figure of the inventory to its formula, inputs and source tables.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "Names need not be exact: letter case does not count, and the start of a word will do.",
            "",
            "Examples:",
            "  rumenkit explain --year 2012 --category \"dairy cows\"",
            "  rumenkit explain --year 2012 --category \"dairy cows\" --stage enteric --region NW",
            "  rumenkit explain --year 2012 --category broilers --substance NH3 --line 1 --depth 2"
        })
public final class ExplainCommand implements Subcommand {
    private final Map<Field, String> filters = new EnumMap<>(Field.class);

    @Option(names = "--line", paramLabel = "N", description = "Of several lines that match, the Nth.")
    private @Nullable Integer number;

    @Option(names = "--depth", paramLabel = "N", description = "Show only so many levels of inputs.")
    private int depth = Integer.MAX_VALUE;

    @Mixin
    private RunOptions runOptions = new RunOptions();

    @Mixin
    private OutputOptions outputOptions = new OutputOptions();

    @Option(names = "--substance", paramLabel = "NAME", description = "Such as CH4, NH3 or PM10.")
    void substance(String name) {
        filters.put(Field.SUBSTANCE, name);
    }

    @Option(names = "--category", paramLabel = "NAME", description = "An animal category or another source.")
    void category(String name) {
        filters.put(Field.CATEGORY, name);
    }

    @Option(names = "--group", paramLabel = "NAME", description = "Such as cattle or pigs.")
    void group(String name) {
        filters.put(Field.GROUP, name);
    }

    @Option(names = "--stage", paramLabel = "NAME", description = "Such as enteric, housing or application.")
    void stage(String name) {
        filters.put(Field.STAGE, name);
    }

    @Option(names = "--detail", paramLabel = "NAME", description = "Such as slurry or solid.")
    void detail(String name) {
        filters.put(Field.DETAIL, name);
    }

    @Option(names = "--region", paramLabel = "NAME", description = "Such as NW, ZO or NL.")
    void region(String name) {
        filters.put(Field.REGION, name);
    }

    @Option(names = "--sector", paramLabel = "NAME", description = "agriculture or other.")
    void sector(String name) {
        filters.put(Field.SECTOR, name);
    }

    @Option(names = "--module", paramLabel = "ID", description = "The plugin that emits the line.")
    void module(String name) {
        filters.put(Field.MODULE, name);
    }

    @Option(names = "--code", paramLabel = "CODE", description = "A CRF or NFR code.")
    void code(String name) {
        filters.put(Field.CODE, name);
    }

    @Override
    public Exit run(Console console) {
        if (depth < 0) {
            throw new BadInputException("--depth is " + depth + ". Give 0 or more.");
        }
        Calculator calculator = runOptions.calculator(console);
        Calculation run = calculator.run(runOptions.scenario(calculator), false);
        List<Line> lines;
        try {
            lines = pick(run.lines().stream().filter(line -> !line.failed()).toList());
        } catch (BadInputException e) {
            if (run.result().failures().isEmpty()) {
                throw e;
            }
            // The line may be one of the plugin that failed.
            console.error(e.getMessage());
            return PluginOptions.report(run.result().failures(), console);
        }
        View view = new TraceView(run, lines, depth);
        return new Publisher(List.of(run), Warming.NONE, Results.plain(console, outputOptions.open(console)), console)
                .publish(view, audit -> Blocks.of("\n" + audit.settings()));
    }

    private List<Line> pick(List<Line> all) {
        if (all.isEmpty()) {
            throw new BadInputException("The plugins that ran emit nothing. Choose other --modules.");
        }
        List<Line> lines = all;
        List<String> applied = new ArrayList<>();
        for (Map.Entry<Field, String> filter : filters.entrySet()) {
            Field field = filter.getKey();
            List<String> names =
                    Choices.some(field.word() + " of this inventory", filter.getValue(), Line.distinct(all, field));
            List<Line> left = lines.stream()
                    .filter(line -> names.contains(line.get(field)))
                    .toList();
            String asked = "--" + field.word() + " " + Words.quote(filter.getValue());
            if (left.isEmpty()) {
                List<String> present =
                        Line.distinct(lines, field).stream().map(Words::quote).toList();
                throw new BadInputException("No line with " + Words.list(applied) + " has " + asked + ". Use one of: "
                        + String.join(", ", present) + ".");
            }
            applied.add(asked);
            lines = left;
        }
        if (number != null && (number < 1 || number > lines.size())) {
            throw new BadInputException("--line is " + number + ". Give a number from 1 to " + lines.size() + ".");
        }
        return number == null ? lines : List.of(lines.get(number - 1));
    }
}
