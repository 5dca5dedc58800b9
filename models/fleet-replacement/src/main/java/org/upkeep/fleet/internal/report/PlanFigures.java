package org.upkeep.fleet.internal.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.upkeep.Evaluation;
import org.upkeep.fleet.Cluster;
import org.upkeep.fleet.Disposal;
import org.upkeep.fleet.FleetFigures;
import org.upkeep.fleet.FleetFigures.NewCluster;
import org.upkeep.fleet.FleetFigures.StartingCluster;
import org.upkeep.fleet.FleetFigures.SteadyCycle;
import org.upkeep.fleet.FleetPlan;
import org.upkeep.fleet.FleetReplacement;
import org.upkeep.fleet.internal.Fleets;
import org.upkeep.fleet.internal.Limits;
import org.upkeep.fleet.internal.evaluation.PlanEvaluation;

/** Works out the figures of a plan. */
public final class PlanFigures {
  /** The longest cycle that is looked for in a finite plan, in greatest ages. */
  private static final int LONGEST_CYCLE = 4;

  private PlanFigures() {}

  public static FleetFigures of(FleetReplacement problem, PlanEvaluation evaluated) {
    var lives = new EconomicLives(problem);
    List<Cluster> clusters = Fleets.clusters(problem);
    List<StartingCluster> starting = clusters.stream().map(lives::ofStarting).toList();
    List<NewCluster> fresh =
        LongStream.concat(
                clusters.stream().mapToLong(Cluster::count), LongStream.of(Fleets.peak(problem)))
            .filter(count -> count > 0)
            .distinct()
            .sorted()
            .mapToObj(count -> lives.ofNew(count, 0))
            .toList();
    Evaluation alone = problem.evaluate(EconomicLifeRule.plan(problem, starting));
    List<Integer> breaks = breaks(evaluated);
    List<Disposal> disposals = Disposal.of(problem.fleet(), problem.maxAge(), evaluated.plan());
    return new FleetFigures(
        evaluated.entries().stream().map(PlanEvaluation.Entry::cash).toList(),
        alone.feasible() ? alone.cost() : null,
        alone.feasible() ? saving(alone, evaluated.evaluation()) : null,
        steadyCycle(problem, evaluated),
        fresh,
        starting,
        CostCondition.judgeAll(problem),
        breaks,
        ruleHoldsFrom(breaks, evaluated.plan().cycle()),
        disposals.isEmpty() ? null : disposals);
  }

  /** Returns the periods in which the older-cluster rule is broken. */
  static List<Integer> breaks(PlanEvaluation evaluated) {
    return evaluated.periods().stream()
        .filter(PlanFigures::keepsOlder)
        .map(PlanEvaluation.Entry::period)
        .toList();
  }

  private static double saving(Evaluation alone, Evaluation plan) {
    double saving = alone.cost() - plan.cost();
    return Math.abs(saving) <= Limits.ROUNDING * Math.abs(plan.cost()) ? 0 : saving;
  }

  /** Returns whether an asset is sold while an older one is kept. */
  private static boolean keepsOlder(PlanEvaluation.Entry entry) {
    List<FleetPlan.Sale> sold = entry.trade().sell();
    return !sold.isEmpty()
        && entry.operated().stream().anyMatch(kept -> kept.age() > sold.get(0).age());
  }

  static @Nullable Integer ruleHoldsFrom(List<Integer> breaks, FleetPlan.@Nullable Cycle cycle) {
    if (breaks.isEmpty()) {
      return 0;
    }
    int last = breaks.get(breaks.size() - 1);
    return cycle != null && last >= cycle.start() ? null : last + 1;
  }

  static @Nullable SteadyCycle steadyCycle(FleetReplacement problem, PlanEvaluation evaluated) {
    FleetPlan.Cycle cycle = evaluated.plan().cycle();
    return cycle != null
        ? new SteadyCycle(cycle.start(), cycle.length(), null)
        : longestRepetition(evaluated.periods(), LONGEST_CYCLE * problem.maxAge());
  }

  /** Returns the stretch, of two whole rounds or more, in which the most periods are repeats. */
  private static @Nullable SteadyCycle longestRepetition(
      List<PlanEvaluation.Entry> periods, int longest) {
    int[] kind = kinds(periods);
    SteadyCycle best = null;
    int mostRepeats = 0;
    for (int length = 1; length <= Math.min(longest, kind.length / 2); length++) {
      int repeats = 0;
      for (int t = length; t < kind.length; t++) {
        boolean same = kind[t] == kind[t - length] && !periods.get(t).operated().isEmpty();
        repeats = same ? repeats + 1 : 0;
        if (repeats >= length && repeats > mostRepeats) {
          mostRepeats = repeats;
          best = new SteadyCycle(t + 1 - repeats - length, length, t);
        }
      }
    }
    return best;
  }

  /** Numbers the periods so that two have one number when they trade and operate alike. */
  private static int[] kinds(List<PlanEvaluation.Entry> periods) {
    record Kind(List<FleetPlan.Sale> sold, long bought, List<Cluster> operated) {}
    Map<Kind, Integer> first = new HashMap<>();
    return periods.stream()
        .mapToInt(
            entry ->
                first.computeIfAbsent(
                    new Kind(entry.trade().sell(), entry.trade().buy(), entry.operated()),
                    unused -> entry.period()))
        .toArray();
  }
}
