package org.rumenkit.cli.internal.parameters;

import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.command.Console;
import org.rumenkit.cli.internal.command.Exit;
import org.rumenkit.cli.internal.command.OutputOptions;
import org.rumenkit.cli.internal.command.Subcommand;
import org.rumenkit.cli.internal.text.Text;
import org.rumenkit.model.Parameter;
import org.rumenkit.tables.Format;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.messages.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Shows a parameter set. */
@Command(
        description = "List the model's parameters with their units, bounds and sources.",
        footer = {
            "",
            "Examples:",
            "  rumenkit parameters",
            "  rumenkit parameters --output mine.csv     (edit it, then pass it to --parameters)",
            "  rumenkit parameters mine.csv              (check it, and see every value that it gives)"
        })
public final class ParametersCommand implements Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "SET_OR_FILE",
            description = "A bundled set or a parameter file. Without it, the default set.")
    private @Nullable String choice;

    @Mixin
    private OutputOptions outputOptions = new OutputOptions();

    @Override
    public Exit run(Console console) {
        ParameterFile file = ParameterOptions.find(choice, console);
        try (Output output = outputOptions.open(console)) {
            if (output.format() == Format.TABLE) {
                output.print(describe(file));
            } else {
                file.write(output);
            }
            output.commit();
        }
        return Exit.SUCCESS;
    }

    /** Meanings and sources are too long for columns, so they stand under each parameter's line. */
    private static String describe(ParameterFile file) {
        int width = file.set().parameters().stream()
                .mapToInt(parameter -> parameter.name().length())
                .max()
                .orElse(0);
        StringBuilder text =
                new StringBuilder("Parameter set " + Words.oneLine(file.set().name()) + "\n\n");
        text.append(line(Text.left("parameter", width), "value", "unit", "bounds", "status"));
        for (Parameter parameter : file.set().parameters()) {
            text.append(line(
                    Text.left(parameter.name(), width),
                    Words.number(parameter.value()),
                    parameter.unit(),
                    Words.number(parameter.minimum()) + " to " + Words.number(parameter.maximum()),
                    Words.word(parameter.status())));
            text.append(Text.wrap(parameter.meaning(), 4, 4));
            Double error = file.standardErrors().get(parameter.name());
            if (error != null) {
                text.append(Text.wrap("Standard error: " + Words.number(error), 4, 6));
            }
            if (!parameter.source().isEmpty()) {
                text.append(Text.wrap("Source: " + parameter.source(), 4, 6));
            }
        }
        String bundled = String.join(", ", ParameterOptions.bundledNames());
        return text + "\nBundled sets, the default first: " + bundled + ".\n";
    }

    private static String line(String name, String value, String unit, String bounds, String status) {
        return name + " " + Text.right(value, 10) + "  " + Text.left(unit, 18) + " " + Text.left(bounds, 20) + " "
                + status + "\n";
    }
}
