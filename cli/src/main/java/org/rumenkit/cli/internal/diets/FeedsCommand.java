package org.rumenkit.cli.internal.diets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.command.Console;
import org.rumenkit.cli.internal.command.Exit;
import org.rumenkit.cli.internal.command.OutputOptions;
import org.rumenkit.cli.internal.command.Subcommand;
import org.rumenkit.cli.internal.text.Text;
import org.rumenkit.diet.Feed;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.diet.FeedProperty;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Format;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.TableWriter;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;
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
    /** Keeps the list within the page. */
    private static final int LONGEST_ALIAS = 20;

    @Parameters(arity = "0..1", paramLabel = "NAME", description = "A feed's name, in English or Dutch.")
    private @Nullable String name;

    @Mixin
    private FeedOptions feedOptions = new FeedOptions();

    @Mixin
    private OutputOptions outputOptions = new OutputOptions();

    @Override
    public Exit run(Console console) {
        FeedLibrary library = feedOptions.library(console);
        List<Feed> feeds = name == null ? library.feeds() : List.of(find(library, name));
        try (Output output = outputOptions.open(console)) {
            if (output.format() != Format.TABLE) {
                FeedFile.write(feeds, output);
            } else if (name == null) {
                list(feeds, output);
            } else {
                describe(feeds.get(0), output);
            }
            output.commit();
        }
        return Exit.SUCCESS;
    }

    private static Feed find(FeedLibrary library, String name) {
        return library.find(name)
                .orElseThrow(
                        () -> new BadInputException(Words.quote(name) + " is not in the feed library; the nearest is "
                                + Words.quote(library.nearest(name)) + ". 'rumenkit feeds' lists them all."));
    }

    private static void list(List<Feed> feeds, Output output) {
        List<FeedProperty> shown = new ArrayList<>();
        List<Column> columns = new ArrayList<>(List.of(Column.text("feed"), Column.text("also called")));
        for (FeedProperty property : FeedProperty.values()) {
            if (property.isRequired() || property == FeedProperty.DRY_MATTER) {
                shown.add(property);
                columns.add(
                        Column.number(property.column().replace("_g_kg", "")).decimals(0));
            }
        }
        columns.add(Column.text("analysis"));
        TableWriter table = output.table(columns);
        Comparator<Feed> order = Comparator.comparing((Feed feed) -> feed.get(FeedProperty.ROUGHAGE) == 0)
                .thenComparing(Feed::name, String.CASE_INSENSITIVE_ORDER);
        for (Feed feed : feeds.stream().sorted(order).toList()) {
            table.text(feed.name())
                    .text(feed.aliases().stream()
                            .filter(alias -> alias.length() <= LONGEST_ALIAS)
                            .findFirst()
                            .orElse(""));
            shown.forEach(property -> table.number(feed.find(property).orElse(Double.NaN)));
            table.text(analysisOrigin(feed)).endRow();
        }
        output.print("""

                Roughages come first. dm is in g/kg fresh weight, the others in g/kg DM. A "mixed" analysis is
                published but for an adjusted value. The library's dry matter and its starch and NDF degradation
                are assumed. 'rumenkit feeds NAME' shows every value of a feed and where it comes from.
                """);
    }

    private static String analysisOrigin(Feed feed) {
        Set<Feed.Origin> origins = EnumSet.noneOf(Feed.Origin.class);
        for (FeedProperty property : FeedProperty.values()) {
            // A zero that no table prints, such as the starch of grass, does not make a published analysis assumed.
            if (property.isRequired() && (feed.get(property) > 0 || !FeedFile.isAssumed(feed, property))) {
                origins.add(feed.origin(property));
            }
        }
        if (origins.size() == 1) {
            return Words.word(origins.iterator().next());
        }
        return origins.contains(Feed.Origin.GIVEN) ? "edited" : "mixed";
    }

    private static void describe(Feed feed, Output output) {
        output.print(Text.wrap(feed.name(), 0, 2));
        if (!feed.aliases().isEmpty()) {
            output.print(Text.wrap("Also called: " + String.join(", ", feed.aliases()), 0, 2));
        }
        output.print(Text.wrap("Source: " + feed.source(), 0, 2) + "\n");
        TableWriter table = output.table(List.of(
                Column.text("property"),
                Column.number("value"),
                Column.text("unit"),
                Column.text("origin"),
                Column.text("column")));
        for (FeedProperty property : FeedProperty.values()) {
            table.text(property.label())
                    .number(feed.find(property).orElse(Double.NaN))
                    .text(property.unit())
                    .text(feed.find(property).isEmpty() ? "" : Words.word(feed.origin(property)))
                    .text(property.column())
                    .endRow();
        }
    }
}
