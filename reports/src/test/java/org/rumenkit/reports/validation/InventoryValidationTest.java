package org.rumenkit.reports.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.rumenkit.inventory.Emission;
import org.rumenkit.inventory.Inventory;
import org.rumenkit.inventory.InventoryData;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.reports.validation.PublishedLine.Kind;

class InventoryValidationTest {
    private final Inventory inventory = Inventory.of(Plugins.load());

    @Test
    void aLineHasACauseIfAndOnlyIfItIsMissed() {
        assertThat(InventoryValidation.of(inventory, "").allLines())
                .filteredOn(result -> result.isMissed() == result.line().cause().isEmpty())
                .extracting(result -> name(result.line()) + ": " + result.status())
                .isEmpty();
    }

    @Test
    void onlyAmmoniaOutsideAgricultureMissesItsLimitAndByNoMoreThanIsKnown() {
        List<Check> checks = InventoryValidation.of(inventory, "").checks();
        assertThat(checks).noneMatch(Check::failed);
        assertThat(checks)
                .filteredOn(check -> !check.passed())
                .extracting(check -> check.key() + String.format(Locale.ROOT, " %.1f", check.value()))
                .containsExactly("nh3_total_outside_agriculture_2011 3.1", "nh3_total_outside_agriculture_2012 3.6");
    }

    @Test
    void aKnownMissWithoutAResultFails() {
        assertThat(InventoryValidation.of(inventory.withModules(List.of("dust")), "")
                        .checks())
                .filteredOn(Check::explained)
                .isNotEmpty()
                .allMatch(Check::failed);
    }

    @Test
    void eachEstimatedEmissionFallsInOneDetailAndOneTotal() {
        for (int year : PublishedLine.YEARS) {
            List<PublishedLine> lines = lines(year);
            List<String> substances = lines.stream()
                    .filter(line -> line.kind() == Kind.TOTAL)
                    .map(PublishedLine::substance)
                    .toList();
            List<Emission> emissions = inventory.run(year).emissions().stream()
                    .filter(emission -> emission.kilograms().isPresent())
                    .toList();
            for (Kind kind : List.of(Kind.DETAIL, Kind.TOTAL)) {
                assertThat(emissions)
                        .filteredOn(emission ->
                                substances.contains(emission.substance().label()))
                        .isNotEmpty()
                        .filteredOn(emission -> lines.stream()
                                        .filter(line -> line.kind() == kind
                                                && line.coverage().holds(emission))
                                        .count()
                                != 1)
                        .as("not in one %s", kind)
                        .isEmpty();
            }
        }
    }

    @Test
    void thePublishedDetailsSumToThePublishedTotals() {
        for (int year : PublishedLine.YEARS) {
            List<PublishedLine> details = new ArrayList<>();
            for (PublishedLine line : lines(year)) {
                if (line.kind() == Kind.DETAIL) {
                    details.add(line);
                } else if (line.kind() == Kind.TOTAL) {
                    // Three standard deviations of the summed rounding errors.
                    double slack = line.rounding() * Math.sqrt(3.0 * (details.size() + 1));
                    assertThat(details.stream()
                                    .mapToDouble(PublishedLine::kilograms)
                                    .sum())
                            .as(name(line))
                            .isCloseTo(line.kilograms(), within(slack));
                    details.clear();
                }
            }
        }
    }

    @Test
    void thePublishedDitchLoadsSumToTheirTotalsButForOneMisprint() {
        List<PublishedLine> lines = DitchValidation.of(inventory, result -> {}).lines().stream()
                .map(LineResult::line)
                .toList();
        assertThat(lines)
                .filteredOn(total -> total.kind() == Kind.TOTAL)
                .hasSize(7 * DitchValidation.YEARS.size())
                .filteredOn(total -> {
                    List<PublishedLine> parts = lines.stream()
                            .filter(line -> line.kind() == Kind.DETAIL
                                    && line.year() == total.year()
                                    && line.substance().equals(total.substance()))
                            .toList();
                    return Math.abs(parts.stream()
                                            .mapToDouble(PublishedLine::kilograms)
                                            .sum()
                                    - total.kilograms())
                            > total.rounding()
                                    + parts.stream()
                                            .mapToDouble(PublishedLine::rounding)
                                            .sum();
                })
                .extracting(InventoryValidationTest::name)
                .containsExactly("2005 ditch 7 P total");
    }

    @Test
    void tooManyAnimalsFailEveryCheck() {
        InventoryData more = InventoryData.bundled()
                .adjusted((table, column, value) -> table.activities().contains(column) ? 1.2 * value : value);
        assertThat(InventoryValidation.of(inventory.withData(more), "").checks())
                .isNotEmpty()
                .noneMatch(Check::passed);
    }

    @Test
    void aPluginThatIsAbsentFailsItsChecks() {
        assertThat(InventoryValidation.of(inventory.withModules(List.of("dust")), "")
                        .checks())
                .allMatch(check -> check.passed() == check.key().matches("(pm|ditch).*"));
    }

    private static List<PublishedLine> lines(int year) {
        return PublishedLine.load().stream().filter(line -> line.year() == year).toList();
    }

    private static String name(PublishedLine line) {
        return line.year() + " " + line.table() + " " + line.substance() + " " + line.name();
    }
}
