package org.rumenkit.reports.validation;

/**
 * A standard that a result is held to.
 *
 * @param key its name in JSON
 * @param claim what must hold, with the limit
 * @param value what was found; NaN if a solve failed
 * @param unit of the value
 * @param explained whether a cause is on record for missing it
 */
record Check(String key, String claim, double value, String unit, boolean passed, boolean explained) {
    Check(String key, String claim, double value, String unit, boolean passed) {
        this(key, claim, value, unit, passed, false);
    }

    /** A known miss is shown, and fails nothing. No cause excuses a value that was not found. */
    boolean failed() {
        return !passed && !(explained && Double.isFinite(value));
    }

    String result() {
        return passed ? "pass" : failed() ? "FAIL" : "known miss";
    }
}
