package org.upkeep.dp.iteration;

/**
 * Two numbers with the truth between them.
 *
 * @param lower the least that it can be
 * @param upper the most that it can be
 */
public record Range(double lower, double upper) {
  /** Returns the distance between the ends. */
  public double width() {
    return upper - lower;
  }

  /** Returns the number halfway between the ends. */
  public double middle() {
    return lower + width() / 2;
  }

  /** Returns whether the width is at most this fraction of the upper end. */
  public boolean within(double gap) {
    return width() <= gap * Math.abs(upper);
  }
}
