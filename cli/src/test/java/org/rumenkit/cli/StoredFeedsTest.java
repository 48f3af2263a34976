package org.rumenkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.rumenkit.diet.FeedProperty.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.Feed;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.diet.FeedProperty;
import org.rumenkit.factors.DairyData;
import org.rumenkit.files.DietFiles;
import org.rumenkit.files.FeedFile;
import org.rumenkit.tables.TableException;
import org.rumenkit.tables.TableSource;

/** The feeds of tables that release 0.1 accepted, whatever names and values the library has gained since. */
class StoredFeedsTest {
    private static final Path STORED = Path.of("src", "test", "resources", "release-0.1");
    private static final String ANALYSIS = "ash_g_kg,cp_g_kg,fat_g_kg,ndf_g_kg,starch_g_kg,sugar_g_kg";
    private static final FeedLibrary STANDARD = FeedLibrary.standard();

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private static TableSource stored(String file) {
        return TableSource.file(STORED.resolve(file));
    }

    private static TableSource text(String table) {
        return TableSource.text("table", table);
    }

    private FeedLibrary library(TableSource feeds) {
        return FeedFile.read(feeds, STANDARD, warnings::add);
    }

    private List<Feed> eaten(TableSource diets, FeedLibrary library) {
        return feedsOf(DietFiles.read(diets, library, warnings::add).stream());
    }

    private static List<Feed> feedsOf(Stream<Diet> diets) {
        return diets.flatMap(diet -> diet.portions().stream())
                .map(Diet.Portion::feed)
                .toList();
    }

    /** Reads one row of a diet table, which hay makes up to a ration. */
    private Feed row(String columns, String cells, FeedLibrary library) {
        String blanks = ",".repeat(columns.split(",", -1).length);
        return eaten(text("dmi_kg_d,feed," + columns + "\n1," + cells + "\n15,hay" + blanks + "\n"), library)
                .get(0);
    }

    private List<Feed> dairy(String feeds, String first, String second) {
        Run.file(folder, "dairy-herds.csv", "year,region,cows,dmi_kg_yr\n2012,A,1,7000\n");
        Run.file(
                folder,
                "dairy-rations.csv",
                "year,region,feed,share_pct\n2012,A," + first + ",50\n2012,A," + second + ",50\n");
        Run.file(folder, "dairy-feeds.csv", feeds);
        return feedsOf(DairyData.read(folder, warnings::add).herds(2012).get(0).diet().stream());
    }

    private static void assertTwoOwnFeeds(List<Feed> feeds) {
        assertThat(feeds).extracting(Feed::name).containsExactly("peas", "erwten");
        assertThat(feeds).extracting(feed -> feed.get(CRUDE_PROTEIN)).containsExactly(240.0, 225.0);
        assertThat(feeds).allMatch(feed -> feed.origin(STARCH_RATE) == Feed.Origin.DEFAULT);
        assertThat(feeds.get(0).get(ROUGHAGE)).isEqualTo(65);
    }

    @Test
    void aWholeAnalysisUnderANewNameIsTheUsersOwnInADietTable() {
        String diets = "feed,dmi_kg_d," + ANALYSIS + "\npeas,9,34,240,15,150,470,55\nerwten,9,32,225,14,140,500,50\n";
        assertTwoOwnFeeds(eaten(text(diets), STANDARD));
        assertThat(warnings).singleElement().asString().contains("\"peas\" and \"erwten\"", "Give roughage_pct");
    }

    @Test
    void aWholeAnalysisUnderANewNameIsTheUsersOwnInTheDairyData() {
        String feeds = "feed," + ANALYSIS + ",cp_without_ammonia_g_kg\n"
                + "peas,34,240,15,150,470,55,\nerwten,32,,14,140,500,50,225\n";
        assertTwoOwnFeeds(dairy(feeds, "Peas", "erwten"));
        assertThat(warnings).singleElement().asString().contains("dairy-feeds.csv", "Give roughage_pct");
    }

    @Test
    void ownFeedsAndAliasesKeepTheirMeaningInAFeedFile() {
        List<Feed> feeds = eaten(stored("own-diets.csv"), library(stored("own-feeds.csv")));
        assertThat(feeds.subList(0, 4))
                .extracting(Feed::name)
                .containsExactly("first cut", "home-grown beans", "rye", "first cut");
        assertTwoOwnFeeds(feeds.subList(4, 6));
        assertThat(warnings).singleElement().asString().contains("\"peas\"").doesNotContain("erwten");
    }

    @Test
    void aLibraryThatGaveUpNamesReadsBackUnchanged() {
        Run written = Run.of(
                "feeds",
                "--format=csv",
                "--feeds",
                STORED.resolve("own-feeds.csv").toString());
        assertThat(written.rows()).extracting(row -> row.get("feed")).contains("peas", "erwten", "voererwten");
        assertThat(Run.withInput(written.out(), "feeds", "--format=csv", "--feeds=-")
                        .out())
                .isEqualTo(written.out());
    }

    @Test
    void someCellsUnderANewNameOverrideTheLibrary() {
        String feeds = "feed,cp_g_kg\nerwten,230\n";
        assertThat(List.of(
                        row("cp_g_kg", "erwten,230", STANDARD),
                        library(text(feeds)).get("peas"),
                        dairy(feeds, "peas", "hay").get(0)))
                .allSatisfy(feed -> {
                    assertThat(feed.get(CRUDE_PROTEIN)).isEqualTo(230);
                    assertThat(feed.origin(STARCH)).isEqualTo(Feed.Origin.PUBLISHED);
                });
        assertThat(warnings).isEmpty();
    }

    @Test
    void anAliasOfAReleasedFeedMayBeANewName() {
        FeedLibrary library = library(text("feed,aliases,cp_g_kg\nrogge,,100\nwheat,rye,\n"));
        assertThat(library.get("rye").name()).isEqualTo("wheat");
        assertThat(library.get("rye grain").get(CRUDE_PROTEIN)).isEqualTo(100);
    }

    @Test
    void aRowThatFitsOnlyTheReleasedValuesTakesThose() {
        String feeds = "feed,starch_g_kg,cp_g_kg\nbarley,630,98\n";
        assertThat(List.of(
                        row("starch_g_kg", "barley,630", library(text("feed,cp_g_kg\nbarley,98\n"))),
                        library(text(feeds)).get("gerst")))
                .extracting(feed -> List.of(feed.get(STARCH), feed.get(CRUDE_PROTEIN), feed.get(NDF)))
                .containsOnly(List.of(630.0, 98.0, 200.0));
        Feed linseed = dairy("feed,fat_g_kg\nlinseed,430\n", "linseed", "hay").get(0);
        assertThat(List.of(linseed.get(FAT), linseed.get(NDF))).containsExactly(430.0, 230.0);
        assertThat(warnings).hasSize(3).allMatch(warning -> warning.contains("values of release 0.1"));
    }

    @Test
    void theStoredOverridesKeepTheirValues() {
        List<Feed> feeds = eaten(stored("library-diets.csv"), STANDARD);
        // With the released values this barley sums to 1,001 g/kg.
        assertThat(feeds.get(4).get(STARCH)).isCloseTo(615 / 1.001, within(1e-9));
        assertThat(feeds.get(5).origin(STARCH)).isEqualTo(Feed.Origin.PUBLISHED);
        assertThat(feeds.get(7).get(NDF)).isEqualTo(520);
        assertThat(warnings).singleElement().asString().contains("for \"barley\" do not fit");
    }

    @Test
    void newValuesTripNeitherTheTenfoldCheckNorTheProteinSum() {
        assertThat(row("ndf_g_kg", "linseed,200", STANDARD).origin(FAT)).isEqualTo(Feed.Origin.PUBLISHED);
        assertThat(row("ndf_g_kg", "linseed,50", STANDARD).get(FAT)).isEqualTo(400);
        assertThat(row("cp_washable_pct", "wheat,90", STANDARD).get(PROTEIN_UNDEGRADABLE))
                .isEqualTo(4);
    }

    @Test
    void theDairyDataStillRescaleWhatWasALittleTooHigh() {
        Feed barley = dairy("feed,starch_g_kg\nbarley,630\n", "barley", "hay").get(0);
        assertThat(barley.get(STARCH)).isCloseTo(630 / 1.016, within(1e-9));
    }

    @Test
    void whatFitsNeitherIsStillRefused() {
        assertThatThrownBy(() -> row("starch_g_kg", "barley,700", STANDARD))
                .isInstanceOf(TableException.class)
                .hasMessageContaining("sums to 1104");
        assertThatThrownBy(() -> row("starch_g_kg", "barley,59", STANDARD)).hasMessageContaining("percentage");
        assertThatThrownBy(() -> row(ANALYSIS, "barley,30,120,25,330,600,30", STANDARD))
                .hasMessageContaining("sums to 1135");
    }

    @Test
    void theReleasedLibraryGivesTheReleasedValuesAndOrigins() throws IOException {
        List<CSVRecord> released = new Run(0, Files.readString(STORED.resolve("library.csv")), "").rows();
        Run run = Run.of(
                "feeds",
                "--format=csv",
                "--feeds",
                STORED.resolve("library.csv").toString());
        List<CSVRecord> read = run.rows();
        assertThat(run.err()).isEmpty();
        assertThat(released).hasSize(31);
        for (int i = 0; i < released.size(); i++) {
            List<String> expected = new ArrayList<>(released.get(i).toList());
            expected.add(String.valueOf(Math.round(STANDARD.feeds().get(i).get(RELATIVE_CHEWING))));
            assertThat(read.get(i).stream().map(cell -> cell.replace("; relative_chewing_pct", "")))
                    .containsExactlyElementsOf(expected);
        }
    }

    @Test
    void releasedNamesNeverYieldAndTheDutchComponentsAreUnchanged() throws IOException {
        List<CSVRecord> released = new Run(0, Files.readString(STORED.resolve("library.csv")), "").rows();
        for (int i = 0; i < released.size(); i++) {
            Feed feed = STANDARD.feeds().get(i);
            assertThat(feed.name()).isEqualTo(released.get(i).get("feed"));
            assertThat(String.join("; ", feed.aliases()))
                    .isEqualTo(released.get(i).get("aliases"));
            assertThat(STANDARD.yields(feed.name())).isFalse();
            for (FeedProperty property : FeedProperty.values()) {
                if (i < 6 && released.get(i).isMapped(property.column())) {
                    assertThat(feed.get(property))
                            .isCloseTo(Run.number(released.get(i), property.column()), within(1e-9));
                }
            }
        }
        assertThat(STANDARD.feeds().subList(released.size(), STANDARD.feeds().size()))
                .allMatch(feed -> STANDARD.yields(feed.name()));
    }
}
