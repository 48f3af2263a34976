package org.rumenkit.factors;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.FeedProperty;

/**
 * The additives behind a factor, whether they come from the ration's dose or from a feed's analysis.
 *
 * @param nop 3-NOP in the year's feed of the dosed cows, mg/kg DM
 * @param nitrate nitrate in it, g/kg DM
 * @param cows the share of the cows that get these, %
 */
public record Dose(double nop, double nitrate, double cows) {
    /** No additive. */
    public static final Dose NONE = new Dose(0, 0, 0);

    /** Returns what the feeds of a ration bring, to all cows. */
    static Dose in(Diet diet) {
        Dose dose = new Dose(diet.content(FeedProperty.NOP), diet.content(FeedProperty.NITRATE), 100);
        return dose.nop > 0 || dose.nitrate > 0 ? dose : NONE;
    }

    static Dose of(Dosing dosing) {
        ToDoubleFunction<FeedProperty> mean = additive -> dosing.periods().stream()
                .mapToDouble(period -> period.share() / 100 * period.diet().content(additive))
                .sum();
        return new Dose(mean.applyAsDouble(FeedProperty.NOP), mean.applyAsDouble(FeedProperty.NITRATE), dosing.cows());
    }

    /** Returns the mean over the dosed cows of some regions, which all have a dose. */
    static Dose mean(List<Factor> regions) {
        double all = 0;
        double dosed = 0;
        double nop = 0;
        double nitrate = 0;
        for (Factor region : regions) {
            Dose dose = region.dose().orElseThrow();
            double cows = region.cows() * dose.cows / 100;
            all += region.cows();
            dosed += cows;
            nop += cows * dose.nop;
            nitrate += cows * dose.nitrate;
        }
        return dosed == 0 ? NONE : new Dose(nop / dosed, nitrate / dosed, 100 * dosed / all);
    }

    /** Returns whether there is any additive. */
    public boolean isAny() {
        return nop > 0 || nitrate > 0;
    }
}
