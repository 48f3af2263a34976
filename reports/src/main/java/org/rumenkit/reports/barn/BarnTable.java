package org.rumenkit.reports.barn;

/** What a row of results is. */
public enum BarnTable {
    TOTAL,
    YEAR,
    MONTH,
    DAY,
    SENSOR,
    VENTILATION,
    FARM,
    GROUP,
    BENCHMARK;

    /** Returns whether it divides a log, and not a table of farms. */
    public boolean isOfLog() {
        return this != FARM && this != GROUP && this != BENCHMARK;
    }
}
