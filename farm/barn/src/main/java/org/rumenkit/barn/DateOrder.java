package org.rumenkit.barn;

/** How to read a date such as 01-02-03 in a table whose other dates do not settle it. */
public enum DateOrder {
    /** Day, month, year. */
    DMY,
    /** Month, day, year. */
    MDY,
    /** Year, month, day. */
    YMD
}
