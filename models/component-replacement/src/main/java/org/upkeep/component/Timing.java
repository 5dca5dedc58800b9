package org.upkeep.component;

/** When a component may be replaced. */
public enum Timing {
  /** In any period. */
  ANYTIME,
  /** Only when it has reached its limit. */
  AT_LIMIT,
  /** Only when it has reached its limit, or with all the others, which is allowed at any time. */
  AT_LIMIT_OR_ALL
}
