package org.upkeep.component.internal;

/**
 * Two numbers with the truth between them.
 *
 * @param lower the least that it can be
 * @param upper the most that it can be
 */
public record Range(double lower, double upper) {
  public double width() {
    return upper - lower;
  }

  public double middle() {
    return lower + width() / 2;
  }

  /** Returns whether the width is at most this fraction of the upper end. */
  public boolean within(double gap) {
    return width() <= gap * Math.abs(upper);
  }
}
