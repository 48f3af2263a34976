/** What the text of one cell means, and how numbers and names are spelled. */
@NullMarked
package org.rumenkit.tables.internal.cells;

import org.jspecify.annotations.NullMarked;
