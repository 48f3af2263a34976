/** Days in meals for many diets, summed up and held against measured curves. */
@NullMarked
package org.rumenkit.day;

import org.jspecify.annotations.NullMarked;
