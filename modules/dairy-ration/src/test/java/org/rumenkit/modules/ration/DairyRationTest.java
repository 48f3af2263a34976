package org.rumenkit.modules.ration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rumenkit.factors.DairyData;
import org.rumenkit.factors.Factor;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Inventory;
import org.rumenkit.inventory.InventoryData;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.inventory.Result;
import org.rumenkit.inventory.testing.PluginContract;
import org.rumenkit.model.ParameterSet;
import org.rumenkit.model.RumenModel;

class DairyRationTest {
    private final Inventory inventory = Inventory.of(Plugins.load()).withModules(List.of("dairy-ration"));

    @TempDir
    Path folder;

    @Test
    void keepsTheContract() {
        PluginContract.check("dairy-ration", 2012);
    }

    @Test
    void givesTheFactorsOfTheModelThatItIsHanded() {
        RumenModel model = RumenModel.standard().withParameters(ParameterSet.base());
        Result result = inventory.withService(model).run(2012);
        for (Factor factor : DairyData.bundled().factors(model, 2012).rows()) {
            assertThat(figure(result, factor.region(), "emission factor").value())
                    .isCloseTo(factor.emissionFactor(), within(1e-9));
            assertThat(figure(result, factor.region(), "gross energy").value())
                    .isCloseTo(factor.grossEnergy(), within(1e-6));
        }
        assertThat(figure(result, "NW", "emission factor").inputs().get(1).source())
                .contains(ParameterSet.base().name(), "assumed", "Ym");
    }

    @Test
    void theNationsTanShareIsThatOfAllItsNitrogen() {
        Result result = inventory.run(2012);
        ToDoubleFunction<String> tan =
                region -> figure(result, region, "share of cows").value()
                        * figure(result, region, "N excretion").value()
                        * figure(result, region, "TAN share").value();
        assertThat(tan.applyAsDouble("NW") + tan.applyAsDouble("ZO")).isCloseTo(tan.applyAsDouble("NL"), within(1e-6));
    }

    @Test
    void aYearWithoutHerdsIsMissingUnlessItIsProvisional() {
        assertThat(inventory.run(2013).product("dairy-cows"))
                .hasSize(7)
                .allMatch(entry -> entry.figure().isMissing());
        assertThat(figure(inventory.runProvisional(2013), "NL", "intake").value())
                .isEqualTo(figure(inventory.run(2012), "NL", "intake").value());
    }

    @Test
    void aFolderWithoutDairyTablesMeansTheBundledOnes() throws IOException {
        assertThat(figure(runWith("animals.csv", "year,category,head\n2012,dairy cows,1\n"), "NW", "intake")
                        .value())
                .isEqualTo(6580);
    }

    @Test
    void withoutMilkThereIsMethaneButNoNitrogen() throws IOException {
        Result result = runWith("dairy-herds.csv", "year,region,cows,dmi_kg_yr\n2012,NW,1,6000\n2012,ZO,3,7000\n");
        assertThat(figure(result, "NL", "intake").value()).isEqualTo(6750);
        assertThat(figure(result, "NL", "emission factor").value()).isPositive();
        assertThat(figure(result, "NL", "N excretion").whyMissing().orElseThrow())
                .contains("no milk");
    }

    @Test
    void aRegionThatIsLackingFailsThePlugin() throws IOException {
        Result result = runWith("dairy-herds.csv", "year,region,cows,dmi_kg_yr\n2012,NW,1,6000\n");
        assertThat(result.failures().get(0).reason()).contains("dairy-herds.csv lacks ZO");
    }

    @Test
    void theBundledCowsAgreeInEveryYearAndInAProvisionalOne() {
        for (int year = 1990; year <= 2012; year++) {
            assertThat(inventory.run(year).warnings()).isEmpty();
        }
        assertThat(inventory.runProvisional(2008).warnings()).isEmpty();
    }

    @Test
    void cowsThatDisagreeAreNamedWhicheverTableWasEdited() throws IOException {
        assertThat(runWith("animals.csv", "year,category,head\n2012,dairy cows,1440000\n")
                        .warnings())
                .anySatisfy(
                        warning -> assertThat(warning).contains("counts the 1,440,000 of animals.csv", "1,483,991"));
        String herds = "year,region,cows,dmi_kg_yr\n2012,NW,600000,6580\n2012,ZO,";
        assertThat(runWith("dairy-herds.csv", herds + "840000,6657\n").warnings())
                .noneMatch(warning -> warning.contains("disagree"));
        assertThat(runWith("dairy-herds.csv", herds + "900000,6657\n").warnings())
                .anyMatch(warning -> warning.contains("sum to 1,500,000"));
    }

    @Test
    void aProvisionalEstimateNamesTheHerdsOfItsOwnYearAsUnused() throws IOException {
        runWith(
                "dairy-herds.csv",
                "year,region,cows,dmi_kg_yr\n2012,NW,600000,6580\n2012,ZO,884000,6657\n2013,NW,700000,6580\n");
        assertThat(inventory
                        .withData(InventoryData.overriddenBy(folder))
                        .runProvisional(2013)
                        .warnings())
                .anyMatch(warning -> warning.contains("rows of 2013") && warning.contains("--provisional"));
    }

    @Test
    void aDoseAndItsShareOfCowsStandBehindMethaneAndNitrogen() throws IOException {
        Result none = runWith("dairy-rations.csv", rations(0, 100));
        Result all = runWith("dairy-rations.csv", rations(15, 100));
        Result some = runWith("dairy-rations.csv", rations(15, 40));
        for (String quantity : List.of("emission factor", "N excretion", "faecal organic matter")) {
            assertThat(figure(some, "NW", quantity).value())
                    .isCloseTo(
                            0.4 * figure(all, "NW", quantity).value()
                                    + 0.6 * figure(none, "NW", quantity).value(),
                            within(1e-9));
        }
        double nitrateNitrogen = 6580 * 0.015 * 14.007 / 62.004;
        assertThat(figure(all, "NW", "N excretion").value()
                        - figure(none, "NW", "N excretion").value())
                .isCloseTo(nitrateNitrogen, within(0.01));
        assertThat(figure(some, "NL", "emission factor").value())
                .isCloseTo(
                        DairyData.read(folder, warning -> {})
                                .factors(RumenModel.standard(), 2012)
                                .find(2012, "NL")
                                .orElseThrow()
                                .emissionFactor(),
                        within(1e-9));
        assertThat(tree(figure(some, "NW", "emission factor")).map(step -> step + " from " + step.source()))
                .contains(
                        "nitrate dose: NW = 15.0 g/kg DM from dairy-rations.csv, row 2",
                        "share of cows with the dose: NW = 40.0 % from dairy-rations.csv, row 2")
                .anyMatch(step -> step.startsWith("methane yield with the dose"))
                .anyMatch(step -> step.startsWith("methane yield without the dose"));
    }

    private static String rations(int nitrate, int cows) {
        return "year,region,feed,share_pct,nitrate_g_kg,dosed_cows_pct\n2012,NW,grass silage,100," + nitrate + ","
                + cows + "\n2012,ZO,grass silage,100,,\n";
    }

    @Test
    void aDoseInTheFeedsIsShownAsTheRationHasIt() throws IOException {
        Result result = runWith("dairy-feeds.csv", "feed,nop_mg_kg\ngrass silage,100\n");
        assertThat(tree(figure(result, "NW", "emission factor"))
                        .filter(step -> step.label().startsWith("3-NOP")))
                .singleElement()
                .satisfies(dose -> {
                    assertThat(dose.value()).isCloseTo(44, within(1e-9));
                    assertThat(dose.source()).isEqualTo("dairy-feeds.csv, row 2");
                });
    }

    @Test
    void anEstimatedIntakeIsTracedToTheCow() throws IOException {
        Result result = runWith(
                "dairy-herds.csv",
                "year,region,cows,milk_kg_yr,milk_fat_pct,body_weight_kg\n2012,NW,1,6000,5,500\n2012,ZO,3,9000,4,700\n");
        assertThat(figure(result, "NW", "intake").value())
                .isCloseTo(
                        DairyData.read(folder, warning -> {}).herds(2012).get(0).intake(), within(1e-6));
        assertThat(tree(figure(result, "NW", "intake")).map(Figure::label))
                .contains("body weight: NW", "milk: NW", "digestibility: NW", "pregnant share: NW");
        assertThat(figure(result, "NL", "body weight").value()).isCloseTo(650, within(1e-9));
        assertThat(figure(result, "NL", "milk fat").value()).isCloseTo((6000 * 5 + 27000 * 4) / 33000.0, within(1e-9));
        assertThat(result.product("dairy-cows"))
                .noneMatch(entry -> entry.label("quantity").equals("milk protein"));
    }

    private static Stream<Figure> tree(Figure figure) {
        return Stream.concat(Stream.of(figure), figure.inputs().stream().flatMap(DairyRationTest::tree));
    }

    private Result runWith(String file, String text) throws IOException {
        Files.writeString(folder.resolve(file), text);
        return inventory.withData(InventoryData.overriddenBy(folder)).run(2012);
    }

    private static Figure figure(Result result, String region, String quantity) {
        return result.product("dairy-cows").stream()
                .filter(entry -> entry.labels().equals(Map.of("region", region, "quantity", quantity)))
                .findFirst()
                .orElseThrow()
                .figure();
    }
}
