package org.upkeep.age;

/** What is done with a unit that fails. */
public enum OnFailure {
  /** A new unit takes its place. */
  REPLACE,
  /** It is repaired, and carries on at the same age. */
  MINIMAL_REPAIR,
  /** It is repaired before the repair age, and replaced from then on. */
  REPAIR_THEN_REPLACE
}
