package org.rumenkit.cli.internal.inventory;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.messages.BadInputException;
import picocli.CommandLine.Option;

/** The mixin that describes a second run to compare with. What it does not name is as in the first. */
final class AgainstOptions {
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

    boolean isAsked() {
        return year != null || folder != null || bundled || !options.isEmpty();
    }

    Scenario scenario(Scenario first, Calculator calculator) {
        if (bundled && folder != null) {
            throw new BadInputException("--against-data and --against-bundled do not go together. Choose one.");
        }
        Map<String, String> merged = new TreeMap<>(first.options());
        merged.putAll(calculator.options(options));
        Path data = folder != null ? PluginOptions.named("--against-data", folder) : first.folder();
        return new Scenario(
                year == null ? first.year() : year, first.provisional() && year == null, bundled ? null : data, merged);
    }
}
