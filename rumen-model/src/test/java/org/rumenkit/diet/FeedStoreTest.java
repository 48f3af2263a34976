package org.rumenkit.diet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FeedStoreTest {
    @Test
    void everyFeedComesBackAsItWentIn() {
        Feed barley = FeedLibrary.standard().get("barley");
        List<Feed> feeds = new ArrayList<>(FeedLibrary.standard().feeds());
        for (int i = 0; i < 3_000; i++) {
            feeds.add(barley.toBuilder().set(FeedProperty.ASH, 15 + i / 300.0).build());
        }
        double filling = barley.get(FeedProperty.SUGAR) + 1004 - barley.analysedTotal();
        feeds.add(barley.toBuilder().set(FeedProperty.SUGAR, filling).build());
        feeds.add(barley.toBuilder()
                .set(FeedProperty.NDF, barley.get(FeedProperty.NDF))
                .build());
        feeds.add(barley.toBuilder().source("our laboratory").build());
        feeds.add(barley.toBuilder().aliases("grain").build());
        feeds.add(barley);

        FeedStore store = new FeedStore();
        List<Integer> keys = feeds.stream().map(store::add).toList();

        for (int i = 0; i < feeds.size(); i++) {
            assertThat(contents(store.get(keys.get(i)))).isEqualTo(contents(feeds.get(i)));
        }
    }

    private static List<Object> contents(Feed feed) {
        List<Object> contents = new ArrayList<>(
                List.of(feed.name(), feed.aliases(), feed.source(), feed.isRecent(), feed.analysedTotal()));
        for (FeedProperty property : FeedProperty.values()) {
            contents.add(List.of(feed.find(property), feed.origin(property)));
        }
        return contents;
    }
}
