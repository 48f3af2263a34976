/** Lays out the cells of a table as aligned text, CSV, JSON or a workbook. */
@NullMarked
package org.rumenkit.tables.internal.layouts;

import org.jspecify.annotations.NullMarked;
