package org.rumenkit.model.internal.equations;

import java.util.ArrayList;
import java.util.List;
import org.rumenkit.model.Parameter;

/** The share of each substrate's electrons that goes to each acid. A cell is a parameter, as in {@code lactate_acetate}. */
final class Stoichiometry {
    // The source makes no difference between roughage and concentrate. The sets of release 0.1 do.
    static final Constants CONSTANTS = read("""
            pattern                   | acetate | propionate | butyrate | valerate | source  | substrate
            sugars_roughage           | 0.45    | 0.12       | 0.40     | 0.03     | Vivares | sugars on roughage
            sugars_concentrate        | 0.45    | 0.12       | 0.40     | 0.03     | Vivares | sugars on concentrate
            sugars_acid               | 0.23    | 0.44       | 0.30     | 0.03     | Vivares | sugars in an acid rumen
            starch_roughage           | 0.54    | 0.15       | 0.21     | 0.10     | Vivares | starch on roughage
            starch_concentrate        | 0.54    | 0.15       | 0.21     | 0.10     | Vivares | starch on concentrate
            starch_acid               | 0.18    | 0.47       | 0.25     | 0.10     | Vivares | starch in an acid rumen
            hemicellulose_roughage    | 0.66    | 0.08       | 0.26     | 0        | Vivares | hemicellulose on roughage
            hemicellulose_concentrate | 0.66    | 0.08       | 0.26     | 0        | Vivares | hemicellulose on concentrate
            cellulose_roughage        | 0.73    | 0.13       | 0.13     | 0.01     | Vivares | cellulose on roughage
            cellulose_concentrate     | 0.73    | 0.13       | 0.13     | 0.01     | Vivares | cellulose on concentrate
            protein_roughage          | 0.57    | 0.26       | 0.10     | 0.07     | Vivares | protein on roughage
            protein_concentrate       | 0.57    | 0.26       | 0.10     | 0.07     | Vivares | protein on concentrate
            lactate                   | 0.40    | 0.40       | 0.20     | 0        | assumed | lactate
            """);

    private Stoichiometry() {}

    /** Returns a row of the table. Its shares need not sum to 1 until they are weighted. */
    static VfaPattern of(String pattern) {
        return new VfaPattern(
                CONSTANTS.get(pattern + "_acetate"),
                CONSTANTS.get(pattern + "_propionate"),
                CONSTANTS.get(pattern + "_butyrate"),
                CONSTANTS.get(pattern + "_valerate"));
    }

    private static Constants read(String table) {
        List<String> acids = List.of("acetate", "propionate", "butyrate", "valerate");
        List<Parameter> parameters = new ArrayList<>();
        for (List<String> row : Constants.rows(table)) {
            for (int i = 0; i < acids.size(); i++) {
                String name = row.get(0) + "_" + acids.get(i);
                String meaning = "Electrons of " + row.get(6) + " that go to " + acids.get(i);
                double share = Double.parseDouble(row.get(1 + i));
                // Some acetate keeps the sum of a row above zero.
                parameters.add(Constants.parameter(name, share, "ratio", i == 0 ? 0.1 : 0, 1, row.get(5), meaning));
            }
        }
        return new Constants(List.copyOf(parameters));
    }
}
