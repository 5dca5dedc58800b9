package org.upkeep.upgrade.internal.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.upkeep.upgrade.UpgradePlan;

/**
 * The best times to replace the whole system, as a shortest path through the grid.
 *
 * <p>A new system forgets the past, and components keep their prices, so a <em>span</em> from one
 * purchase to the next costs the same wherever it starts. One frontier of labels therefore serves
 * every span. The path takes O(steps × labels on the frontier) time.
 */
final class Renewals {
  /** Arcs of the path that take about as long as pricing one action. */
  private static final int ARCS_PER_UNIT = 256;

  private final DecayTable decay;
  private final List<Label> spans;

  /** By step, the cost of the cheapest spans that end just there, without the first purchase. */
  private final double[] arrival;

  private final int[] lastStart;
  private final int[] lastSpan;

  /** Finds the path. Once the budget is spent, it goes on with the longest span alone. */
  Renewals(DecayTable decay, Frontier frontier, WorkLimit budget) {
    this.decay = decay;
    spans = frontier.labels();
    int end = decay.last() + 1;
    arrival = new double[end + 1];
    lastStart = new int[end + 1];
    lastSpan = new int[end + 1];
    Arrays.fill(arrival, 1, end + 1, Double.POSITIVE_INFINITY);
    int[] reaches = spans.stream().mapToInt(label -> label.reach).toArray();
    double[] costs = spans.stream().mapToDouble(label -> label.cost).toArray();
    for (int start = 0; start < end; start++) {
      if (arrival[start] >= arrival[end]) {
        continue;
      }
      double bought = start == 0 ? 0 : arrival[start] + decay.renewalCost(start);
      int first = budget.spend(costs.length / ARCS_PER_UNIT) ? 0 : costs.length - 1;
      for (int span = first; span < costs.length && bought + costs[span] < arrival[end]; span++) {
        int stop = Math.min(end, start + reaches[span]);
        if (bought + costs[span] < arrival[stop]) {
          arrival[stop] = bought + costs[span];
          lastStart[stop] = start;
          lastSpan[stop] = span;
        }
      }
    }
  }

  /** Returns the total cost of {@link #plan}. */
  double cost() {
    return decay.system().price() + arrival[decay.last() + 1];
  }

  /** Returns, by step, a cost at which the system can be wholly new then, after its purchase. */
  double[] costsOfBeingNew() {
    double[] costs = new double[decay.last() + 1];
    double lasting = arrival[costs.length];
    for (int step = costs.length - 1; step >= 0; step--) {
      lasting = Math.min(lasting, arrival[step]);
      costs[step] = lasting + decay.renewalCost(step);
    }
    return costs;
  }

  UpgradePlan plan() {
    var actions = new ArrayList<UpgradePlan.Action>();
    for (int stop = decay.last() + 1; stop > 0; stop = lastStart[stop]) {
      int start = lastStart[stop];
      actions.addAll(spans.get(lastSpan[stop]).actions(decay, start));
      if (start > 0) {
        actions.add(decay.action(start, clock -> true));
      }
    }
    Collections.reverse(actions);
    // A span that is cut off by the horizon may have actions beyond it.
    double horizon = decay.time(decay.last());
    actions.removeIf(action -> action.time() > horizon);
    return new UpgradePlan(decay.system().name(), actions);
  }
}
