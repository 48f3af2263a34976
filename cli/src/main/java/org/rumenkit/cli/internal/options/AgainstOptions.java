package org.rumenkit.cli.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.inventory.totals.Scenario;
import org.rumenkit.inventory.totals.ScenarioRunner;
import org.rumenkit.tables.messages.BadInputException;
import picocli.CommandLine.Option;

/** The mixin that describes a second run to compare with. What it does not name is as in the first. */
public final class AgainstOptions {
    @Option(names = "--against-year", paramLabel = "Y2", description = "Compare with another year.")
    private @Nullable Integer year;

    @Option(names = "--against-data", paramLabel = "DIR2", description = "Compare with another folder of tables.")
    private @Nullable Path folder;

    @Option(names = "--against-bundled", description = "Compare with the bundled tables.")
    private boolean bundled;

    @Option(
            names = "--against-option",
            paramLabel = "NAME=VALUE",
            description = "Compare with a run that has this option.")
    private List<String> options = new ArrayList<>();

    public boolean isAsked() {
        return year != null || folder != null || bundled || !options.isEmpty();
    }

    public Scenario scenario(Scenario first, ScenarioRunner runner, Console console) {
        if (bundled && folder != null) {
            throw new BadInputException("--against-data and --against-bundled do not go together. Choose one.");
        }
        Scenario second = (year == null ? first : first.withYear(year)).withOptions(runner.options(options));
        if (bundled || folder != null) {
            second = second.withData(folder == null ? null : PluginOptions.named("--against-data", folder));
        }
        console.reads(runner.files(second));
        return second;
    }
}
