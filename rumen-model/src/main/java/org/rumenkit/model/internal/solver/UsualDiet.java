package org.rumenkit.model.internal.solver;

import java.util.ArrayList;
import java.util.List;
import org.rumenkit.diet.FeedProperty;
import org.rumenkit.model.internal.algebra.Neighbourhood;

/** The dairy diets around which Newton's method starts best. No result depends on these numbers. */
final class UsualDiet {
    private record Usual(double centre, double spread) {}

    private UsualDiet() {}

    /** Returns them in the order of {@code Ration.symbols()}, in which intake takes the place of dry matter. */
    static Neighbourhood neighbourhood(List<Double> parameters, boolean withNitrate) {
        List<Double> centre = new ArrayList<>();
        List<Double> spread = new ArrayList<>();
        for (FeedProperty property : FeedProperty.values()) {
            Usual usual = switch (property) {
                case DRY_MATTER -> new Usual(20, 5);
                case ASH -> new Usual(85, 20);
                case CRUDE_PROTEIN -> new Usual(165, 30);
                case FAT -> new Usual(37, 10);
                case NDF -> new Usual(410, 50);
                case STARCH -> new Usual(130, 80);
                case SUGAR -> new Usual(70, 30);
                case AMMONIA -> new Usual(3, 3);
                case FERMENTATION_PRODUCTS -> new Usual(22, 15);
                case ROUGHAGE -> new Usual(68, 15);
                case STARCH_WASHABLE -> new Usual(40, 15);
                case STARCH_RATE -> new Usual(10, 3);
                case PROTEIN_WASHABLE -> new Usual(30, 8);
                case PROTEIN_UNDEGRADABLE -> new Usual(8, 0);
                case PROTEIN_RATE -> new Usual(6, 1);
                case NDF_UNDEGRADABLE -> new Usual(22, 8);
                case NDF_RATE -> new Usual(4.6, 1);
                case RELATIVE_CHEWING -> new Usual(100, 10);
                case NOP -> new Usual(0, 0);
                case NITRATE -> withNitrate ? new Usual(14, 7) : new Usual(0, 0);
            };
            centre.add(usual.centre());
            spread.add(usual.spread());
        }
        return new Neighbourhood(parameters, centre, spread);
    }
}
