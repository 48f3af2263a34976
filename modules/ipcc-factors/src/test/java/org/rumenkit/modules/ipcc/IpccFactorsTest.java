package org.rumenkit.modules.ipcc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Inventory;
import org.rumenkit.inventory.InventoryData;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.inventory.Result;
import org.rumenkit.inventory.testing.PluginContract;
import org.rumenkit.ipcc.Setting;
import org.rumenkit.tables.TableException;

class IpccFactorsTest {
    private static final Inventory IPCC =
            Inventory.of(Plugins.load()).withModules(List.of("ipcc-factors")).withOption("guidelines", "2019");
    private static final String SETTING = "region,productivity,climate,temperature_c\n";
    private static final String CATTLE =
            "category,kind,feeding,body_weight_kg,milk_kg_d,milk_fat_pct,pregnant_pct,de_pct,ym_pct\n";

    @TempDir
    Path folder;

    private static Figure factor(Result result, String quantity, String subject) {
        assertThat(result.failures()).isEmpty();
        return result.product("ipcc-factors").stream()
                .filter(entry -> entry.labels().equals(Map.of("quantity", quantity, "subject", subject)))
                .findFirst()
                .orElseThrow()
                .figure();
    }

    private Result with(String file, String content) throws IOException {
        Files.writeString(folder.resolve(file), content);
        return IPCC.withData(InventoryData.overriddenBy(folder)).run(2012);
    }

    @Test
    void keepsTheContract() {
        PluginContract.check("ipcc-factors", 2012);
    }

    @ParameterizedTest
    @EnumSource
    void everyRegionHasEveryManureFactor(Setting.Region region) throws IOException {
        for (String choice : List.of("2019 mean", "2019 high", "2019 low", "2006 mean")) {
            Files.writeString(
                    folder.resolve("ipcc-setting.csv"),
                    SETTING + Setting.word(region) + "," + choice.substring(5) + ",tropical-wet,26\n");
            Inventory inventory =
                    IPCC.withData(InventoryData.overriddenBy(folder)).withOption("guidelines", choice.substring(0, 4));
            assertThat(inventory.run(2012).product("ipcc-factors"))
                    .filteredOn(entry -> !entry.label("quantity").equals("enteric Tier 1"))
                    .isNotEmpty()
                    .noneMatch(entry -> entry.figure().isMissing());
        }
    }

    /** The factors that table 10A.2 prints for these animals, whose mature weight is assumed. */
    @ParameterizedTest
    @CsvSource({"suckler cows, 67", "dairy heifers over 1, 57", "white veal calves, 0"})
    void otherCattleAreWithinOneKilogramOfTheAnnex(String category, double published) {
        assertThat(factor(IPCC.run(2012), "enteric Tier 2", category).value()).isCloseTo(published, within(1.0));
    }

    @Test
    void calvesOnForageAreAKnownMiss() {
        assertThat(32
                        - factor(IPCC.run(2012), "enteric Tier 2", "dairy heifers under 1")
                                .value())
                .isBetween(1.0, 3.5);
    }

    @Test
    void tier1OfManureIsSolidsTimesTheYieldsOfTheRegionsSystems() {
        double grams = 0.43 * 33.8 + 0.29 * 3.2 + 0.26 * 0.6 + 0.02 * 0.2;
        assertThat(factor(IPCC.run(2012), "manure Tier 1", "dairy cows").value())
                .isCloseTo(8.4 * 0.6 * 365 * grams / 1000, within(1e-9));
    }

    @Test
    void aUsersCowAndYmReplaceTheBundledOnes() throws IOException {
        Result own = with("ipcc-cattle.csv", CATTLE + "dairy cows,dairy cow,stall,600,20.3,4.2,90,71,\n");
        assertThat(factor(own, "enteric Tier 2", "dairy cows").value()).isCloseTo(126, within(0.5));
        assertThat(factor(own, "N excretion", "dairy cows").whyMissing().orElseThrow())
                .contains("cp_pct");
        assertThat(factor(own, "enteric Tier 2", "suckler cows").isMissing()).isTrue();
        Result halved =
                with("ipcc-ym.csv", "guidelines,cattle,ym_pct\n2019,dairy cows of 5000 to 8500 kg milk a year,3.15\n");
        assertThat(factor(halved, "enteric Tier 2", "dairy cows").value()).isCloseTo(63, within(0.25));
    }

    @Test
    void aYearWithoutMilkHasNoDairyFactor() {
        assertThat(factor(IPCC.run(2030), "enteric Tier 2", "dairy cows")
                        .whyMissing()
                        .orElseThrow())
                .contains("milk", "ipcc-cattle.csv", "2030");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "dairy cow,stall,600,20,,90,71, | fat",
                "dairy cow,stall,600,20,4,90,71,0.065 | fraction",
                "dairy cow,barn,600,20,4,90,71, | feeding",
                "dairy cow,stall,600,20,4,,71, | pregnant_pct"
            })
    void aBadCowIsRefusedWithHerRow(String cells, String cause) {
        assertThatThrownBy(() -> with("ipcc-cattle.csv", CATTLE + "dairy cows," + cells + "\n"))
                .isInstanceOf(TableException.class)
                .hasMessageContainingAll("row 2", cause);
    }

    @Test
    void anUnknownClimateIsRefusedWithTheKnownOnes() {
        assertThatThrownBy(() -> with("ipcc-setting.csv", SETTING + "Western Europe,mean,mild,10\n"))
                .isInstanceOf(TableException.class)
                .hasMessageContainingAll("column climate", "boreal-dry");
    }
}
