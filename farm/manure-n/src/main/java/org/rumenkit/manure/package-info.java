/**
 * The nitrogen that is left in a farm's manure after the standard gaseous losses of Groenestein et al. (2005), and the
 * land that it needs. Start from {@link org.rumenkit.manure.Farm#read} or {@link org.rumenkit.manure.Standards}.
 */
@NullMarked
package org.rumenkit.manure;

import org.jspecify.annotations.NullMarked;
