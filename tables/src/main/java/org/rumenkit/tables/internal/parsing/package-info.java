/** Turns the bytes of a CSV file or a workbook into lines of text cells, within the limits of size. */
@NullMarked
package org.rumenkit.tables.internal.parsing;

import org.jspecify.annotations.NullMarked;
