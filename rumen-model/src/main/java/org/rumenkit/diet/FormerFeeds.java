package org.rumenkit.diet;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rumenkit.diet.Feed.Origin;

/** The assumed values of release 0.1 that published ones have replaced. {@code feeds-0.1.csv} is read on first use. */
final class FormerFeeds {
    private static final Map<String, Feed> BY_NAME = read();

    private FormerFeeds() {}

    private static Map<String, Feed> read() {
        Map<String, Feed> feeds = new HashMap<>();
        for (BundledTable.Row row : BundledTable.read("feeds-0.1.csv")) {
            Feed.Builder feed =
                    FeedLibrary.standard().get(row.text("feed")).toBuilder().source("assumed");
            for (FeedProperty property : FeedProperty.ALL) {
                if (row.cells().containsKey(property.column())) {
                    feed.set(property, row.number(property.column()), Origin.ASSUMED);
                }
            }
            feeds.put(row.text("feed"), feed.build());
        }
        return feeds;
    }

    /** See {@link FeedLibrary#former}. */
    static Optional<Feed> of(Feed feed) {
        Feed released = BY_NAME.get(feed.name());
        if (released == null
                || Stream.of(FeedProperty.ALL).noneMatch(property -> feed.origin(property) == Origin.PUBLISHED)) {
            return Optional.empty();
        }
        Feed.Builder former = released.toBuilder().aliases(feed.aliases().toArray(new String[0]));
        for (FeedProperty property : FeedProperty.ALL) {
            if (feed.origin(property) == Origin.GIVEN) {
                former.set(property, feed.get(property)).source(feed.source());
            }
        }
        try {
            return Optional.of(former.build());
        } catch (InvalidInputException fitsOnlyThePresentValues) {
            return Optional.empty();
        }
    }
}
