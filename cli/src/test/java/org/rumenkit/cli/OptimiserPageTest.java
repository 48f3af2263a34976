package org.rumenkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The optimiser on the diet page, in a real browser. */
class OptimiserPageTest extends OnDietPage {
    private static final String WINTER =
            "feed,dmi_kg_d\ngrass silage,9\nmaize silage,5\nstandard concentrate,5\nsoybean meal,1\n";

    private static void optimise() {
        browser.find("#optimise").click();
        browser.await(() -> "false".equals(browser.find("#optimiser").getDomAttribute("aria-busy")));
    }

    private static double amount(int row) {
        return Double.parseDouble(
                browser.find("[type=text][data-input='" + row + " dmi_kg_d']").getDomProperty("value"));
    }

    private static void limit(String label, String value) {
        browser.script("document.getElementById('limits').open = true");
        browser.type("#limit-table [aria-label='" + label + "']", value);
    }

    private static List<CSVRecord> byCommand(String limits, String... more) {
        String file = Run.file(folder, "limits.csv", limits);
        String[] arguments = {"optimise", "-", "--format", "csv", "--limits", file};
        return Run.withInput(
                        WINTER, Stream.of(arguments, more).flatMap(Stream::of).toArray(String[]::new))
                .rows();
    }

    @Test
    void aLockedFeedStaysAndTheRestIsThatOfTheCommand() {
        browser.find("[aria-label='Lock grass silage']").click();
        optimise();
        assertThat(browser.text("#proposal-summary")).contains("Methane falls by", "95% interval");
        assertThat(browser.text("#proposal-limits")).contains("Grass silage at least 9");
        browser.find("#load-best").click();
        browser.settle();
        List<CSVRecord> expected = byCommand("name,min,max\ngrass silage,9,9\n");
        for (int row = 0; row < 4; row++) {
            assertThat(amount(row)).isCloseTo(Run.number(expected.get(row), "dmi_kg_d"), within(0.006));
        }
        assertThat(amount(0)).isEqualTo(9);
        assertThat(browser.find("[aria-label='Lock grass silage']").isSelected())
                .isTrue();
        assertThat(browser.text("#control")).contains("winter ration,");
        assertThat(browser.text("#ch4_g_d .change")).contains("−");
    }

    @ParameterizedTest
    @ValueSource(ints = {1366, 390})
    void aClickOnTheCurveLoadsThatRationInPlaceOfTheLast(int width) {
        browser.setWidth(width);
        optimise();
        List<CSVRecord> expected = byCommand("name\ngrass silage\n", "--trade-off", "n_intake_g_d");
        int points = expected.size() / 4;
        assertThat(browser.all("#points button")).hasSize(points).hasSizeGreaterThan(2);
        browser.find("#points button").click();
        browser.settle();
        browser.script("document.getElementById('curve').scrollIntoView({block: 'center'})");
        browser.click(browser.all("#curve svg text").stream()
                .filter(label -> label.getText().equals(String.valueOf(points)))
                .findFirst()
                .orElseThrow());
        browser.settle();
        assertThat(browser.find("#name").getDomProperty("value")).isEqualTo("winter ration (point " + points + ")");
        assertThat(browser.all("#diets option")).hasSize(2);
        assertThat(amount(1)).isCloseTo(Run.number(expected.get(4 * points - 3), "dmi_kg_d"), within(0.006));
        browser.script("document.getElementById('limits').open = true");
        assertThat(browser.script("""
                return [...document.querySelectorAll("#optimiser :is(td, th, input, button, select), html")]
                  .filter((part) => part.scrollWidth > part.clientWidth + 1 || part.getBoundingClientRect().right > innerWidth)
                  .map((part) => part.textContent);
                """)).isEqualTo(List.of());
    }

    @Test
    void aLoadedRationKeepsTheNeedsOfItsStartAndTheControlFollowsTheLatest() {
        optimise();
        browser.find("#load-best").click();
        limit("Soybean meal, at most", "2");
        optimise();
        assertThat(browser.text("#proposal-summary")).contains("(optimised): Methane rises by");
        browser.find("#load-best").click();
        assertThat(browser.text("#control")).contains("winter ration (optimised),");
    }

    @Test
    void aConflictGivesItsLimitsAndNothingToLoad() {
        limit("Grass silage, at least", "15");
        limit("Maize silage, at least", "8");
        optimise();
        assertThat(browser.text("#proposal-limits")).contains("Grass silage at least 15", "Maize silage at least 8");
        assertThat(browser.find("#load-best").isDisplayed()).isFalse();
        assertThat(browser.find("#curve").isDisplayed()).isFalse();
    }

    @Test
    void faultsSpeakOfThePagesFields() {
        limit("Maize silage, at most", "lots");
        optimise();
        assertThat(browser.text("#optimiser-fault"))
                .startsWith("Maize silage: ")
                .doesNotContain("row", "--");
        limit("Maize silage, at most", "40");
        optimise();
        assertThat(browser.text("#proposal-warnings")).contains("Maize silage: This is read as 40 kg DM/d");
        browser.find("#goal option[value=cost_per_d]").click();
        optimise();
        assertThat(browser.text("#optimiser-fault")).startsWith("There is no price for grass silage");
    }

    @Test
    void aChosenDoseIsLoadedAndLimitsOutlastAReload() throws IOException {
        browser.find("#limits summary").click();
        browser.find("#figure option[value=nop_mg_kg]").click();
        browser.find("#add-limit").click();
        limit("3-NOP, at most", "75");
        browser.reload();
        browser.settle();
        optimise();
        assertThat(Files.readString(browser.download("#export-proposal", "optimised.html")))
                .contains("3-NOP at most 75");
        browser.find("#load-best").click();
        browser.settle();
        assertThat(browser.find("[type=text][data-input=nop_mg_kg]").getDomProperty("value"))
                .isEqualTo("75");
    }

    @Test
    void anAnswerToAnEarlierDietSaysSo() {
        optimise();
        assertThat(browser.find("#proposal-age").isDisplayed()).isFalse();
        browser.type("[type=text][data-input='0 dmi_kg_d']", "10");
        assertThat(browser.find("#proposal-age").isDisplayed()).isTrue();
    }
}
