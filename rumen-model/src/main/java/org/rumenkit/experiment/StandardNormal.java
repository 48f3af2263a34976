package org.rumenkit.experiment;

import org.hipparchus.distribution.continuous.NormalDistribution;

/**
 * The standard normal distribution, with an inverse that is fast enough for tens of millions of draws. The inverse is
 * Hipparchus's at the middle of many short pieces, and Taylor's series within each, which is right to 1e-11.
 *
 * <p>The pieces shorten towards the tail, where the inverse steepens: each halving of the tail's probability has the same
 * number. The leading bits of that probability therefore number its piece, and no draw needs a logarithm or a search.
 */
final class StandardNormal {
    private static final NormalDistribution EXACT = new NormalDistribution();

    /** Of the 52 bits after a double's exponent, 5 choose among 32 pieces and the rest give the place within one. */
    private static final int BITS_WITHIN = 47;

    /** The one draw in 2,000 that lies further out is left to Hipparchus. */
    private static final double LEAST_TAIL = 0x1p-12;

    private static final int FIRST_PIECE = piece(LEAST_TAIL);

    /** For each piece: its middle, then the coefficients from the constant to the fifth power. */
    private static final double[][] SERIES = new double[piece(0.5) - FIRST_PIECE + 1][];

    static {
        for (int i = 0; i < SERIES.length; i++) {
            SERIES[i] = series((start(FIRST_PIECE + i) + start(FIRST_PIECE + i + 1)) / 2);
        }
    }

    private StandardNormal() {}

    static double probability(double z) {
        return EXACT.cumulativeProbability(z);
    }

    /** Returns the value under which a share of the distribution lies. */
    static double quantile(double probability) {
        double side = probability - 0.5;
        double tail = 0.5 - Math.abs(side);
        if (!(tail >= LEAST_TAIL)) {
            return EXACT.inverseCumulativeProbability(probability);
        }
        double[] c = SERIES[piece(tail) - FIRST_PIECE];
        double x = tail - c[0];
        return Math.copySign(c[1] + x * (c[2] + x * (c[3] + x * (c[4] + x * (c[5] + x * c[6])))), side);
    }

    private static int piece(double tail) {
        return (int) (Double.doubleToRawLongBits(tail) >>> BITS_WITHIN);
    }

    private static double start(int piece) {
        return Double.longBitsToDouble((long) piece << BITS_WITHIN);
    }

    /** The inverse z has the slope s = 1 / density(z), and s has the slope z s², from which all derivatives follow. */
    private static double[] series(double middle) {
        double z = EXACT.inverseCumulativeProbability(middle);
        double s = 1 / EXACT.density(z);
        double z2 = z * z;
        double s2 = s * s;
        return new double[] {
            middle,
            z,
            s,
            s2 * z / 2,
            s2 * s * (1 + 2 * z2) / 6,
            s2 * s2 * z * (7 + 6 * z2) / 24,
            s2 * s2 * s * (7 + z2 * (46 + 24 * z2)) / 120
        };
    }
}
