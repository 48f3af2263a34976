package org.rumenkit.modules.nitrogenflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rumenkit.inventory.Inventory;
import org.rumenkit.inventory.InventoryData;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.inventory.Result;

class HousingSystemsTest {
    private static final String COWS = "dairy cows";
    private static final String PIGS = "fattening pigs";

    @TempDir
    Path folder;

    @Test
    void moreLowEmissionHousingLowersHousingAmmoniaAndRaisesThatOfApplication() throws IOException {
        Result before = run(InventoryData.bundled(), "systems");
        Result after = run(
                with(
                        "housing-shares.csv",
                        "category,system,share\ndairy cows,conventional,20\ndairy cows,low-emission,80\n"),
                "systems");
        assertThat(ammonia(after, COWS, "housing")).isLessThan(0.9 * ammonia(before, COWS, "housing"));
        assertThat(ammonia(after, COWS, "application")).isGreaterThan(1.01 * ammonia(before, COWS, "application"));
        assertThat(after.notes()).anyMatch(note -> note.contains("nitrogen-housing.csv") && note.contains(PIGS));
    }

    @Test
    void workingScrubbersCatchWhatTheAirIsSpared() throws IOException {
        Result before = run(InventoryData.bundled(), "systems");
        Result after = run(with("scrubber-compliance.csv", "working,working_in_shares\n100,84\n"), "systems");
        double spared = ammonia(before, PIGS, "housing") - ammonia(after, PIGS, "housing");
        assertThat(spared)
                .isPositive()
                .isCloseTo(
                        flow(after, PIGS, "housing", Fertiliser.SCRUBBER_LIQUID)
                                - flow(before, PIGS, "housing", Fertiliser.SCRUBBER_LIQUID),
                        withinPercentage(1e-6));
    }

    @Test
    void moreGrazingMovesAmmoniaFromHousingAndApplicationToThePasture() throws IOException {
        Result before = run(InventoryData.bundled(), "systems");
        Result after = run(
                with(
                        "grazing-systems.csv",
                        "category,grazing,share,hours,reduction\ndairy cows,unrestricted,100,20,2.61\n"),
                "systems");
        assertThat(ammonia(after, COWS, "housing")).isLessThan(0.9 * ammonia(before, COWS, "housing"));
        assertThat(ammonia(after, COWS, "application")).isLessThan(0.9 * ammonia(before, COWS, "application"));
        assertThat(ammonia(after, COWS, "grazing")).isGreaterThan(2 * ammonia(before, COWS, "grazing"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"100,0,0", "0,0,100", "20,50,30"})
    void thePublishedFactorsFollowGrazingAsTheSystemsDo(String shares) throws IOException {
        InventoryData changed = with("grazing-systems.csv", """
                category,grazing,share,hours,reduction
                dairy cows,unrestricted,%s,20,2.61
                dairy cows,daytime,%s,8,2.61
                dairy cows,none,%s,0,2.61
                """.formatted((Object[]) shares.split(",")));
        for (String stage : List.of("housing", "application", "grazing")) {
            ToDoubleFunction<String> change = factors -> ammonia(run(changed, factors), COWS, stage)
                    - ammonia(run(InventoryData.bundled(), factors), COWS, stage);
            assertThat(change.applyAsDouble("published"))
                    .as(stage)
                    .isNotZero()
                    .isCloseTo(change.applyAsDouble("systems"), withinPercentage(10));
        }
        assertThat(run(changed, "published").warnings()).isEmpty();
    }

    @Test
    void anExcretionThatHasOtherGrazingIsSaid() throws IOException {
        String bundled =
                new String(Plugins.load().bundledFiles().get("nitrogen-excretion.csv"), StandardCharsets.UTF_8);
        InventoryData indoors = with("nitrogen-excretion.csv", bundled.replace("cows,grazing,18.1", "cows,grazing,2"));
        assertThat(run(indoors, "published").warnings())
                .singleElement()
                .asString()
                .contains("puts 5% of", "grazing-systems.csv");
    }

    @Test
    void lessExcretionStillGivesLessAmmonia() {
        InventoryData leaner = InventoryData.bundled()
                .adjusted((table, column, value) -> table.file().equals("nitrogen-excretion.csv")
                                && column.name().equals("nitrogen")
                        ? 0.9 * value
                        : value);
        assertThat(ammonia(run(leaner, "systems"), COWS, "housing"))
                .isCloseTo(
                        0.9 * ammonia(run(InventoryData.bundled(), "systems"), COWS, "housing"),
                        withinPercentage(1e-6));
    }

    @Test
    void thePublishedFactorsIgnoreTheShares() throws IOException {
        InventoryData changed = with("housing-shares.csv", "category,system,share\ndairy cows,low-emission,100\n");
        assertThat(ammonia(run(changed, "published"), COWS, "housing"))
                .isEqualTo(ammonia(run(InventoryData.bundled(), "published"), COWS, "housing"));
    }

    private InventoryData with(String file, String text) throws IOException {
        Files.writeString(folder.resolve(file), text);
        return InventoryData.overriddenBy(folder);
    }

    private static Result run(InventoryData data, String factors) {
        Result result = Inventory.of(Plugins.load())
                .withModules(List.of("nitrogen-flow"))
                .withOption("housing-factors", factors)
                .withData(data)
                .run(2012);
        assertThat(result.failures()).isEmpty();
        return result;
    }

    private static double ammonia(Result result, String category, String stage) {
        return flow(result, category, stage, "NH3");
    }

    private static double flow(Result result, String category, String stage, String flow) {
        return result.product("nitrogen-flow").stream()
                .filter(entry -> entry.label("category").equals(category)
                        && entry.label("stage").equals(stage)
                        && entry.label("flow").equals(flow))
                .mapToDouble(entry -> entry.figure().value())
                .reduce(Double::sum)
                .orElseThrow();
    }
}
