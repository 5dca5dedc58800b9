package org.upkeep.dp;

import org.upkeep.support.Require;

/** What a {@link DecisionProcess} minimises, from its start. */
public sealed interface Criterion {
  /** Returns the long-run average cost a period, or a unit of time if actions have durations. */
  static Criterion average() {
    return new Average();
  }

  /** Returns the expected discounted cost with no end. The first period is not discounted. */
  static Criterion discounted(double factor) {
    return new Discounted(factor);
  }

  /** Returns the expected cost of a number of periods. A factor of 1 discounts nothing. */
  static Criterion horizon(int periods, double factor) {
    return new Horizon(periods, factor);
  }

  /** Returns the expected total cost until a terminal state. */
  static Criterion total() {
    return new Total();
  }

  /**
   * The expected total cost until a terminal state: one that no action leaves, and whose cheapest
   * action costs nothing. It is defined if every state can reach one, and no policy does better by
   * never arriving. If not, solving throws {@link org.upkeep.InvalidInputException} with the
   * reason.
   */
  record Total() implements Criterion {}

  /** The long-run average cost. The process may be periodic, or have several closed classes. */
  record Average() implements Criterion {}

  /**
   * The expected discounted cost with no end.
   *
   * @param factor the discount for one period, 0 or more and below 1
   */
  record Discounted(double factor) implements Criterion {
    /** Checks the factor. */
    public Discounted {
      Require.that("factor", factor, factor >= 0 && factor < 1, "0 or more, and below 1");
    }
  }

  /**
   * The expected cost of a number of periods.
   *
   * @param periods how many decisions are taken
   * @param factor the discount for one period, from 0 to 1
   */
  record Horizon(int periods, double factor) implements Criterion {
    /** Checks both. */
    public Horizon {
      Require.atLeast("periods", periods, 1);
      Require.probability("factor", factor);
    }
  }
}
