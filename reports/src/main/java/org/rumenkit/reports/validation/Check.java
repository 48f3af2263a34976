package org.rumenkit.reports.validation;

/**
 * A standard that a result is held to.
 *
 * @param key its name in JSON
 * @param claim what must hold, with the limit
 * @param value what was found; NaN if a solve failed
 * @param unit of the value
 */
record Check(String key, String claim, double value, String unit, boolean passed) {
    String result() {
        return passed ? "pass" : "FAIL";
    }
}
