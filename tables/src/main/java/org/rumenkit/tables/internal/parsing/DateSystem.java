package org.rumenkit.tables.internal.parsing;

import java.time.LocalDate;

/** The two ways in which a workbook numbers its days. */
public enum DateSystem {
    FROM_1900(LocalDate.of(1899, 12, 30)),
    FROM_1904(LocalDate.of(1904, 1, 1));

    /** Spreadsheets count a 29 February 1900, which never was. */
    private static final int FIRST_OF_MARCH_1900 = 61;

    private final LocalDate zero;

    DateSystem(LocalDate zero) {
        this.zero = zero;
    }

    /** The day from which dates since March 1900 are counted. */
    public LocalDate zero() {
        return zero;
    }

    LocalDate day(long serial) {
        return zero.plusDays(this == FROM_1900 && serial < FIRST_OF_MARCH_1900 ? serial + 1 : serial);
    }
}
