package org.upkeep.upgrade;

/** How the components' performances make the system's. */
public enum Aggregate {
  /** Their weighted average. */
  AVERAGE,
  /** That of the weakest. */
  MINIMUM
}
