package org.rumenkit.manure;

import java.math.BigDecimal;

/**
 * The three figures of a row of the report, for 2006, each with the decimals that it is printed with.
 *
 * @param excretion kg N per animal place per year
 * @param loss kg N lost as gas, per animal place per year
 * @param lossPercent the same in % of the excretion
 */
public record Printed(BigDecimal excretion, BigDecimal loss, BigDecimal lossPercent) {
    /** Returns the excretion times the percentage, in kg N per place per year. */
    public BigDecimal computedLoss() {
        return excretion.multiply(lossPercent).movePointLeft(2);
    }

    /** Returns whether the computed loss rounds to the printed one. */
    public boolean roundsToPrinted() {
        return gap().compareTo(half(loss)) <= 0;
    }

    /** Returns the gap that rounding the printed kg and percentage can explain, in kg N per place per year. */
    public BigDecimal rounding() {
        return half(loss).add(excretion.multiply(half(lossPercent)).movePointLeft(2));
    }

    /** Returns whether the printed kg follows from the excretion and the percentage, within {@link #rounding}. */
    public boolean follows() {
        return gap().compareTo(rounding()) <= 0;
    }

    private BigDecimal gap() {
        return computedLoss().subtract(loss).abs();
    }

    private static BigDecimal half(BigDecimal printed) {
        return printed.ulp().multiply(new BigDecimal("0.5"));
    }
}
