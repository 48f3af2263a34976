package org.rumenkit.modules.nitrogenflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rumenkit.inventory.Balance;
import org.rumenkit.inventory.Entry;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Inventory;
import org.rumenkit.inventory.InventoryData;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.inventory.Result;
import org.rumenkit.inventory.testing.PluginContract;
import org.rumenkit.modules.livestock.Livestock;

class NitrogenFlowTest {
    private static final Inventory INVENTORY = Inventory.of(Plugins.load()).withModules(List.of("nitrogen-flow"));
    private static final String LEAVING = "year,destination,lot,categories,manure,phosphate\n";

    @TempDir
    Path folder;

    @Test
    void keepsTheContract() {
        PluginContract.check("nitrogen-flow", 2012);
    }

    @Test
    void excretionAndScrubberLiquidAreThoseOfTheReport() {
        Result result = INVENTORY.run(2011);
        assertThat(sum(result, Map.of("flow", "excreted", "sector", "agriculture")))
                .isCloseTo(477e6, withinPercentage(0.5));
        assertThat(sum(result, Map.of("flow", "scrubber liquid"))).isCloseTo(4.532e6, withinPercentage(1));
    }

    @Test
    void followsAFatteningPigThroughHousingAndStorage() {
        Result result = INVENTORY.run(2012);
        double nitrogen = 5_874_000 * 12.5;
        double tan = nitrogen * (0.68 + 0.1 * 0.32);
        double stored = (nitrogen * (1 - 0.012) - tan * (0.162 + 0.067)) * 0.21;
        assertThat(sum(result, Map.of("category", "fattening pigs", "stage", "housing", "flow", "NH3")))
                .isCloseTo(tan * 0.162, within(1e-3));
        assertThat(sum(result, Map.of("category", "fattening pigs", "stage", "storage", "flow", "NH3")))
                .isCloseTo(stored * 0.02, within(1e-3));
    }

    @Test
    void nitrogenAndTanCloseOnRandomInputs() {
        Random random = new Random(2012);
        for (int i = 0; i < 8; i++) {
            // Shares must keep their sum, and what leaves must stay under what is produced.
            InventoryData data = InventoryData.bundled().adjusted((table, column, value) -> {
                double draw = random.nextDouble();
                if (column.name().equals("share") || column.name().endsWith("_year")) {
                    return value;
                } else if (table.file().startsWith("manure-")) {
                    return value * 0.3 * draw;
                }
                return value * (column.unit().startsWith("%") ? 0.5 + 0.5 * draw : 0.7 + draw);
            });
            Result result = Inventory.of(Plugins.of(List.of(new Livestock(), new NitrogenFlow())))
                    .withModules(List.of("nitrogen-flow"))
                    .withData(data)
                    .run(2011 + i % 2);
            assertThat(result.failures()).isEmpty();
            assertThat(result.balances())
                    .hasSize(64)
                    .allSatisfy(balance -> assertThat(balance.gap()).isCloseTo(0, within(1e-9)));
            for (Balance balance : result.balances()) {
                double ends = Stream.of(
                                "NH3",
                                "N2O",
                                "NO",
                                "N2",
                                "scrubber liquid",
                                "free range",
                                "treatment",
                                "export",
                                "incineration",
                                "soil")
                        .mapToDouble(flow -> sum(result, Map.of("category", balance.category(), "flow", flow)))
                        .sum();
                assertThat(ends)
                        .isCloseTo(
                                sum(result, Map.of("category", balance.category(), "flow", "excreted")),
                                withinPercentage(1e-7));
                assertThat(balance.outputs()).allMatch(figure -> figure.value() >= 0);
            }
        }
    }

    @Test
    void gasesBeyondTheTanComeFromOrganicNitrogen() throws IOException {
        Result result = edited(
                "nitrogen-housing.csv",
                "2012,young broiler parents,solid,housing,77.9",
                "2012,young broiler parents,solid,housing,95");
        assertThat(result.failures()).isEmpty();
        assertThat(result.notes())
                .anyMatch(note -> note.contains("organic N") && note.contains("young broiler parents"));
        assertThat(sum(result, Map.of("category", "young broiler parents", "stage", "application", "flow", "NH3")))
                .isZero();
    }

    @Test
    void theRationSetsTheExcretionOfDairyCowsAndKeepsItsDivision() {
        Result result = INVENTORY.withOption("dairy-excretion", "ration").run(2012);
        Map<String, Double> ration = result.product("dairy-cows").stream()
                .filter(entry ->
                        entry.label("region").equals("NL") && !entry.figure().isMissing())
                .collect(Collectors.toMap(
                        entry -> entry.label("quantity"),
                        entry -> entry.figure().value()));
        double excreted = sum(result, Map.of("category", "dairy cows", "flow", "excreted"));
        double tan = result.balances().stream()
                .filter(balance -> balance.category().equals("dairy cows"))
                .flatMap(balance -> balance.inputs().stream())
                .filter(figure -> figure.label().startsWith("TAN excreted"))
                .mapToDouble(Figure::value)
                .sum();
        assertThat(excreted / 1_484_000).isCloseTo(ration.get("N excretion"), within(1e-9));
        assertThat(100 * tan / excreted).isCloseTo(ration.get("TAN share"), within(1e-9));
        assertThat(sum(result, Map.of("category", "dairy cows", "flow", "excreted", "stage", "grazing")) / excreted)
                .isCloseTo(18.1 / 122.3, within(1e-9));
    }

    @Test
    void aTrueShortageIsNamedAndFailsOnlyWhatDependsOnIt() throws IOException {
        Result result = run("manure-leaving.csv", LEAVING + "2012,export,pigs,fattening pigs,slurry,26000000\n");
        assertThat(result.contradictions())
                .singleElement()
                .asString()
                .contains("manure-leaving.csv, row 2, column phosphate", "More manure leaves than is produced");
        assertThat(entries(result, Map.of("category", "fattening pigs", "stage", "application")))
                .isNotEmpty()
                .allMatch(Figure::isMissing);
        assertThat(entries(result, Map.of("category", "fattening pigs", "flow", "NH3", "stage", "storage")))
                .isNotEmpty()
                .noneMatch(Figure::isMissing);
        assertThat(entries(result, Map.of("category", "boars"))).isNotEmpty().noneMatch(Figure::isMissing);
    }

    @Test
    void aSlightShortageTakesAllThereIsAndWarns() throws IOException {
        Result result = run("manure-leaving.csv", LEAVING + "2012,export,pigs,fattening pigs,slurry,25500000\n");
        assertThat(result.contradictions()).isEmpty();
        assertThat(result.warnings()).singleElement().asString().contains("row 2", "take all there is");
        assertThat(entries(result, Map.of("category", "fattening pigs", "flow", "soil")))
                .isNotEmpty()
                .allSatisfy(left -> assertThat(left.value()).isCloseTo(0, within(1e-3)));
    }

    @Test
    void aShortageNamesEveryRowThatDrawsOnIt() throws IOException {
        String lots =
                "2012,export,pigs,fattening pigs,slurry,10000000\n2012,hobby farms,pigs,fattening pigs,slurry,16000000\n";
        assertThat(run("manure-leaving.csv", LEAVING + lots).contradictions())
                .singleElement()
                .asString()
                .contains("manure-leaving.csv, row 3", "rows 2, 3", "fattening pigs");
        assertThat(run("manure-leaving.csv", LEAVING + "2012,export,pigs,fattening pigs,solid,1\n")
                        .contradictions())
                .singleElement()
                .asString()
                .contains("row 2", "1 against 0");
    }

    @Test
    void aLotTakesFromItsOtherCategoriesWhatOneNoLongerHas() throws IOException {
        String lots = "2012,export,both,fattening pigs; dairy cows,slurry,10000000\n";
        Result result =
                run("manure-leaving.csv", LEAVING + lots + "2012,incineration,pigs,fattening pigs,slurry,25000000\n");
        double pigs = 5_874_000 * 4.3;
        double cows = 1_484_000 * (21.1 + 11.7) * 0.97;
        assertThat(result.contradictions()).isEmpty();
        assertThat(sum(result, Map.of("category", "fattening pigs", "flow", "soil")))
                .isCloseTo(0, within(1e-3));
        double exported = sum(result, Map.of("category", "dairy cows", "flow", "export"));
        double spread = sum(result, Map.of("category", "dairy cows", "manure", "slurry", "flow", "supplied surface"))
                + sum(result, Map.of("category", "dairy cows", "manure", "slurry", "flow", "supplied low-emission"));
        assertThat(exported / (exported + spread) * cows).isCloseTo(35e6 - pigs, within(1e-3));
    }

    @Test
    void cuttingAHerdTooFarGetsAFixThatWorks() {
        Inventory fewer = INVENTORY.withData(InventoryData.bundled()
                .adjusted((table, column, value) -> table.file().equals("animals.csv") ? value / 2 : value));
        assertThat(fewer.run(2012).contradictions())
                .anyMatch(sentence ->
                        sentence.contains("laying hens") && sentence.contains("manure-leaving=follows-herd"));
        Result followed = fewer.withOption("manure-leaving", "follows-herd").run(2012);
        assertThat(followed.contradictions()).isEmpty();
        assertThat(followed.warnings()).isEmpty();
        for (String flow : List.of("export", "incineration", "treatment", "soil")) {
            assertThat(sum(followed, Map.of("flow", flow)))
                    .isCloseTo(sum(INVENTORY.run(2012), Map.of("flow", flow)) / 2, withinPercentage(1e-9));
        }
    }

    @Test
    void treatingMoreThanThereIsIsAShortage() throws IOException {
        assertThat(edited("manure-treatment.csv", "1495000", "14950000").contradictions())
                .singleElement()
                .asString()
                .contains("manure-treatment.csv, row 3, column nitrogen");
    }

    @Test
    void anUnknownCategoryIsRefusedWithItsRow() {
        assertThatThrownBy(() -> run("manure-leaving.csv", LEAVING + "2012,export,pigs,boars; pigs,slurry,1\n"))
                .hasMessageContainingAll("row 2, column categories", "\"pigs\"");
    }

    @Test
    void aMissingFactorIsRefusedWithItsTable() {
        assertThatThrownBy(() -> edited("nitrogen-housing.csv", "2012,ducks", "2010,ducks"))
                .hasMessageContainingAll("nitrogen-housing.csv", "ducks, solid");
    }

    @Test
    void aRealGapInSharesIsRefusedAndRoundingIsNoted() {
        assertThat(INVENTORY.run(2012).notes()).anyMatch(note -> note.contains("slurry on grassland sum to 101"));
        assertThatThrownBy(() -> edited("application-shares.csv", "injection,68", "injection,58"))
                .hasMessageContainingAll("application-shares.csv, row", "sum to 90");
    }

    @Test
    void aCategoryWithoutExcretionIsNotEstimatedAndNeitherIsTheManureItIsPooledWith() throws IOException {
        Result result = edited("nitrogen-excretion.csv", "2012,turkeys,housing,1.7", "2012,turkeys,housing,");
        assertThat(result.failures()).isEmpty();
        assertThat(entries(result, Map.of("category", "turkeys"))).isNotEmpty().allMatch(Figure::isMissing);
        assertThat(entries(result, Map.of("category", "broilers", "stage", "application")))
                .isNotEmpty()
                .allMatch(Figure::isMissing);
        assertThat(entries(result, Map.of("category", "broilers", "stage", "housing")))
                .isNotEmpty()
                .noneMatch(Figure::isMissing);
    }

    @Test
    void aTableWithoutTheYearLeavesTheStepsAfterItNotEstimated() throws IOException {
        for (String table : List.of(
                "nitrogen-systems",
                "nitrogen-housing",
                "nitrogen-storage",
                "manure-leaving",
                "manure-origins",
                "application-shares")) {
            Result result = edited(table + ".csv", "\n2012,", "\n2010,");
            assertThat(result.failures()).as(table).isEmpty();
            assertThat(entries(result, Map.of("category", "boars", "stage", "application", "place", "farms")))
                    .as(table)
                    .isNotEmpty()
                    .anyMatch(Figure::isMissing);
            Files.delete(folder.resolve(table + ".csv"));
        }
    }

    @Test
    void fertiliserCanBeGivenByProduct() throws IOException {
        Result result = run(
                "fertiliser-use.csv",
                "year,user,product,nitrogen\n2012,farms,urea,1000\n2012,farms,calcium ammonium nitrate,2000\n");
        assertThat(sum(result, Map.of("category", "mineral fertiliser", "flow", "NH3")))
                .isCloseTo(143 + 50, within(1e-9));
    }

    private Result edited(String file, String from, String to) throws IOException {
        try (InputStream bundled = NitrogenFlow.class.getResourceAsStream(file)) {
            String text = new String(bundled.readAllBytes(), StandardCharsets.UTF_8);
            assertThat(text).contains(from);
            return run(file, text.replace(from, to));
        }
    }

    private Result run(String file, String text) throws IOException {
        Files.writeString(folder.resolve(file), text);
        return INVENTORY.withData(InventoryData.overriddenBy(folder)).run(2012);
    }

    private static List<Figure> entries(Result result, Map<String, String> labels) {
        return result.product("nitrogen-flow").stream()
                .filter(entry -> entry.labels().entrySet().containsAll(labels.entrySet()))
                .map(Entry::figure)
                .toList();
    }

    private static double sum(Result result, Map<String, String> labels) {
        return entries(result, labels).stream()
                .filter(figure -> !figure.isMissing())
                .mapToDouble(Figure::value)
                .sum();
    }
}
