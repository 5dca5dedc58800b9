package org.upkeep.component.internal.evaluation;

import java.util.Arrays;

/**
 * Charges every decision with the cost that its levels tell. The terms of the last few components
 * are summed once, so the time for each decision does not grow with the components.
 */
final class DecisionCosts {
  private static final int MOST_TABULATED = 4096;

  private final Period period;
  private final Wear wear;
  private final int firstTabulated;
  private final Period.Terms[] tabulated;

  DecisionCosts(Period period, Wear wear) {
    DecisionSpace decisions = wear.decisions;
    int end = wear.components.length;
    int first = end;
    int size = 1;
    while (first > 0 && (long) size * decisions.length(first - 1) <= MOST_TABULATED) {
      size *= decisions.length(--first);
    }
    this.period = period;
    this.wear = wear;
    this.firstTabulated = first;
    this.tabulated = new Period.Terms[size];
    Arrays.setAll(tabulated, each -> period.terms(decisions.levels(each), firstTabulated, end));
  }

  /** Discounts each decision's expectation, and adds {@link Period#costOfLeaving}. */
  void charge(double[] byDecision, double discount) {
    wear.threads.run(byDecision.length, (from, to) -> charge(byDecision, discount, from, to));
  }

  private void charge(double[] byDecision, double discount, int from, int to) {
    for (int first = from - from % tabulated.length; first < to; first += tabulated.length) {
      Period.Terms leading = period.terms(wear.decisions.levels(first), 0, firstTabulated);
      int end = Math.min(to, first + tabulated.length);
      for (int decision = Math.max(from, first); decision < end; decision++) {
        byDecision[decision] =
            period.costOfLeaving(leading, tabulated[decision - first])
                + discount * byDecision[decision];
      }
    }
  }
}
