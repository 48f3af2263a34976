package org.rumenkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** Work with several diets and the user's own files on the diet page, in a real browser. */
class DietPageTest extends OnDietPage {
    private static final String NOP = "[type=text][data-input=nop_mg_kg]";
    private static final String GRASS = "[type=text][data-input='0 dmi_kg_d']";
    private static final String WINTER =
            "feed,dmi_kg_d\ngrass silage,9\nmaize silage,5\nstandard concentrate,5\nsoybean meal,1\n";
    private static final String THREE = "diet,feed,dmi_kg_d\na,hay,16\nb,grass silage,18\nc,fresh grass,17\n";
    private static final String FEEDS = """
            feed,ash_g_kg,cp_g_kg,fat_g_kg,ndf_g_kg,starch_g_kg,sugar_g_kg,roughage_pct,nitrate_g_kg
            first cut,105,178,40,455,0,85,100,
            nitrate mix,950,0,0,0,0,0,0,600
            """;

    /** As release 0.1.0 stored it. */
    private static final String EARLIER_WORK = """
            {"diets": [
              {"name": "first", "rows": [{"feed": "hay", "cells": {"dmi_kg_d": 16}}], "shared": {},
               "meals": [{"start": 0, "end": 24, "share": 100}], "parameters": "nl-inventory"},
              {"name": "second", "rows": [{"feed": "grass silage", "cells": {"dmi_kg_d": "17,5", "fat_g_kg": "50"}}],
               "shared": {"nop_mg_kg": "40", "milk_kg_d": 25, "milk_fat_pct": 4.4, "milk_protein_pct": 3.5},
               "meals": [{"start": "6", "end": "18", "share": "100"}], "parameters": "trials"}],
             "chosen": 1,
             "control": {"name": "first", "rows": [{"feed": "hay", "cells": {"dmi_kg_d": 15}}], "shared": {},
               "meals": [{"start": 0, "end": 24, "share": 100}], "parameters": "nl-inventory"}}
            """;

    private static CSVRecord simulate(String diets, String... options) {
        String[] arguments = Stream.concat(Stream.of("simulate", "-", "--format=csv"), Stream.of(options))
                .toArray(String[]::new);
        return Run.withInput(diets, arguments).rows().get(0);
    }

    private static String methane(String diets, String... options) {
        return String.valueOf(Math.round(Run.number(simulate(diets, options), "ch4_g_d")));
    }

    private static String shown(String selector) {
        browser.settle();
        return browser.text(selector);
    }

    private static String shownMethane() {
        return shown("#ch4_g_d .value");
    }

    private static String value(String selector) {
        browser.settle();
        return browser.find(selector).getDomProperty("value");
    }

    private static List<String> texts(String selector) {
        browser.settle();
        return browser.all(selector).stream().map(WebElement::getText).toList();
    }

    private static List<String> compared(String column) {
        return texts("#overview [data-column=" + column + "] td");
    }

    private static void loadDiets(String table) {
        browser.script("document.getElementById('loaded').textContent = ''");
        browser.find("#file").sendKeys(Run.file(folder, "diets.csv", table));
        browser.await(() -> browser.text("#loaded").startsWith("Loaded"));
    }

    private static String loadOwn(String kind, String table) {
        String file = Run.file(folder, "my-" + kind + ".csv", table);
        browser.find("#" + kind + "-file").sendKeys(file);
        browser.await(() -> browser.find("#own-" + kind).isDisplayed());
        return file;
    }

    private static void restore(String work) {
        browser.script("localStorage.setItem('rumenkit-workbench', arguments[0])", work);
        browser.reload();
        browser.settle();
    }

    @Test
    void theSameRationDoesNotDifferFromItsControlUnderAnySet() {
        browser.find("#parameters [value=trials]").click();
        browser.find("#pin").click();
        loadDiets(WINTER);
        assertThat(shownMethane()).isEqualTo(methane(WINTER, "--parameters=trials"));
        assertThat(shown("#ch4_g_d .change")).isEqualTo("0 (0.0%) on control");

        browser.find("#parameters [value=nl-inventory]").click();
        assertThat(shownMethane()).isEqualTo(methane(WINTER));
        assertThat(shown("#ch4_g_d .change")).isEqualTo("0 (0.0%) on control");
    }

    @Test
    void workOfAnEarlierReleaseOpensWholeAndSaysThatItsSetsDiffered() {
        restore(EARLIER_WORK);
        assertThat(shown("#notice"))
                .contains("all now have trials", "first had nl-inventory", "control had nl-inventory");
        String second = methane("feed,dmi_kg_d,fat_g_kg,nop_mg_kg\ngrass silage,17.5,50,40\n", "--parameters=trials");
        assertThat(compared("ch4_g_d"))
                .extracting(cell -> cell.lines().findFirst().orElseThrow())
                .containsExactly(
                        methane("feed,dmi_kg_d\nhay,15\n", "--parameters=trials"),
                        methane("feed,dmi_kg_d\nhay,16\n", "--parameters=trials"),
                        second);
        assertThat(value("[data-input=milk_kg_d]")).isEqualTo("25");
        assertThat(value("[aria-label='Meal 1: To, h']")).isEqualTo("18");

        browser.find("#dismiss").click();
        browser.reload();
        assertThat(shownMethane()).isEqualTo(second);
        assertThat(browser.find("#notice").isDisplayed()).isFalse();

        restore(EARLIER_WORK.replace("nl-inventory", "trials"));
        assertThat(value("#parameters")).isEqualTo("trials");
        assertThat(browser.find("#notice").isDisplayed()).isFalse();
    }

    @Test
    void aDoseInOneFeedShowsAsTheDietsAndATypedOneReplacesIt() {
        loadDiets("feed,dmi_kg_d,nop_mg_kg\ngrass silage,15,\nstandard concentrate,5,280\n");
        assertThat(value(NOP)).isEqualTo("70");
        assertThat(shown("#doses")).contains("standard concentrate");
        String before = shownMethane();

        browser.script("""
                const draw = Charts.draw;
                Charts.draw = (figure, chart) => draw(Object.assign(figure, { drawn: chart }), chart);
                """);
        browser.type(NOP, "75");
        String dosed = "feed,dmi_kg_d,nop_mg_kg\ngrass silage,15,75\nstandard concentrate,5,75\n";
        assertThat(shownMethane()).isEqualTo(methane(dosed)).isNotEqualTo(before);
        assertThat(shown("#content-nop_mg_kg")).isEqualTo("75.0");
        String curveAt =
                "return `${Math.round(response.drawn.series[0].points.find(({ x }) => x === arguments[0]).y)}`";
        assertThat(browser.script(curveAt, 75)).isEqualTo(methane(dosed));
        assertThat(browser.script(curveAt, 0)).isEqualTo(methane(dosed.replace("75", "0")));
    }

    @Test
    void ownFeedsAndParametersHoldEverywhereSurviveAReloadAndCanBeRemoved() {
        String feeds = "--feeds=" + loadOwn("feeds", FEEDS);
        String parameters = "--parameters=" + loadOwn("parameters", "parameter,value\nfibre_hydrolysis,0.5\n");
        String diet = "feed,dmi_kg_d\nfirst cut,19.5\nnitrate mix,0.5\n";
        loadDiets(diet);
        browser.reload();
        assertThat(shownMethane()).isEqualTo(methane(diet, feeds, parameters)).isNotEqualTo(methane(diet, feeds));
        assertThat(browser.all("[data-state=absent]")).isEmpty();
        assertThat(value("[type=text][data-input=nitrate_g_kg]")).isEqualTo("15");
        assertThat(shown("#own-parameters")).contains("The file sets 1 of");
        assertThat(shown("#warnings")).doesNotContain("The file sets");

        browser.find("#own-parameters button").sendKeys(Keys.ENTER);
        assertThat(shownMethane()).isEqualTo(methane(diet, feeds));
        browser.find("#own-feeds button").sendKeys(Keys.ENTER);
        browser.reload();
        assertThat(shownMethane()).isEqualTo("–");
        assertThat(shown(".feed .analysis .fault")).contains("first cut");
    }

    @Test
    void aSheetIsPickedFromAList() throws IOException {
        byte[] book = Workbooks.of("summer", "feed,dmi_kg_d\nfresh grass,17", "winter", "feed,dmi_kg_d\nhay,16");
        browser.find("#file")
                .sendKeys(Files.write(folder.resolve("two.xlsx"), book).toString());
        browser.await(() -> browser.find("#dialog").isDisplayed());
        assertThat(texts("#sheet option")).containsExactly("", "summer", "winter");
        assertThat(browser.all("#options label"))
                .extracting(label -> label.getDomProperty("textContent"))
                .containsExactly("Sheet", "Text encoding", "Decimal mark", "Shares", "Total rows");
        browser.find("#sheet [value=winter]").click();
        browser.find("#read").click();
        browser.await(() -> browser.all(".feed").size() == 1);
        assertThat(shownMethane()).isEqualTo(methane("feed,dmi_kg_d\nhay,16\n"));
    }

    @Test
    void allDietsStandSideBySideAndAFaultInOneLeavesTheOthers() {
        browser.find("#pin").click();
        loadDiets(THREE);
        CSVRecord control = simulate(WINTER);
        CSVRecord silage = simulate("feed,dmi_kg_d\ngrass silage,18\n");
        for (String column : List.of("ef_kg_yr", "me_mj_d")) {
            double figure = Run.number(silage, column);
            String expected = String.format(Locale.ROOT, "%.1f\n%+.1f", figure, figure - Run.number(control, column));
            assertThat(compared(column).get(3)).isEqualTo(expected.replace('-', '−'));
        }
        assertThat(compared("absorbed_protein_g_d")).hasSize(5).doesNotContain("–");

        browser.type(GRASS, "much");
        assertThat(compared("dmi_kg_d")).containsExactly("20.0", "20.0\n0.0", "–", "18.0\n−2.0", "17.0\n−3.0");
        browser.find("#overview [aria-label='Open c']").sendKeys(Keys.ENTER);
        assertThat(compared("dmi_kg_d")).containsExactly("20.0", "20.0\n0.0", "–", "18.0\n−2.0", "17.0\n−3.0");
        assertThat(shown("#overview .fault")).startsWith("a has no result. \"much\" is not a number");
        browser.find("#export-workbook").click();
        browser.await(() -> browser.text("#loaded").startsWith("Nothing was exported. Mend a first"));
    }

    @Test
    void anExportHoldsEveryDietApartEvenUnderOneName() throws IOException {
        browser.find("#pin").click();
        loadDiets("diet,feed,dmi_kg_d\nwinter ration,hay,16\n");
        String[] names = {"winter ration (control)", "winter ration (2)"};
        assertThat(Workbooks.part(browser.download("#export-workbook", "results.xlsx"), "xl/"))
                .contains(names);
        assertThat(Files.readString(browser.download("#export-report", "report.html")))
                .contains(names)
                .contains(">" + methane("feed,dmi_kg_d\nhay,16\n") + "<");
    }

    @Test
    void manyDietsAreDeletedAtOnce() {
        loadDiets(THREE);
        browser.find("#delete").sendKeys(Keys.ENTER);
        browser.all("#delete-list input").get(3).sendKeys(Keys.SPACE);
        browser.find("#delete-ticked").sendKeys(Keys.ENTER);
        browser.reload();
        assertThat(texts("#diets option")).containsExactly("winter ration", "b");

        browser.find("#diets [value='1']").click();
        browser.find("#delete").click();
        browser.find("#delete-all").click();
        browser.find("#delete-ticked").click();
        assertThat(shown("#loaded")).startsWith("Deleted 2 diets.");
        assertThat(shownMethane()).isEqualTo(methane(WINTER));
    }

    @Test
    void aNewFeedIsLeftOutUntilItHasItsAnalysis() {
        browser.find("#library > option").click();
        browser.find("#add").click();
        Map.of("ash", "50", "cp", "300", "fat", "90", "ndf", "300", "starch", "100")
                .forEach((content, amount) -> browser.type("[data-input='4 " + content + "_g_kg']", amount));
        assertThat(shownMethane()).isEqualTo(methane(WINTER));
        assertThat(shown("#warnings")).contains("leave out my feed");
        assertThat(shown("#content-dmi_kg_d")).isEqualTo("20.0");

        browser.type("[data-input='4 sugar_g_kg']", "60");
        String header = "feed,dmi_kg_d,ash_g_kg,cp_g_kg,fat_g_kg,ndf_g_kg,starch_g_kg,sugar_g_kg";
        String all = WINTER.replace("\n", ",,,,,,\n").replaceFirst(".*", header) + "my feed,1,50,300,90,300,100,60\n";
        assertThat(shownMethane()).isEqualTo(methane(all));
        assertThat(shown("#warnings")).doesNotContain("leave out");
        assertThat(shown("#content-dmi_kg_d")).isEqualTo("21.0");
    }

    @Test
    void noNumberIsCutOnAPhone() {
        browser.setWidth(390);
        browser.find("#pin").click();
        loadDiets(THREE);
        loadDiets("feed,dmi_kg_d,nop_mg_kg\ngrass silage,18.345,0\nbarley,0.01234,100000\n");
        browser.script("for (const fold of document.querySelectorAll('details')) fold.open = true");
        assertThat(compared("ch4_g_d")).hasSize(6);
        assertThat(browser.script("""
                const parts = "input[type=text], td, th, dd, output, #headline .panel, #results, #inputs, html";
                return [...document.querySelectorAll(parts)]
                  .filter((part) => part.scrollWidth > part.clientWidth + 1 || part.getBoundingClientRect().right > 390)
                  .map((part) => part.value ?? part.textContent);
                """)).isEqualTo(List.of());
    }
}
