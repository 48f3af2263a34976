/**
 * The livestock methods of the IPCC guidelines: volume 4, chapter 10, of 2006 and of the Refinement of 2019.
 *
 * <pre>{@code
 * Cattle cow = Cattle.builder(Kind.DAIRY_COW)
 *         .set(Trait.BODY_WEIGHT, 600).set(Trait.MILK, 20.3).set(Trait.MILK_FAT, 4.2)
 *         .set(Trait.PREGNANT, 90).set(Trait.DIGESTIBILITY, 71).feeding(Feeding.STALL).build();
 * double methane = Tier2.of(cow, Guidelines.IPCC_2019).value(Term.ENTERIC_METHANE);
 * }</pre>
 */
@NullMarked
package org.rumenkit.ipcc;

import org.jspecify.annotations.NullMarked;
