package org.upkeep.component.internal.check;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.internal.PolicyTable;
import org.upkeep.component.internal.StateSpace;

/** What a policy does in the long run, added up over states in proportion to their frequency. */
public final class Tally {
  /** A frequency this far below the one that it is set against is what is left of the start. */
  private static final double TRACE = 1e-7;

  private final StateSpace space;
  private final Period period;
  private final @Nullable Long simulatedPeriods;
  private final Map<Integer, double[]> bySet = new HashMap<>();

  /** By component and level, how often it is replaced there. */
  private final double[][] replaced;

  /** By component and level, how often it goes with others there, and how often it stays. */
  private final double[][] joining;

  private final double[][] staying;
  private double performance;
  private double unforced;

  Tally(ComponentReplacement system, StateSpace space, @Nullable Long simulatedPeriods) {
    this.space = space;
    this.period = new Period(system);
    this.simulatedPeriods = simulatedPeriods;
    this.replaced = byLevel(space);
    this.joining = byLevel(space);
    this.staying = byLevel(space);
  }

  private static double[][] byLevel(StateSpace space) {
    double[][] table = new double[space.components()][];
    for (int i = 0; i < table.length; i++) {
      table[i] = new double[space.limit(i) + 1];
    }
    return table;
  }

  void add(int[] levels, int set, double frequency) {
    bySet.computeIfAbsent(set, unseen -> new double[1])[0] += frequency;
    performance += frequency * period.performance(levels, set);
    if (set == 0) {
      return;
    }
    unforced += space.atLimit(levels) == 0 ? frequency : 0;
    for (int i = 0; i < levels.length; i++) {
      if (StateSpace.contains(set, i)) {
        replaced[i][levels[i]] += frequency;
        joining[i][levels[i]] += set == 1 << i ? 0 : frequency;
      } else {
        staying[i][levels[i]] += frequency;
      }
    }
  }

  /** Returns how often each set is replaced, the most frequent first. */
  public List<PolicyTable.Share> actions() {
    var actions = new ArrayList<PolicyTable.Share>();
    for (var each : new TreeMap<>(bySet).entrySet()) {
      actions.add(new PolicyTable.Share(each.getKey(), each.getValue()[0]));
    }
    double trace = TRACE * interventions() / 100;
    actions.removeIf(action -> action.probability() < trace);
    actions.sort((a, b) -> Double.compare(b.probability(), a.probability()));
    return actions;
  }

  /** Returns how often anything is replaced. */
  public double interventions() {
    double sum = 0;
    for (var each : bySet.entrySet()) {
      sum += each.getKey() == 0 ? 0 : each.getValue()[0];
    }
    return sum;
  }

  /** Returns how often something is replaced while nothing is at its limit. */
  public double unforced() {
    return unforced > TRACE * interventions() ? unforced : 0;
  }

  /** Returns how often a component is replaced. */
  public double replacements(int component) {
    double sum = 0;
    for (double frequency : replaced[component]) {
      sum += frequency;
    }
    return sum;
  }

  /** Returns the share of a component's replacements that come before its limit. */
  public double early(int component) {
    double all = replacements(component);
    double share = all == 0 ? 0 : 1 - replaced[component][space.limit(component)] / all;
    return share > TRACE ? share : 0;
  }

  /** Returns the lowest level at which a component is replaced, or its limit if it never is. */
  public int earliest(int component) {
    double trace = TRACE * replacements(component);
    int level = 1;
    while (level < space.limit(component) && replaced[component][level] <= trace) {
      level++;
    }
    return level;
  }

  /** Returns the level from which a component more often than not goes with any other. */
  public int usuallyJoinsFrom(int component) {
    int from = space.limit(component);
    for (int level = from - 1; level >= 1; level--) {
      if (staying[component][level] > joining[component][level]) {
        break;
      }
      from = joining[component][level] > 0 ? level : from;
    }
    return from;
  }

  public double co2() {
    double sum = 0;
    for (var each : bySet.entrySet()) {
      sum += period.co2(each.getKey()) * each.getValue()[0];
    }
    return sum;
  }

  /** Returns the mean performance, if the system defines one. */
  public @Nullable Double performance() {
    return period.hasPerformance() ? performance : null;
  }

  /** Returns the length of the simulation, if these figures are estimates. */
  public @Nullable Long simulatedPeriods() {
    return simulatedPeriods;
  }
}
