/** Parts that reports on several subjects share. */
@NullMarked
package org.rumenkit.reports.internal.parts;

import org.jspecify.annotations.NullMarked;
