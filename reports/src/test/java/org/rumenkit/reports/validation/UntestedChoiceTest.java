package org.rumenkit.reports.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rumenkit.inventory.Inventory;
import org.rumenkit.inventory.InventoryData;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.inventory.Result;

/** Takes the other reading of each choice, so that inventory-choices.csv cannot go stale. */
class UntestedChoiceTest {
    private static final List<String> PRIVATE = List.of("private horses", "private ponies");
    private static final List<String> WITH_MOTHERS =
            List.of("lambs", "rams", "other goats", "suckling piglets", "weaned piglets");

    @Test
    void eachChoiceMovesItsTotalAsRecorded(@TempDir Path folder) throws IOException {
        Inventory inventory = Inventory.of(Plugins.load());
        Inventory belts = inventory.withData(aviariesAsBelts(folder));
        List<UntestedChoice> choices = UntestedChoice.load();
        for (int year : PublishedLine.YEARS) {
            Result ours = inventory.run(year);
            Result other = belts.run(year);
            Map<String, ToDoubleFunction<PublishedLine>> changes = Map.of(
                    "aviaries as floor housing", line -> sum(other, line, List.of()) - sum(ours, line, List.of()),
                    "private horses count", line -> -sum(ours, line, PRIVATE),
                    "every sheep, goat and piglet", line -> -sum(ours, line, WITH_MOTHERS),
                    "NO as NO", line -> sum(ours, line, List.of()) * (46.0 / 30 - 1));
            assertThat(choices).extracting(UntestedChoice::name).hasSameElementsAs(changes.keySet());
            for (UntestedChoice choice : choices) {
                if (choice.year() == year) {
                    assertThat(PublishedLine.load())
                            .filteredOn(choice::moves)
                            .singleElement()
                            .satisfies(line -> assertThat(Objects.requireNonNull(changes.get(choice.name()))
                                                    .applyAsDouble(line)
                                            / line.unit())
                                    .as("%s", choice)
                                    .isCloseTo(choice.change(), within(0.01)));
                }
            }
        }
    }

    private static InventoryData aviariesAsBelts(Path folder) throws IOException {
        String file = "nitrogen-systems.csv";
        try (InputStream in = Objects.requireNonNull(
                UntestedChoiceTest.class.getResourceAsStream("/org/rumenkit/modules/nitrogenflow/" + file))) {
            String table = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            Files.writeString(folder.resolve(file), table.replaceAll("(,aviary,.*)poultry floor", "$1poultry belt"));
        }
        return InventoryData.overriddenBy(folder);
    }

    /** Returns the kg of a line that come from some categories, or from all if none is named. */
    private static double sum(Result result, PublishedLine line, List<String> categories) {
        return result.emissions().stream()
                .filter(line.coverage()::holds)
                .filter(emission -> categories.isEmpty() || categories.contains(emission.category()))
                .flatMapToDouble(emission -> emission.kilograms().stream())
                .sum();
    }
}
