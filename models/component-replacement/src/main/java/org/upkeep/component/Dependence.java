package org.upkeep.component;

/** How the wear of one component relates to that of the others. */
public enum Dependence {
  /** Each wears by a draw of its own. */
  INDEPENDENT,
  /** One uniform draw a period: each kept component whose wear probability exceeds it wears. */
  NESTED
}
