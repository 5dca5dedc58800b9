package org.upkeep.age;

/** What is done with a unit that fails. */
public enum OnFailure {
  /** A new unit takes its place. */
  REPLACE,
  /** It is repaired, and carries on at the same age. */
  MINIMAL_REPAIR
}
