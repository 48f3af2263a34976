/** Holds the model and the inventory against published figures, or against your own observations. */
@NullMarked
package org.rumenkit.reports.validation;

import org.jspecify.annotations.NullMarked;
