package org.rumenkit.benchmarks;

/**
 * Tells from the rounds of a case when the JVM has warmed up: for some time and some rounds, the fastest round has
 * hardly improved and the JIT compiler has had no work. The times alone cannot tell, because they stay level while a
 * slow compilation is under way.
 */
final class Steadiness {
    /** A smaller gain is the machine's noise. */
    private static final double GAIN = 0.03;

    private static final int ROUNDS = 2;

    private final double span;
    private double fastest = Double.POSITIVE_INFINITY;

    /** The fastest round as it was before the calm ones, so that small gains add up. */
    private double level = Double.POSITIVE_INFINITY;

    private double calmSeconds;
    private int calmRounds;

    /** Takes the seconds that the calm must last. */
    Steadiness(double span) {
        this.span = span;
    }

    /** Takes a round's seconds, and whether the JIT compiler had work at its end. */
    void add(double seconds, boolean compiling) {
        fastest = Math.min(fastest, seconds);
        if (compiling || fastest < (1 - GAIN) * level) {
            level = fastest;
            calmSeconds = 0;
            calmRounds = 0;
        } else {
            calmSeconds += seconds;
            calmRounds++;
        }
    }

    boolean isReached() {
        return calmSeconds >= span && calmRounds >= ROUNDS;
    }

    /** Returns the seconds of the fastest round. */
    double fastest() {
        return fastest;
    }
}
