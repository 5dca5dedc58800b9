package org.upkeep.io.internal.vipr;

import java.util.Map;

/**
 * A linear constraint in fractions.
 *
 * @param terms the coefficients by variable, none of them 0
 * @param sense 1 for at least, -1 for at most, and 0 for equal
 */
record Constraint(Map<Integer, Rational> terms, int sense, Rational side) {
  /** The letters of the senses, from -1. */
  static final String LETTERS = "LEG";

  /** Returns whether this is a contradiction, such as 0 ≥ 1. */
  boolean isAbsurd() {
    return terms.isEmpty() && !admits(Rational.ZERO);
  }

  /** Returns whether this holds where its terms sum to a value. */
  boolean admits(Rational activity) {
    int excess = Integer.signum(activity.compareTo(side));
    return excess == 0 || excess == sense;
  }

  /** Returns whether this is absurd, or has the other's terms and a side at least as tight. */
  boolean dominates(Constraint other) {
    return isAbsurd()
        || ((sense == 0 || sense == other.sense) && hasTermsOf(other) && other.admits(side));
  }

  boolean hasTermsOf(Constraint other) {
    return terms.keySet().equals(other.terms.keySet())
        && terms.keySet().stream()
            .allMatch(j -> coefficient(j).compareTo(other.coefficient(j)) == 0);
  }

  private Rational coefficient(int variable) {
    return terms.getOrDefault(variable, Rational.ZERO);
  }
}
