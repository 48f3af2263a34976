package org.rumenkit.diet;

import java.util.ArrayList;
import java.util.List;
import org.rumenkit.diet.Feed.Origin;

/** The bundled feeds of {@code feeds.csv}. A value is assumed unless the row's cell {@code published} names it. */
final class StandardFeeds {
    private StandardFeeds() {}

    static List<Feed> all() {
        List<Feed> feeds = new ArrayList<>();
        for (BundledTable.Row row : BundledTable.read("feeds.csv")) {
            Feed.Builder feed = Feed.builder(row.text("feed"))
                    .aliases(row.items("aliases").toArray(new String[0]))
                    .source(row.text("source"))
                    .recent(!row.text("since").equals("0.1"));
            List<String> published = row.items("published");
            for (FeedProperty property : FeedProperty.ALL) {
                Origin origin = published.contains(property.column()) ? Origin.PUBLISHED : Origin.ASSUMED;
                feed.set(property, row.number(property.column()), origin);
            }
            feeds.add(feed.build());
        }
        return feeds;
    }
}
