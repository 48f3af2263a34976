package org.rumenkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The diet page changes as little as it can when a slider moves. Nothing old may pass for current because of that. */
class RedrawingTest extends OnDietPage {
    /** Gives each shape and text of the charts. Their classes and the names of their clips are serial numbers. */
    private static final String DRAWN = """
            return [...document.querySelectorAll(".panels svg :is(path, polygon, text)")]
              .map((part) => part.outerHTML.replace(/ (class|clip-path)="[^"]*"/g, ""));
            """;

    /** The response chart of a page that has just been opened is to the intake too. */
    private static void slideIntake(double intake) {
        browser.script("""
                const slider = document.querySelector("[type=range][data-input=intake]");
                slider.value = arguments[0];
                slider.dispatchEvent(new Event("input"));
                """, intake);
    }

    private static List<String> drawn() {
        browser.settle();
        return ((List<?>) browser.script(DRAWN)).stream().map(String::valueOf).toList();
    }

    private static void assertAsWhenOpened() {
        List<String> edited = drawn();
        browser.reload();
        assertThat(drawn()).isEqualTo(edited);
    }

    @Test
    void chartsThatWereChangedEqualChartsThatAreDrawnAfresh() {
        List<String> before = drawn();
        slideIntake(25);
        assertThat(drawn()).isNotEqualTo(before);
        assertAsWhenOpened();

        // A level day has fixed axes and no shaded meals, and the control adds a series.
        for (int pattern = 1; pattern < browser.all("#pattern option").size(); pattern++) {
            browser.find("#pattern option:nth-child(" + pattern + ")").click();
            assertAsWhenOpened();
        }
        for (String button : List.of("#pin", "#unpin")) {
            browser.find(button).click();
            browser.settle();
            slideIntake(button.equals("#pin") ? 10 : 30);
            assertAsWhenOpened();
        }
    }

    @Test
    void resultsAreGreyWhileTheirAnswerIsLate() {
        browser.script("""
                const send = fetch;
                const held = new Promise((release) => (window.release = release));
                window.fetch = (...request) => held.then(() => send(...request));
                """);
        slideIntake(25);
        List<String> parts = List.of("#headline", "#day-ph");
        browser.await(() -> parts.stream().allMatch(part -> opacity(part) < 1));
        browser.script("release()");
        browser.settle();
        assertThat(parts).allMatch(part -> opacity(part) == 1);
    }

    private static double opacity(String part) {
        return Double.parseDouble(browser.find(part).getCssValue("opacity"));
    }
}
