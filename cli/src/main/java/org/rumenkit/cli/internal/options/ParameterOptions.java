package org.rumenkit.cli.internal.options;

import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.files.ParameterFile;
import org.rumenkit.model.RumenModel;
import picocli.CommandLine.Option;

/** The mixin for --parameters. */
public final class ParameterOptions {
    @Option(
            names = "--parameters",
            paramLabel = "SET_OR_FILE",
            description = "A bundled parameter set, or a parameter file. See 'rumenkit parameters'.")
    private @Nullable String choice;

    /** Returns the model with the set that was asked for, or with the default. */
    public RumenModel model(Console console) {
        return choice == null
                ? RumenModel.standard()
                : RumenModel.standard()
                        .withParameters(ParameterFile.find(choice, console::source, console::warn)
                                .set());
    }
}
