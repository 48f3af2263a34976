package org.rumenkit.diet;

import static org.assertj.core.api.Assertions.*;
import static org.rumenkit.diet.FeedProperty.*;
import static org.rumenkit.model.TestDiets.analysis;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.rumenkit.diet.InvalidInputException.Problem;

class DietTest {
    private final FeedLibrary library = FeedLibrary.standard();

    @Test
    void ratesAreWeightedByDegradableMass() {
        Feed slow = analysis(150, 30, 600, 0, 50)
                .set(NDF_UNDEGRADABLE, 50)
                .set(NDF_RATE, 2)
                .build();
        Feed fast = analysis(150, 30, 200, 400, 50)
                .set(NDF_UNDEGRADABLE, 0)
                .set(NDF_RATE, 7)
                .set(STARCH_RATE, 20)
                .build();
        Diet diet = Diet.builder("mix").add(slow, 10).add(fast, 10).build();
        assertThat(diet.content(NDF)).isEqualTo(400);
        assertThat(diet.content(NDF_UNDEGRADABLE)).isEqualTo(37.5);
        assertThat(diet.content(NDF_RATE)).isCloseTo((300 * 2 + 200 * 7) / 500.0, within(1e-12));
        assertThat(diet.content(STARCH_RATE)).isCloseTo(20, within(1e-12));
    }

    @Test
    void roundingIsRescaledAndMoreIsRefused() {
        Diet rounded = Diet.builder("rounded")
                .add(analysis(160, 40, 450, 200, 84).build(), 20)
                .build();
        assertThat(rounded.content(NDF)).isCloseTo(450 / 1.004, within(1e-9));
        assertThat(rounded.notes()).singleElement().asString().contains("1004");
        assertThat(problems(() -> analysis(160, 40, 450, 200, 86).build()))
                .singleElement()
                .asString()
                .contains("1006");
    }

    @Test
    void allFaultsOfAFeedAreListed() {
        assertThat(problems(() -> Feed.builder("bad")
                        .set(ASH, -1)
                        .set(NDF, Double.NaN)
                        .set(NDF_RATE, 0.04)
                        .set(FAT, 30)
                        .build()))
                .extracting(Problem::column)
                .containsExactly("ash_g_kg", "cp_g_kg", "ndf_g_kg", "starch_g_kg", "sugar_g_kg", "ndf_kd_pct_h");
    }

    @Test
    void percentagesInGramColumnsAreRecognised() {
        List<ThrowingCallable> mistakes = List.of(
                () -> analysis(16, 3.5, 40, 20, 6).set(ASH, 7).build(),
                () -> Diet.builder("protein")
                        .add(analysis(16, 35, 400, 200, 60).build(), 20)
                        .build(),
                () -> Diet.builder("fibre")
                        .add(analysis(160, 35, 40, 200, 60).build(), 20)
                        .build(),
                () -> library.get("grass silage").toBuilder()
                        .set(CRUDE_PROTEIN, 17)
                        .build());
        for (ThrowingCallable mistake : mistakes) {
            assertThat(problems(mistake)).singleElement().asString().contains("multiply a percentage by 10");
        }
    }

    @Test
    void intakeMustBeACows() {
        assertThat(problems(() -> Diet.builder("year").add("hay", 6580).build()))
                .singleElement()
                .asString()
                .contains("3 to 40");
        assertThat(problems(() -> Diet.builder("none").build())).hasSize(1);
        assertThat(problems(() -> Diet.builder("negative").add("hay", -1))).hasSize(1);
    }

    @Test
    void ureaAddsNitrogenAndNothingToFerment() {
        Diet hay = Diet.builder("hay").add("hay", 20).build();
        Diet withUrea = Diet.builder("urea").add("hay", 20).add("urea", 0.2).build();
        assertThat(withUrea.content(CRUDE_PROTEIN) * 20.2).isCloseTo(145 * 20 + 575, within(0.5));
        assertThat(withUrea.unexplained() * 20.2).isCloseTo(hay.unexplained() * 20, within(0.5));
    }

    @Test
    void feedsAreFoundHoweverTheyAreSpelt() {
        assertThat(List.of("Snijmaïs", " MAIZE_SILAGE ", "snijmai\u0308s", "corn-silage"))
                .allSatisfy(name -> assertThat(library.get(name).name()).isEqualTo("maize silage"));
        assertThatThrownBy(() -> library.get("gras silge")).hasMessageContaining("'grass silage'");
    }

    @Test
    void anOwnFeedReplacesALibraryFeedUnderAllItsNames() {
        Feed own = library.get("barley").toBuilder().set(STARCH, 560).build();
        FeedLibrary extended = library.with(List.of(own));
        assertThat(extended.get("gerst")).isSameAs(own);
        assertThat(extended.feeds()).hasSameSizeAs(library.feeds());
        assertThat(library.get("gerst").get(STARCH)).isEqualTo(567);
    }

    @Test
    void everyValueKnowsItsOrigin() {
        Feed silage = library.get("grass silage").toBuilder().set(SUGAR, 60).build();
        assertThat(silage.origin(SUGAR)).isEqualTo(Feed.Origin.GIVEN);
        assertThat(silage.origin(NDF)).isEqualTo(Feed.Origin.PUBLISHED);
        assertThat(silage.origin(NDF_RATE)).isEqualTo(Feed.Origin.ASSUMED);
        assertThat(analysis(160, 40, 450, 100, 84).build().origin(NDF_RATE)).isEqualTo(Feed.Origin.DEFAULT);
    }

    private static List<Problem> problems(ThrowingCallable action) {
        return catchThrowableOfType(InvalidInputException.class, action).problems();
    }
}
