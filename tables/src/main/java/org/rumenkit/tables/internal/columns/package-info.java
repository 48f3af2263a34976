/** What was declared of a column, and the headings and units that mean it. */
@NullMarked
package org.rumenkit.tables.internal.columns;

import org.jspecify.annotations.NullMarked;
