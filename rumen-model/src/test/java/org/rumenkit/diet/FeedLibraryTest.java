package org.rumenkit.diet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rumenkit.diet.FeedProperty.*;
import static org.rumenkit.model.TestDiets.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rumenkit.diet.Feed.Origin;

class FeedLibraryTest {
    private final FeedLibrary library = FeedLibrary.standard();

    private static Feed own(String name, String... aliases) {
        return analysis(240, 15, 150, 450, 50).name(name).aliases(aliases).build();
    }

    @Test
    void everyNameInTheTableMeansItsOwnRow() {
        List<BundledTable.Row> rows = BundledTable.read("feeds.csv");
        assertThat(library.feeds()).hasSameSizeAs(rows).allSatisfy(feed -> {
            assertThat(feed.aliases())
                    .isNotEmpty()
                    .allMatch(alias -> library.get(alias).equals(feed));
        });
    }

    @Test
    void whatIsPublishedIsAColumnWithASourceAndIsNotRescaled() {
        for (BundledTable.Row row : BundledTable.read("feeds.csv")) {
            Feed feed = library.get(row.text("feed"));
            List<FeedProperty> published = Stream.of(FeedProperty.values())
                    .filter(property -> feed.origin(property) == Origin.PUBLISHED)
                    .toList();
            assertThat(published)
                    .as(feed.name())
                    .hasSameSizeAs(row.items("published"))
                    .allMatch(property -> feed.get(property) == row.number(property.column()));
            assertThat(feed.source())
                    .matches(published.isEmpty() ? "assumed" : ".+: .+\\(\\d{4}\\).+; the rest assumed");
        }
    }

    @Test
    void ownFeedsUnderTwoNewNamesOfOneFeedStayApart() {
        Feed peas = own("peas");
        Feed erwten = own("Erwten");
        for (FeedLibrary extended : List.of(
                library.with(List.of(peas, erwten)),
                library.with(List.of(erwten)).with(List.of(peas)))) {
            assertThat(extended.get("peas")).isSameAs(peas);
            assertThat(extended.get("erwten")).isSameAs(erwten);
            assertThat(extended.get("field peas").source())
                    .isEqualTo(library.get("peas").source());
            assertThat(extended.feeds()).extracting(Feed::name).doesNotHaveDuplicates();
        }
    }

    @Test
    void anAliasTakesANewNameButNotAReleasedOne() {
        Feed mix = own("mix", "triticale", "triticale grain", "gerst");
        FeedLibrary extended = library.with(List.of(mix));
        assertThat(extended.get("triticale")).isSameAs(mix);
        assertThat(extended.get("gerst")).isSameAs(library.get("barley"));
        assertThat(extended.feeds()).hasSameSizeAs(library.feeds());
    }

    @Test
    void aChangeToANewFeedReplacesItUnderAllItsNames() {
        Feed changed = library.get("peas").toBuilder().set(STARCH, 450).build();
        FeedLibrary extended = library.with(List.of(changed));
        assertThat(extended.get("erwten")).isSameAs(changed);
        assertThat(extended.yields("erwten")).isFalse();
        assertThat(library.yields("erwten")).isTrue();
    }

    @Test
    void aFormerFeedKeepsWhatTheUserGave() {
        Feed former = FeedLibrary.former(library.get("barley").toBuilder()
                        .set(CRUDE_PROTEIN, 101)
                        .build())
                .orElseThrow();
        assertThat(former.get(CRUDE_PROTEIN)).isEqualTo(101);
        assertThat(former.get(STARCH)).isEqualTo(590);
        assertThat(former.origin(STARCH)).isEqualTo(Origin.ASSUMED);
        assertThat(List.of(library.get("grass silage"), library.get("peas"), own("barley")))
                .allMatch(feed -> FeedLibrary.former(feed).isEmpty());
    }
}
