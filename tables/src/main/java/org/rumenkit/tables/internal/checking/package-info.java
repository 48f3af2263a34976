/** Holds a file's lines against the declared columns: its header, the shape of its rows, and its numbers. */
@NullMarked
package org.rumenkit.tables.internal.checking;

import org.jspecify.annotations.NullMarked;
