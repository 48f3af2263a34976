package org.rumenkit.modules.ipcc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Figure;
import org.rumenkit.ipcc.DefaultTable;
import org.rumenkit.ipcc.Guidelines;
import org.rumenkit.ipcc.Tier2;
import org.rumenkit.tables.Column;

/** Methane from manure by the guidelines: per head at Tier 1, and per kg of volatile solids at Tier 2. */
final class ManureFactors {
    private static final Column SYSTEM = Column.text("system");
    private static final String PASTURE = "pasture";

    /** The animals that share their rows in table 10.14 of 2019. */
    private static final Map<String, String> SPECIES = Map.of(
            "market swine",
            "swine",
            "breeding swine",
            "swine",
            "layers",
            "poultry",
            "pullets",
            "poultry",
            "broilers",
            "poultry",
            "turkeys",
            "poultry",
            "ducks",
            "poultry");

    private ManureFactors() {}

    /** Returns kg CH4 per head and year: from a table of those if it has the animal, and in 2019 otherwise from its solids. */
    static Figure tier1(Defaults defaults, String animal) {
        Figure perHead = defaults.figure(DefaultTable.MANURE, animal);
        if (!perHead.isMissing() || defaults.guidelines() == Guidelines.IPCC_2006) {
            return perHead;
        }
        DataTable systems = defaults.rows(DefaultTable.SYSTEMS, animal);
        if (systems.isEmpty()) {
            return defaults.lacks(DefaultTable.SYSTEMS, animal);
        }
        Figure solids = byEquation(
                defaults,
                "equation 10.22A",
                "volatile solids: " + animal,
                "kg VS/head/yr",
                defaults.figure(DefaultTable.SOLIDS, animal)
                        .times(defaults.figure(DefaultTable.WEIGHTS, animal))
                        .over(1000)
                        .times(365));
        List<Figure> yields = new ArrayList<>();
        systems.shares(DefaultTable.SYSTEMS.value(), "the manure systems of " + animal)
                .forEach((row, share) -> yields.add(
                        tabled(defaults, animal, Defaults.word(row, SYSTEM)).percent(share)));
        Figure mean = Figure.sum(yields).named("mean CH4 yield: " + animal, "g CH4/kg VS");
        return byEquation(
                defaults,
                "equation 10.22",
                "Tier 1 manure factor: " + animal,
                "kg CH4/head/yr",
                solids.times(mean).over(1000));
    }

    /** Returns kg CH4 per kg of volatile solids in a system. In 2019, pasture has a B0 of its own. */
    static Figure tier2(Defaults defaults, String animal, String system) {
        boolean ownB0 = system.equals(PASTURE)
                && !defaults.rows(DefaultTable.B0, PASTURE).isEmpty();
        Figure b0 = defaults.figure(DefaultTable.B0, ownB0 ? PASTURE : animal);
        return byEquation(
                defaults,
                "equation 10.23",
                "CH4 yield: " + animal + ", " + system,
                "kg CH4/kg VS",
                b0.times(Tier2.METHANE_DENSITY).percent(defaults.figure(DefaultTable.MCF, system)));
    }

    /** Returns g CH4 per kg from table 10.14. Where that has no row, it is worked out as the table's note says. */
    private static Figure tabled(Defaults defaults, String animal, String system) {
        return Stream.of(animal, SPECIES.getOrDefault(animal, animal), "all")
                .flatMap(name ->
                        defaults
                                .rows(
                                        DefaultTable.YIELD,
                                        name,
                                        row -> Defaults.word(row, SYSTEM).equals(system))
                                .rows()
                                .stream())
                .map(row -> row.figure(DefaultTable.YIELD.value()))
                .findFirst()
                .orElseGet(() -> tier2(defaults, animal, system).times(1000));
    }

    /** Names the result of some arithmetic, and cites the equation that it follows. */
    private static Figure byEquation(Defaults defaults, String place, String label, String unit, Figure result) {
        return result.isMissing()
                ? result
                : result.named(label + " (" + defaults.guidelines().cite(place) + ")", unit);
    }
}
