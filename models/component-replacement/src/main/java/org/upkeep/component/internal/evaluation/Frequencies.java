package org.upkeep.component.internal.evaluation;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.internal.plan.PolicyTable;
import org.upkeep.component.internal.plan.StateSpace;

/** What a policy does in the long run, added up over states in proportion to their frequency. */
public final class Frequencies {
  /** A frequency this far below the one that it is set against is what is left of the start. */
  private static final double TRACE = 1e-7;

  private static final double RAREST_ACTION = 1e-9;

  /** A frequency that rounding could explain. */
  private static final double NEVER = 1e-14;

  /** How often one set is replaced, and the performance before it weighted by that. */
  private static final class Sums {
    double frequency;
    double performance;
  }

  private final StateSpace space;
  private final Period period;
  private final @Nullable Long simulatedPeriods;
  private final double @Nullable [] byState;
  private final Map<Integer, Sums> bySet = new HashMap<>();

  /** By component and level, how often it is replaced there. */
  private final double[][] replaced;

  /** By component and level, how often it goes with others there, and how often it stays. */
  private final double[][] joining;

  private final double[][] staying;

  /** By component and level, how often it is kept there. */
  private final double[][] kept;

  private double performance;
  private double down;
  private double unforced;

  Frequencies(
      ComponentReplacement system,
      StateSpace space,
      double @Nullable [] byState,
      @Nullable Long simulatedPeriods) {
    this.byState = byState;
    this.kept = byLevel(space);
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
    Sums sums = bySet.computeIfAbsent(set, unseen -> new Sums());
    sums.frequency += frequency;
    sums.performance += frequency * period.performance(levels, 0);
    performance += frequency * period.performance(levels, set);
    int due = space.atLimit(levels);
    down += period.isDown(due) ? frequency : 0;
    for (int i = 0; i < levels.length; i++) {
      kept[i][levels[i]] += StateSpace.contains(set, i) ? 0 : frequency;
    }
    if (set == 0) {
      return;
    }
    unforced += (due & set) == 0 ? frequency : 0;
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
      actions.add(new PolicyTable.Share(each.getKey(), each.getValue().frequency));
    }
    double trace = RAREST_ACTION * interventions();
    actions.removeIf(action -> action.probability() < trace);
    actions.sort((a, b) -> Double.compare(b.probability(), a.probability()));
    return actions;
  }

  /** Returns how often anything is replaced. */
  public double interventions() {
    double sum = 0;
    for (var each : bySet.entrySet()) {
      sum += each.getKey() == 0 ? 0 : each.getValue().frequency;
    }
    return sum;
  }

  /** Returns how often something is replaced with none of it at its limit. */
  public double unforced() {
    return unforced > TRACE * interventions() ? unforced : 0;
  }

  /** Returns how often a component is replaced. */
  public double replacements(int component) {
    double sum = 0;
    for (double frequency : replaced[component]) {
      sum += frequency;
    }
    return isAbandoned(component) ? 0 : sum;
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

  /** Returns the level from which a component is never kept, which may be past its limit. */
  public int latest(int component) {
    int level = space.limit(component);
    while (level > 0 && kept[component][level] <= NEVER) {
      level--;
    }
    return level + 1;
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

  /** Returns whether a component is ever kept at its limit. */
  public boolean waits(int component) {
    return kept[component][space.limit(component)] > TRACE;
  }

  /** Returns whether a component ends up at its limit for good. */
  public boolean isAbandoned(int component) {
    return kept[component][space.limit(component)] > 1 - TRACE;
  }

  /** Returns how often a component is kept at the last level below its limit. */
  public double keptAtLast(int component) {
    return kept[component][space.limit(component) - 1];
  }

  /** Returns the share of periods that start with the system working. */
  public double availability() {
    return Math.max(0, 1 - down);
  }

  /** Returns each state's share of the periods, unless these figures are estimates. */
  public double @Nullable [] byState() {
    return byState;
  }

  /** Returns the mean CO2 a period that comes from an action. */
  public double co2(PolicyTable.Share action) {
    return period.co2(action.set()) * action.probability();
  }

  /** Returns the mean performance just before anything is replaced, if there is one. */
  public @Nullable Double performanceAtReplacement() {
    List<Sums> chosen = bySet.keySet().stream().filter(set -> set != 0).map(bySet::get).toList();
    double frequency = chosen.stream().mapToDouble(sums -> sums.frequency).sum();
    return period.hasPerformance() && frequency > 0
        ? chosen.stream().mapToDouble(sums -> sums.performance).sum() / frequency
        : null;
  }

  /** Returns the mean performance just before one set is replaced, if there is one. */
  public @Nullable Double performanceBefore(int set) {
    Sums sums = bySet.get(set);
    return period.hasPerformance() && sums != null ? sums.performance / sums.frequency : null;
  }

  public double co2() {
    double sum = 0;
    for (var each : bySet.entrySet()) {
      sum += period.co2(each.getKey()) * each.getValue().frequency;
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
