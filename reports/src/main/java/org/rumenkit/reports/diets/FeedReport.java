package org.rumenkit.reports.diets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.rumenkit.diet.Feed;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.diet.FeedProperty;
import org.rumenkit.files.FeedFile;
import org.rumenkit.reports.Remarks;
import org.rumenkit.reports.Report;
import org.rumenkit.reports.document.Document;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.TableWriter;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;

/** A feed library, or all values of one feed. Its rows are the table that {@link FeedFile} reads. */
public final class FeedReport extends Report {
    /** Keeps the list within the page. */
    private static final int LONGEST_ALIAS = 20;

    private final List<Feed> feeds;
    private final boolean single;

    private FeedReport(String title, List<Feed> feeds, boolean single) {
        super(title, "");
        this.feeds = feeds;
        this.single = single;
    }

    /** Lists every feed. */
    public static FeedReport of(FeedLibrary library) {
        return new FeedReport("The feed library", library.feeds(), false);
    }

    /**
     * Shows one feed, by its English or Dutch name.
     *
     * @throws BadInputException with the nearest name, if the library lacks this one
     */
    public static FeedReport of(FeedLibrary library, String name) {
        Feed feed = library.find(name)
                .orElseThrow(() -> new BadInputException(Words.quote(name)
                        + library.whyWithheld(name)
                                .map(reason -> " cannot be used. " + reason)
                                .orElseGet(() -> " is not in the feed library; the nearest is "
                                        + Words.quote(library.nearest(name)) + ". 'rumenkit feeds' lists them all.")));
        return new FeedReport(feed.name(), List.of(feed), true);
    }

    @Override
    protected void tabulate(Output output, Remarks remarks) {
        FeedFile.write(feeds, output);
    }

    @Override
    protected void describe(Document document, Remarks remarks) {
        if (single) {
            detail(feeds.get(0), document);
        } else {
            list(document);
        }
    }

    private void list(Document document) {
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
        TableWriter table = document.table(columns);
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
        document.paragraph(
                "Roughages come first. dm is in g/kg fresh weight, the others in g/kg DM. A \"mixed\" analysis is"
                        + " published but for an adjusted value. The library's dry matter and its starch and NDF degradation are assumed."
                        + " 'rumenkit feeds NAME' shows every value of a feed and where it comes from.");
    }

    private static String analysisOrigin(Feed feed) {
        Set<Feed.Origin> origins = EnumSet.noneOf(Feed.Origin.class);
        for (FeedProperty property : FeedProperty.values()) {
            // A zero that no table prints, such as the starch of grass, does not make a published analysis assumed.
            if (property.isRequired()
                    && (feed.get(property) > 0 || !feed.origin(property).isAssumed())) {
                origins.add(feed.origin(property));
            }
        }
        if (origins.size() == 1) {
            return Words.word(origins.iterator().next());
        }
        return origins.contains(Feed.Origin.GIVEN) ? "edited" : "mixed";
    }

    private static void detail(Feed feed, Document document) {
        String source = "Source: " + feed.source();
        document.list(
                feed.aliases().isEmpty()
                        ? List.of(source)
                        : List.of("Also called: " + String.join(", ", feed.aliases()), source));
        TableWriter table = document.table(List.of(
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
