package org.rumenkit.experiment;

import java.util.Arrays;

/**
 * A few percentiles of many numbers, exactly as if all were sorted. The numbers are counted in equal bins, and only the
 * bins that hold a percentile are sorted. Hipparchus's selection would take quadratic time when all are equal.
 */
final class Percentiles {
    private static final int NUMBERS_PER_BIN = 64;

    private final double[] numbers;
    private final double lowest;
    private final double binsPerUnit;
    private final int[] counts;

    private Percentiles(double[] numbers) {
        double low = numbers[0];
        double high = numbers[0];
        for (double number : numbers) {
            low = number < low ? number : low;
            high = number > high ? number : high;
        }
        this.numbers = numbers;
        counts = new int[numbers.length / NUMBERS_PER_BIN + 1];
        lowest = low;
        binsPerUnit = counts.length / (high - low);
        for (double number : numbers) {
            counts[bin(number)]++;
        }
    }

    /** Returns R's type 7 for percentages under 100, of two or more numbers among which is no NaN. */
    static double[] of(double[] numbers, double... percentages) {
        int[] ranks = new int[2 * percentages.length];
        for (int i = 0; i < ranks.length; i++) {
            ranks[i] = (int) place(numbers, percentages[i / 2]) + i % 2;
        }
        double[] ranked = new Percentiles(numbers).at(ranks);
        double[] percentiles = new double[percentages.length];
        for (int i = 0; i < percentiles.length; i++) {
            double beyond = place(numbers, percentages[i]) - ranks[2 * i];
            percentiles[i] = ranked[2 * i] + beyond * (ranked[2 * i + 1] - ranked[2 * i]);
        }
        return percentiles;
    }

    private static double place(double[] numbers, double percentage) {
        return (numbers.length - 1) * percentage / 100;
    }

    /** Returns the numbers that sorting would bring to these places. */
    private double[] at(int[] ranks) {
        int[] bins = new int[ranks.length];
        int[] ranksInBin = ranks.clone();
        double[][] members = new double[counts.length][];
        for (int i = 0; i < ranks.length; i++) {
            while (ranksInBin[i] >= counts[bins[i]]) {
                ranksInBin[i] -= counts[bins[i]++];
            }
            members[bins[i]] = new double[counts[bins[i]]];
        }
        int[] filled = new int[counts.length];
        for (double number : numbers) {
            int bin = bin(number);
            if (members[bin] != null) {
                members[bin][filled[bin]++] = number;
            }
        }
        double[] ranked = new double[ranks.length];
        for (int i = 0; i < ranks.length; i++) {
            Arrays.sort(members[bins[i]]);
            ranked[i] = members[bins[i]][ranksInBin[i]];
        }
        return ranked;
    }

    /** Where the range is zero or infinite, the product is zero or NaN, and all numbers share the first bin. */
    private int bin(double number) {
        return Math.min(counts.length - 1, (int) ((number - lowest) * binsPerUnit));
    }
}
