package org.upkeep.component.internal.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.ReplacementPlan;
import org.upkeep.component.Rule;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Search;
import org.upkeep.support.Deadline;

/**
 * The best power-of-two calendar, by a short enumeration that misses none.
 *
 * <p>At the best free base, some component uses its whole life and some interval is one base
 * period, which leaves one candidate for each component. For a base, the replaced sets are nested,
 * and an interval shorter than a life allows pays only by changing a bundle factor: so either the
 * whole cycle is cut short, or one companion joins a component that would be replaced alone.
 */
public final class PowerOfTwoSearch implements Search<ReplacementPlan> {
  private final Dates dates;
  private final double[] lives;
  private final @Nullable Double statedBase;

  public PowerOfTwoSearch(ComponentReplacement system, Rule.PowerOfTwo rule) {
    this.dates = new Dates(system);
    this.lives = CalendarLimits.lives(system.components());
    this.statedBase = rule.basePeriod();
  }

  @Override
  public Answer<ReplacementPlan> search(Options options) {
    var deadline = Deadline.start(options);
    Answer<ReplacementPlan> best = Answer.outOfTime();
    double least = Double.POSITIVE_INFINITY;
    for (double base : bases()) {
      for (int[] every : candidates(base)) {
        int cycle = Arrays.stream(every).max().orElseThrow();
        double cost = costPerBasePeriod(every, cycle) / base;
        if (cost < least * (1 - Dates.TIE)) {
          least = cost;
          best = Answer.feasible(dates.plan(base, cycle, every), cost);
        }
        if (deadline.passed()) {
          return best.stoppedBy(Limit.TIME_LIMIT);
        }
      }
    }
    return best;
  }

  private double[] bases() {
    if (statedBase != null) {
      return new double[] {statedBase};
    }
    double shortest = Arrays.stream(lives).min().orElseThrow();
    return Arrays.stream(lives).map(life -> halvedInto(life, shortest)).distinct().toArray();
  }

  private static double halvedInto(double life, double shortest) {
    double base = life;
    while (CalendarLimits.fit(shortest, base) < 1) {
      base /= 2;
    }
    return base;
  }

  private List<int[]> candidates(double base) {
    int[] longest =
        Arrays.stream(lives)
            .mapToInt(life -> Integer.highestOneBit(CalendarLimits.fit(life, base)))
            .toArray();
    int shortest = Arrays.stream(longest).min().orElseThrow();
    var candidates = new ArrayList<int[]>();
    for (int cycle = Arrays.stream(longest).max().orElseThrow(); cycle >= shortest; cycle /= 2) {
      int cut = cycle;
      int[] plain = Arrays.stream(longest).map(every -> Math.min(every, cut)).toArray();
      candidates.add(plain);
      for (int companion = 0; companion < plain.length; companion++) {
        for (int every = plain[companion] / 2; every >= shortest; every /= 2) {
          int[] joined = plain.clone();
          joined[companion] = every;
          candidates.add(joined);
        }
      }
    }
    return candidates;
  }

  /** The dates that are odd multiples of k replace all whose interval is at most k. */
  private double costPerBasePeriod(int[] every, int cycle) {
    double cost = 0;
    int replaced = 0;
    double prices = 0;
    for (int k = 1; k <= cycle; k *= 2) {
      for (int i = 0; i < every.length; i++) {
        if (every[i] == k) {
          replaced++;
          prices += dates.price(i);
          cost += dates.emission(i) / k;
        }
      }
      cost += dates.bundle(replaced, prices) / (k == cycle ? k : 2 * k);
    }
    return cost;
  }
}
