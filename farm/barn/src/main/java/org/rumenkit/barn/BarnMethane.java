package org.rumenkit.barn;

import static org.rumenkit.barn.Bundled.constant;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rumenkit.diet.Diet;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.Quantity;
import org.rumenkit.model.RumenModel;
import org.rumenkit.tables.messages.Words;

/**
 * Predicts the methane of a barn with all its animals inside, as a measured day has it.
 *
 * <p>Cows go through the rumen model. Without a diet they eat the Dutch ration of 2012, at an intake that follows from
 * their milk. Young stock take the inventory's factors, and the pit its method for slurry.
 */
public final class BarnMethane {
    private static final int DAYS = 365;

    /**
     * The methane of one herd. Its numbers are NaN after a failure.
     *
     * @param intake of a milking cow, kg DM/d; NaN if there are none
     * @param enteric from the animals, kg per animal place per year
     * @param pit from the slurry under the barn, kg per animal place per year
     * @param warnings of the rumen model
     * @param failure why the rumen model gave no result, if it did not
     */
    public record Estimate(double intake, double enteric, double pit, List<String> warnings, Optional<String> failure) {
        /** Copies the list. */
        public Estimate {
            warnings = List.copyOf(warnings);
        }

        /** Returns enteric plus pit methane, kg per animal place per year. */
        public double total() {
            return enteric + pit;
        }
    }

    private record Cows(String name, double head, double intake) {}

    private final RumenModel model;
    private final InventoryFactors inventory = new InventoryFactors();
    private final Diet nationalRation = InventoryFactors.nationalRation();

    /** Predicts with this model. The parameter set {@code trials} is the one for measured cows. */
    public BarnMethane(RumenModel model) {
        this.model = model;
    }

    /** Returns the methane of a herd. */
    public Estimate predict(Herd herd) {
        double intake = herd.diet().map(Diet::intake).orElseGet(() -> intakeFromMilk(herd));
        double enteric = herd.pregnantHeifers() * inventory.enteric(InventoryFactors.HEIFERS)
                + herd.youngStock() * inventory.enteric(InventoryFactors.YOUNG_STOCK);
        double slurry = herd.pregnantHeifers() * inventory.slurry(InventoryFactors.HEIFERS)
                + herd.youngStock() * inventory.slurry(InventoryFactors.YOUNG_STOCK);
        List<String> warnings = new ArrayList<>();
        for (Cows cows : List.of(
                new Cows("Milking cows", herd.milkingCows(), intake),
                new Cows("Dry cows", herd.dryCows(), constant("dry_intake") * herd.weight()))) {
            if (cows.head == 0) {
                continue;
            }
            if (cows.intake < Diet.MINIMUM_INTAKE || cows.intake > Diet.MAXIMUM_INTAKE) {
                return failed(
                        cows, "An intake of " + Words.number(cows.intake) + " kg DM/d is outside the model's range.");
            }
            Prediction cow = model.simulate(herd.diet().orElse(nationalRation).withIntake(cows.intake));
            if (cow.failure().isPresent()) {
                return failed(cows, cow.failure().get());
            }
            cow.warnings().forEach(warning -> warnings.add(cows.name + ": " + warning));
            enteric += cows.head * cow.emissionFactor();
            slurry +=
                    cows.head * inventory.slurry(InventoryFactors.COWS, DAYS * cow.get(Quantity.FAECAL_ORGANIC_MATTER));
        }
        return new Estimate(
                herd.milkingCows() == 0 ? Double.NaN : intake,
                enteric / herd.places(),
                herd.pit() ? slurry / herd.places() : 0,
                warnings,
                Optional.empty());
    }

    private static Estimate failed(Cows cows, String reason) {
        return new Estimate(Double.NaN, Double.NaN, Double.NaN, List.of(), Optional.of(cows.name + ": " + reason));
    }

    private static double intakeFromMilk(Herd herd) {
        double fatCorrected = herd.milk() * (0.4 + 0.15 * herd.milkFat());
        return constant("intake_per_milk") * fatCorrected
                + constant("intake_per_weight") * Math.pow(herd.weight(), 0.75);
    }
}
