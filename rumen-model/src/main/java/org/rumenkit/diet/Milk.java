package org.rumenkit.diet;

import java.util.ArrayList;
import java.util.List;
import org.rumenkit.diet.InvalidInputException.Problem;

/**
 * What a cow gives. It does not change her methane; it gives methane per kg milk and the nitrogen that she excretes.
 *
 * @param amount kg/d, 0 to 100
 * @param fat %, 1 to 10, or 0 without milk
 * @param protein %, 1 to 7, or 0 without milk
 */
public record Milk(double amount, double fat, double protein) {
    /** Checks the ranges, and throws {@link InvalidInputException} outside them. */
    public Milk {
        List<Problem> problems = new ArrayList<>();
        check("milk_kg_d", amount, 0, 100, "Give milk in kg per cow per day", problems);
        int least = amount == 0 ? 0 : 1;
        check("milk_fat_pct", fat, least, 10, "Give milk fat in %, such as 4.4", problems);
        check("milk_protein_pct", protein, least, 7, "Give milk protein in %, such as 3.5", problems);
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
    }

    /** Returns fat- and protein-corrected milk (FPCM), kg/d: the amount at 4% fat and 3.3% protein. */
    public double corrected() {
        return amount * (0.337 + 0.116 * fat + 0.06 * protein);
    }

    /** Returns the nitrogen in the milk, g/d, at 6.38 g protein per g N. */
    public double nitrogen() {
        return amount * protein * 10 / 6.38;
    }

    private static void check(String column, double value, int low, int high, String fix, List<Problem> problems) {
        if (!(value >= low && value <= high)) {
            problems.add(new Problem(column, FeedChecks.text(value) + " is outside " + low + " to " + high, fix));
        }
    }
}
