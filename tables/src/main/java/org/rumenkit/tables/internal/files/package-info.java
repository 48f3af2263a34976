/** Paths, temporary files, and the safe replacement of a file. */
@NullMarked
package org.rumenkit.tables.internal.files;

import org.jspecify.annotations.NullMarked;
