package org.rumenkit.cli.internal.commands;

import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.cli.internal.console.Exit;
import org.rumenkit.cli.internal.options.OutputOptions;
import org.rumenkit.files.ParameterFile;
import org.rumenkit.model.ParameterSet;
import org.rumenkit.reports.diets.ParameterReport;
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
        String set = choice == null ? ParameterSet.standard().name() : choice;
        return outputOptions.write(
                ParameterReport.of(ParameterFile.find(set, console::source, console::warn)), console);
    }
}
