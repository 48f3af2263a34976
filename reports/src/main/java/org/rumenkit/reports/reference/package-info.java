/** The published figures that RumenKit is fitted to or compared with. */
@NullMarked
package org.rumenkit.reports.reference;

import org.jspecify.annotations.NullMarked;
