package org.upkeep.internal.simplex;

import java.util.Arrays;

/**
 * Which variables are basic, and at which bound each other one rests. The variables are the columns
 * and then, for each row, a slack that equals the row's value. Immutable.
 */
public final class Basis {
  static final byte BASIC = 0;
  static final byte AT_LOWER = 1;
  static final byte AT_UPPER = 2;

  /** A variable with no bound rests at 0. */
  static final byte AT_ZERO = 3;

  private final byte[] statuses;

  Basis(byte[] statuses) {
    this.statuses = statuses.clone();
  }

  byte[] statuses() {
    return statuses.clone();
  }

  boolean is(byte[] others) {
    return Arrays.equals(statuses, others);
  }

  /** Returns the nonbasic status nearest to the wanted one that a variable's bounds allow. */
  static byte resting(byte wanted, boolean hasLower, boolean hasUpper) {
    if (hasUpper && (wanted == AT_UPPER || !hasLower)) {
      return AT_UPPER;
    }
    return hasLower ? AT_LOWER : AT_ZERO;
  }
}
