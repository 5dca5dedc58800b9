package org.upkeep.component.internal.evaluation;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.WearLaw;
import org.upkeep.dp.MarkovChain;

/**
 * One component's moves, read from the problem's definition: for each level after a decision, from
 * 0 to its limit, the levels that it may have next period. The moves are numbered level by level.
 */
public final class Transitions {
  private final int limit;

  /** By level, the number of its first move; and last, the number of moves. */
  private final int[] firsts;

  private final int[] targets;
  private final double[] chances;

  private Transitions(int limit, IntFunction<SortedMap<Integer, Double>> weights) {
    IntStream.Builder allTargets = IntStream.builder();
    DoubleStream.Builder allChances = DoubleStream.builder();
    this.limit = limit;
    this.firsts = new int[limit + 2];
    for (int level = 0; level <= limit; level++) {
      SortedMap<Integer, Double> next = weights.apply(level);
      next.values().removeIf(weight -> weight == 0);
      double total = next.values().stream().reduce(0.0, Double::sum);
      next.keySet().forEach(allTargets::add);
      next.values().forEach(weight -> allChances.add(weight / total));
      firsts[level + 1] = firsts[level] + next.size();
    }
    this.targets = allTargets.build().toArray();
    this.chances = allChances.build().toArray();
  }

  public static Transitions of(ComponentReplacement system, int component) {
    return new Transitions(system.wearLimitOf(component), level -> next(system, component, level));
  }

  private static SortedMap<Integer, Double> next(
      ComponentReplacement system, int component, int level) {
    int limit = system.wearLimitOf(component);
    WearLaw law = system.components().get(component).wearLaw();
    var next = new TreeMap<Integer, Double>();
    if (level == 0 && !(law instanceof WearLaw.Ageing)) {
      return system.wearsWhenNew() ? next(system, component, 1) : new TreeMap<>(Map.of(1, 1.0));
    } else if (law instanceof WearLaw.Matrix matrix) {
      matrix.rows().get(level - 1).forEach(chance -> next.put(next.size() + 1, chance));
    } else if (level == limit) {
      next.put(limit, 1.0);
    } else if (law instanceof WearLaw.Ageing ageing) {
      double length = Objects.requireNonNull(system.periodLength());
      double logSurvival =
          ageing.lifetime().cumulativeHazard(level * length)
              - ageing.lifetime().cumulativeHazard((level + 1) * length);
      // An age that nothing reaches has no ratio of survivals.
      logSurvival = Double.isNaN(logSurvival) ? Double.NEGATIVE_INFINITY : Math.min(0, logSurvival);
      next.put(Math.min(level + 1, limit - 1), Math.exp(logSurvival));
      next.put(limit, -Math.expm1(logSurvival));
    } else if (law instanceof WearLaw.Steps steps) {
      for (int rise = 0; rise < steps.probabilities().size(); rise++) {
        next.merge(Math.min(level + rise, limit), steps.probabilities().get(rise), Double::sum);
      }
    } else {
      double wear =
          law instanceof WearLaw.ByLevel byLevel
              ? byLevel.probabilities().get(level - 1)
              : system.wearProbabilityOf(component);
      next.put(level, 1 - wear);
      next.put(level + 1, wear);
    }
    return next;
  }

  /** Returns the number of a level's first move, which ends those of the level before. */
  int first(int level) {
    return firsts[level];
  }

  int target(int move) {
    return targets[move];
  }

  double chance(int move) {
    return chances[move];
  }

  /** Returns the next level for a uniform draw. The lower the draw, the more it wears. */
  int next(int level, double draw) {
    int move = firsts[level + 1] - 1;
    for (double above = chances[move]; above <= draw && move > firsts[level]; ) {
      above += chances[--move];
    }
    return targets[move];
  }

  /**
   * Returns the least chance, above 0, with which a level is left or stayed at; or 1. A chain can
   * seem settled while it drifts at that rate.
   */
  double slowestRate() {
    double slowest = 1;
    for (int level = 1; level <= limit; level++) {
      double leaving = 0;
      for (int move = firsts[level]; move < firsts[level + 1]; move++) {
        leaving += targets[move] == level ? 0 : chances[move];
        slowest = targets[move] == level ? Math.min(slowest, chances[move]) : slowest;
      }
      slowest = leaving > 0 ? Math.min(slowest, leaving) : slowest;
    }
    return slowest;
  }

  /** Returns the levels that it can come to from new, if it is kept up to the given level. */
  BitSet reachable(int highestKept) {
    var reached = new BitSet();
    var pending = new ArrayDeque<>(List.of(0, 1));
    reached.set(0, 2);
    while (!pending.isEmpty()) {
      int level = pending.pop();
      for (int move = firsts[level]; level <= highestKept && move < firsts[level + 1]; move++) {
        if (!reached.get(targets[move])) {
          reached.set(targets[move]);
          pending.push(targets[move]);
        }
      }
    }
    return reached;
  }

  /** Returns its long-run replacements a period, if it is replaced just at its limit. */
  public double failureRate() {
    var chain = MarkovChain.builder(limit + 1);
    for (int level = 1; level <= limit; level++) {
      int after = level == limit ? 0 : level;
      for (int move = firsts[after]; move < firsts[after + 1]; move++) {
        chain.add(level, targets[move], chances[move]);
      }
    }
    return chain.build().longRun(1)[limit];
  }
}
