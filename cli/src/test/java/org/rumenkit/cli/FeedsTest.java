package org.rumenkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

class FeedsTest {
    private static Run withFeeds(String feeds) {
        return Run.withInput(feeds, "feeds", "--feeds", "-", "--format", "csv");
    }

    @Test
    void theLibraryReadsBackUnchangedWithWhatIsAssumed() {
        Run library = Run.of("feeds", "--format", "csv");
        assertThat(library.rows()).hasSizeGreaterThan(25);
        assertThat(withFeeds(library.out())).isEqualTo(library);

        Run own = Run.of("feeds", "--format", "csv", "--feeds", Run.example("own-feeds.csv"));
        assertThat(withFeeds(own.out()).rows())
                .extracting(row -> row.get("assumed"))
                .isEqualTo(own.rows().stream().map(row -> row.get("assumed")).toList());
    }

    @Test
    void aLibraryNameOverridesOnlyItsFilledCellsUnderAllItsNames() {
        CSVRecord before = Run.of("feeds", "barley", "--format=csv").rows().get(0);
        CSVRecord after = Run.withInput(
                        "feed,cp_g_kg,ndf_g_kg,source\ngerst,101,,lab\n",
                        "feeds",
                        "barley",
                        "--feeds=-",
                        "--format=csv")
                .rows()
                .get(0);
        assertThat(after.get("cp_g_kg")).isEqualTo("101");
        assertThat(after.get("ndf_g_kg")).isEqualTo(before.get("ndf_g_kg"));
        assertThat(after.get("assumed")).isEqualTo(before.get("assumed")).contains("ndf_kd_pct_h");
        assertThat(after.get("source")).isEqualTo("cp_g_kg: lab; otherwise " + before.get("source"));
    }

    @Test
    void faultsOfAFeedFileAreListedTogether() {
        String feeds = "feed,aliases,cp_g_kg\nbarley,,100\ngerst,,110\noats,wheat,\nquinoa,,100\nhay,,-1\n,,100\n";
        Run run = withFeeds(feeds);
        assertThat(run.faultPlaces()).containsExactly("4 aliases", "5 feed", "6 cp_g_kg", "7 feed");
        assertThat(run.err()).contains("\"barley (row 2)\" and \"barley (row 3)\"");
    }

    @Test
    void anEditedCopyOfALibraryFeedKeepsTheOriginOfTheRest() {
        Run rye = Run.of("feeds", "rye", "--format=csv");
        String source = rye.rows().get(0).get("source");
        String edited = rye.out().replace(",112,", ",105,").replace(source, "lab");
        assertThat(withFeeds(edited).rows())
                .filteredOn(row -> row.get("feed").equals("rye"))
                .extracting(row -> row.get("source"))
                .containsExactly("cp_g_kg: lab; otherwise " + source);
    }

    @Test
    void theReportSaysWhichPartOfAFeedIsPublished() {
        String diet = "feed,dmi_kg_d\ngrass silage,12\nbarley,3\ncottonseed,1\nlupins,2\n";
        assertThat(Run.withInput(diet, "simulate", "-").out().replaceAll("\\s+", " "))
                .contains(
                        "grass silage: the library's published analysis, with the rest assumed",
                        "barley: the library's published analysis and protein degradation, with the rest assumed",
                        "cottonseed: the library's published analysis (but for NDF) and protein degradation",
                        "lupins: the library's assumed analysis");
    }

    @Test
    void peopleSeeWhatIsPublishedAndWhatIsAssumed() {
        assertThat(Run.of("feeds").out().lines())
                .allMatch(line -> line.length() <= 100)
                .anyMatch(line -> line.startsWith("grass silage") && line.endsWith("published"))
                .anyMatch(line -> line.startsWith("cottonseed") && line.endsWith("mixed"))
                .anyMatch(line -> line.startsWith("standard concentrate") && line.endsWith("assumed"));
        assertThat(Run.of("feeds", "graskuil").out()).startsWith("grass silage").contains("B3.2", "ndf_kd_pct_h");
    }
}
