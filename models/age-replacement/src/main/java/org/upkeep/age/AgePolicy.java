package org.upkeep.age;

import org.jspecify.annotations.Nullable;
import org.upkeep.fields.Doc;

/**
 * When to replace a working unit.
 *
 * @param opportunityAge the age from which opportunities are taken, or null if the problem has
 *     none; when it equals {@code replacementAge}, none is ever taken
 * @param replacementAge the age at which the unit is replaced in any case
 */
public record AgePolicy(
    @Doc("The age from which opportunities are taken, or never.") @Nullable Age opportunityAge,
    @Doc("The age at which the unit is replaced in any case, or never.") Age replacementAge) {

  /** Returns a policy for a problem with no opportunities. Infinity is never. */
  public static AgePolicy of(double replacementAge) {
    return new AgePolicy(null, Age.of(replacementAge));
  }

  /** Returns a policy for a problem with opportunities. Infinity is never. */
  public static AgePolicy of(double opportunityAge, double replacementAge) {
    return new AgePolicy(Age.of(opportunityAge), Age.of(replacementAge));
  }
}
