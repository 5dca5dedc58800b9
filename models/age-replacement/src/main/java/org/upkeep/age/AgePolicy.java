package org.upkeep.age;

import org.jspecify.annotations.Nullable;
import org.upkeep.fields.Doc;

/**
 * When to replace a working unit.
 *
 * @param opportunityAge the age from which opportunities are taken, or null if the problem has
 *     none; when it equals {@code replacementAge}, none is ever taken
 * @param replacementAge the age at which the unit is replaced in any case
 * @param repairAge the age before which a failure is repaired, under {@link
 *     OnFailure#REPAIR_THEN_REPLACE}; else null
 */
public record AgePolicy(
    @Doc("The age from which opportunities are taken, or never.") @Nullable Age opportunityAge,
    @Doc("The age at which the unit is replaced in any case, or never.") Age replacementAge,
    @Doc("The age before which a failure is repaired, under repair-then-replace.")
        @Nullable Age repairAge) {

  /** Makes a policy with no repair age. */
  public AgePolicy(@Nullable Age opportunityAge, Age replacementAge) {
    this(opportunityAge, replacementAge, null);
  }

  /** Returns a policy for a problem with no opportunities. Infinity is never. */
  public static AgePolicy of(double replacementAge) {
    return new AgePolicy(null, Age.of(replacementAge));
  }

  /** Returns a policy for a problem with opportunities. Infinity is never. */
  public static AgePolicy of(double opportunityAge, double replacementAge) {
    return new AgePolicy(Age.of(opportunityAge), Age.of(replacementAge));
  }

  /** Returns this policy with a repair age. Infinity is never. */
  public AgePolicy repairingUntil(double age) {
    return new AgePolicy(opportunityAge, replacementAge, Age.of(age));
  }
}
