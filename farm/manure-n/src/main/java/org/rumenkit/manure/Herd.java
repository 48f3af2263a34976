package org.rumenkit.manure;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The animals of one category in one housing system, and their nitrogen.
 *
 * @param standard the row of the report that applies
 * @param places occupied animal places, as a mean over the year
 * @param ownExcretion kg N per place per year, in place of the standard's
 * @param ownLossPercent the loss in % of the excretion, in place of the standard's
 * @param scrubber the chemical scrubber that the animals have, if its liquid is not added to the manure; the standard is
 *     then that of the conventional system, and part of its loss leaves in the liquid rather than as gas
 */
public record Herd(
        Standard standard,
        double places,
        OptionalDouble ownExcretion,
        OptionalDouble ownLossPercent,
        Optional<Housing> scrubber) {
    /** Refuses negative amounts, and a standard without figures unless both are given. */
    public Herd {
        double excretion = ownExcretion.orElse(0);
        double loss = ownLossPercent.orElse(0);
        if (!(places >= 0 && excretion >= 0 && Double.isFinite(places * excretion) && loss >= 0 && loss <= 100)) {
            throw new IllegalArgumentException(
                    "Expected places and an excretion of 0 or more and a loss of 0 to 100%, got " + places + ", "
                            + ownExcretion + " and " + ownLossPercent);
        } else if (standard.printed().isEmpty() && (ownExcretion.isEmpty() || ownLossPercent.isEmpty())) {
            throw new IllegalArgumentException("Expected an own excretion and loss for " + standard.category());
        }
    }

    /** Returns a herd with the standard's figures. */
    public static Herd of(Standard standard, double places) {
        return new Herd(standard, places, OptionalDouble.empty(), OptionalDouble.empty(), Optional.empty());
    }

    /** Returns the excretion that applies, in kg N per place per year. */
    public double excretion() {
        return ownExcretion.orElseGet(
                () -> standard.printed().orElseThrow().excretion().doubleValue());
    }

    /** Returns the loss that applies, in % of the excretion. */
    public double lossPercent() {
        return ownLossPercent.orElseGet(
                () -> standard.printed().orElseThrow().lossPercent().doubleValue());
    }

    /** Returns the kg N excreted in a year. */
    public double excreted() {
        return places * excretion();
    }

    /** Returns the kg N lost in a year from housing, storage and any outdoor run. */
    public double lost() {
        return excreted() * lossPercent() / 100;
    }

    /** Returns the kg N left in a year's manure, that dropped outdoors included. */
    public double inManure() {
        return excreted() - lost();
    }

    /** Returns the hectares that the manure needs at {@link Farm#LIMIT}. */
    public double hectares() {
        return inManure() / Farm.LIMIT;
    }

    /** Returns the hectares that it would need under the derogation, which are fewer for cattle only. */
    public double hectaresWithDerogation() {
        return standard.category().isCattle() ? inManure() / Farm.DEROGATION_LIMIT : hectares();
    }
}
