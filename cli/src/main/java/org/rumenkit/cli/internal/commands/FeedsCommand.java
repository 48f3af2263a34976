package org.rumenkit.cli.internal.commands;

import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.cli.internal.console.Exit;
import org.rumenkit.cli.internal.options.FeedOptions;
import org.rumenkit.cli.internal.options.OutputOptions;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.reports.diets.FeedReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Shows the feed library. */
@Command(
        description = "List the feed library, or show all values of one feed.",
        footer = {
            "",
            "Examples:",
            "  rumenkit feeds",
            "  rumenkit feeds graskuil",
            "  rumenkit feeds --output my-feeds.csv     (edit it, then pass it to --feeds)"
        })
public final class FeedsCommand implements Subcommand {

    @Parameters(arity = "0..1", paramLabel = "NAME", description = "A feed's name, in English or Dutch.")
    private @Nullable String name;

    @Mixin
    private FeedOptions feedOptions = new FeedOptions();

    @Mixin
    private OutputOptions outputOptions = new OutputOptions();

    @Override
    public Exit run(Console console) {
        FeedLibrary library = feedOptions.library(console);
        return outputOptions.write(name == null ? FeedReport.of(library) : FeedReport.of(library, name), console);
    }
}
