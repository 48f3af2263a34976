package org.rumenkit.ipcc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;

/** The 19 dairy cows of table 10A.1 of 2019, from the example that users can run. */
class AnnexTest {
    private static final Column NAME = Column.text("animal");
    private static final Column POPULATION = Column.number("population_pct");
    private static final Column FACTOR = Column.number("ef_kg_yr");
    private static final Column SOLIDS = Column.number("vs_kg_t_d");
    private static final Column NITROGEN = Column.number("nex_kg_t_d");
    private static final Column RETAINED = Column.number("n_retention");

    /** The regional means whose two systems differ in feeding. */
    private static final List<String> MIXED = List.of("Africa", "Middle East", "Indian subcontinent");

    private static final Map<String, Row> PUBLISHED = TableReader.readAll(
                    TableSource.resource(AnnexTest.class, "table-10a1-results.csv"),
                    List.of(NAME, POPULATION, FACTOR, SOLIDS, NITROGEN, RETAINED),
                    warning -> {},
                    row -> row)
            .stream()
            .collect(Collectors.toMap(row -> row.text(NAME), row -> row));
    private static final Map<String, Animal> COWS = AnimalFiles.read(
                    TableSource.file(Path.of("../examples/tier2/table-10a1.csv")),
                    Guidelines.IPCC_2019,
                    Optional.empty(),
                    warning -> {})
            .stream()
            .collect(Collectors.toMap(Animal::name, cow -> cow));

    private static double factor(String name) {
        return COWS.get(name).tier2().value(Term.ENTERIC_METHANE);
    }

    private static double perTonne(String name, Term term) {
        Tier2 cow = COWS.get(name).tier2();
        return 1000 * cow.value(term) / cow.cattle().get(Trait.BODY_WEIGHT).orElseThrow();
    }

    private static double published(String name, Column column) {
        return PUBLISHED.get(name).number(column);
    }

    @Test
    void allFactorsAreWithinOneKilogramButThreeKnownMisses() {
        assertThat(COWS.keySet())
                .hasSize(19)
                .filteredOn(name -> Math.abs(factor(name) - published(name, FACTOR)) > 1)
                .containsExactlyInAnyOrderElementsOf(MIXED);
    }

    /** The Middle East is a known miss: the table's own two systems give 72.6, not its 76. */
    @Test
    void twoOfTheMissesAreTheMeanOfTheirSystems() {
        assertThat(MIXED)
                .filteredOn(region -> {
                    double mean = Stream.of(region + " high", region + " low")
                            .mapToDouble(name -> factor(name) * published(name, POPULATION) / 100)
                            .sum();
                    return Math.abs(mean - published(region, FACTOR)) > 1;
                })
                .containsExactly("Middle East");
    }

    @Test
    void solidsAndNitrogenAgreeToTheLastPrintedDigit() {
        assertThat(COWS.keySet())
                .filteredOn(name -> Math.abs(perTonne(name, Term.VOLATILE_SOLIDS) - published(name, SOLIDS)) > 0.1)
                .as("known misses")
                .containsExactlyInAnyOrderElementsOf(MIXED);
        COWS.forEach((name, cow) -> {
            assertThat(perTonne(name, Term.N_EXCRETION) / 365)
                    .as(name)
                    .isCloseTo(published(name, NITROGEN), within(0.01));
            assertThat(cow.tier2().value(Term.N_RETENTION) / cow.tier2().value(Term.N_INTAKE))
                    .as(name)
                    .isCloseTo(published(name, RETAINED), within(0.01));
        });
    }

    @Test
    void theDefaultsOfTable1011AreTheFactorsOfTheAnnex() {
        COWS.forEach((name, cow) ->
                assertThat(cow.tier1().orElseThrow().value()).as(name).isEqualTo(published(name, FACTOR)));
    }
}
