package org.upkeep.component.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upkeep.component.ReplacementFigures;
import org.upkeep.component.internal.evaluation.Frequencies;
import org.upkeep.component.internal.plan.PolicyTable;
import org.upkeep.component.internal.plan.StateSpace;

/** What a policy or thresholds come to in the long run. */
final class PlanFigures {
  /** The states of a larger space are not listed, as its policy is not. */
  private static final int MOST_STATES_LISTED = 100_000;

  /** A smaller share of the periods is lost in rounding, or is what is left of the start. */
  private static final double NEGLIGIBLE = 1e-12;

  private PlanFigures() {}

  static ReplacementFigures of(
      StateSpace space, Frequencies frequencies, @Nullable OptimalityGap gap) {
    var rates = new LinkedHashMap<String, Double>();
    for (int i = 0; i < space.components(); i++) {
      rates.put(space.names().get(i), frequencies.replacements(i));
    }
    var actions = new ArrayList<ReplacementFigures.Action>();
    for (PolicyTable.Share action : frequencies.actions()) {
      double co2 = frequencies.co2(action);
      actions.add(
          new ReplacementFigures.Action(
              space.names(action.set()),
              action.probability(),
              co2 > 0 ? co2 : null,
              frequencies.performanceBefore(action.set())));
    }
    return new ReplacementFigures(
        frequencies.co2(),
        frequencies.performance(),
        rates,
        actions,
        frequencies.simulatedPeriods(),
        null,
        gap == null ? null : gap.optimum(),
        gap == null ? null : gap.fraction(),
        frequencies.availability(),
        frequencies.performanceAtReplacement(),
        states(space, frequencies.byState()));
  }

  /** Returns a state's share of the periods, or 0 if that is negligible. */
  static double share(double[] byState, int state) {
    return byState[state] > NEGLIGIBLE ? byState[state] : 0;
  }

  private static @Nullable List<ReplacementFigures.State> states(
      StateSpace space, double @Nullable [] byState) {
    if (byState == null || byState.length > MOST_STATES_LISTED) {
      return null;
    }
    var states = new ArrayList<ReplacementFigures.State>();
    for (int state = 0; state < byState.length; state++) {
      if (share(byState, state) > 0) {
        states.add(
            new ReplacementFigures.State(
                Arrays.stream(space.levels(state)).boxed().toList(), byState[state]));
      }
    }
    return states;
  }
}
