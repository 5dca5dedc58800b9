package org.upkeep.component;

/** When a component may be replaced. */
public enum Timing {
  /** In any period. */
  ANYTIME,
  /** Only when it has reached its limit. */
  AT_LIMIT
}
