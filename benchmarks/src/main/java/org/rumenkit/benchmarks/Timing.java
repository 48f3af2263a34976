package org.rumenkit.benchmarks;

/**
 * One row of the table.
 *
 * @param problem the case; rows of one case are compared with its first
 * @param solver what was timed
 * @param threads how many it had
 * @param microseconds for one diet, sample or row
 * @param note settings or allocation
 * @param steady false if the time ran out before the JVM had warmed up
 */
record Timing(String problem, String solver, int threads, double microseconds, String note, boolean steady) {
    /** A row that waits for no warm-up. */
    Timing(String problem, String solver, int threads, double microseconds, String note) {
        this(problem, solver, threads, microseconds, note, true);
    }

    /** Returns the note as the table shows it. */
    String remark() {
        return steady ? note : "NOT STEADY" + (note.isEmpty() ? "" : "; " + note);
    }
}
