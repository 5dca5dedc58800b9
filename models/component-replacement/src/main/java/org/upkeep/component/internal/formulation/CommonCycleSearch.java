package org.upkeep.component.internal.formulation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.component.BundleFactor;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.ReplacementPlan;
import org.upkeep.component.Rule;
import org.upkeep.spi.Answer;
import org.upkeep.support.Deadline;

/**
 * The best common-cycle calendar, by branch and bound over each component's interval, for each
 * length of cycle. The bound charges the dates fixed so far, and every replacement at the lowest
 * bundle factor. The worst case is exponential, so the work is capped, and the answer says if it
 * was cut short.
 */
public final class CommonCycleSearch {
  /** The most dates that are booked or priced: a few seconds' worth. */
  private static final long MOST_WORK = 1_500_000_000;

  private static final int WORK_OF_A_BRANCH = 10;
  private static final int WORK_BETWEEN_LOOKS = 1 << 16;

  private final Dates dates;
  private final Deadline deadline;
  private final double base;
  private final int[] longest;
  private final int[] cycles;
  private final double setupCost;

  /** The least that one replacement of each component can cost, set-up aside. */
  private final double[] cheapest;

  /** The components, the shortest-lived first: their dates are the ones that others join. */
  private final int[] order;

  private final int[] every;
  private final int[] replacedOn;
  private final double[] pricesOn;
  private int cycle;
  private long work;
  private double least = Double.POSITIVE_INFINITY;
  private Answer<ReplacementPlan> best = Answer.outOfTime();
  private @Nullable Limit stop;

  public CommonCycleSearch(ComponentReplacement system, Rule.CommonCycle rule, Options options) {
    double[] lives = CalendarLimits.lives(system.components());
    int count = lives.length;
    this.dates = new Dates(system);
    this.deadline = Deadline.start(options);
    this.base =
        Objects.requireNonNullElse(rule.basePeriod(), Arrays.stream(lives).min().orElseThrow());
    this.longest = Arrays.stream(lives).mapToInt(life -> CalendarLimits.fit(life, base)).toArray();
    Double length = rule.cycleLength();
    this.cycles =
        length != null
            ? new int[] {(int) Math.round(length / base)}
            : IntStream.rangeClosed(1, Arrays.stream(longest).max().orElseThrow()).toArray();
    this.setupCost = system.setupCost();
    BundleFactor factor = system.bundleFactor();
    double lowest = Math.min(1, Math.min(factor.of(2, count), factor.of(count, count)));
    this.cheapest =
        IntStream.range(0, count)
            .mapToDouble(i -> lowest * dates.price(i) + dates.emission(i))
            .toArray();
    this.order =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingInt(i -> longest[i]))
            .mapToInt(i -> i)
            .toArray();
    this.every = new int[count];
    this.replacedOn = new int[cycles[cycles.length - 1] + 1];
    this.pricesOn = new double[replacedOn.length];
  }

  /**
   * Searches near the longest intervals first, so that the full search starts with a good bound.
   */
  public Answer<ReplacementPlan> run() {
    for (int departures : new int[] {0, 1, 2, every.length}) {
      for (int k = 0; k < cycles.length && stop == null; k++) {
        cycle = cycles[k];
        double bound = setupCost;
        for (int i = 0; i < every.length; i++) {
          bound += cheapest[i] * replacements(longest[i]);
        }
        branch(0, departures, bound);
      }
    }
    return stop == null
        ? best
        : best.stoppedBy(stop)
            .withMessage("the search was cut short, so a better calendar may exist");
  }

  /**
   * Tries the intervals of the component at this depth.
   *
   * @param departures how many more components may have less than their longest interval
   * @param bound the least that a cycle can cost, with the intervals so far
   */
  private void branch(int depth, int departures, double bound) {
    if (depth == order.length) {
      offer();
      return;
    }
    int i = order[depth];
    int widest = Math.min(longest[i], cycle);
    for (int interval = widest;
        interval >= (departures > 0 ? 1 : widest) && stop == null;
        interval--) {
      double raised = bound + cheapest[i] * (replacements(interval) - replacements(widest));
      if (!isPromising(raised)) {
        return;
      }
      every[i] = interval;
      raised += setupCost * book(i, 1);
      if (isPromising(raised)) {
        branch(depth + 1, departures - (interval < widest ? 1 : 0), raised);
      }
      book(i, -1);
    }
  }

  private boolean isPromising(double cycleCost) {
    return cycleCost / (cycle * base) < least * (1 - Dates.TIE);
  }

  private int replacements(int interval) {
    return (cycle - 1) / interval + 1;
  }

  /** Adds or removes a component's dates before the cycle's end; returns how many it has alone. */
  private int book(int i, int sign) {
    int alone = 0;
    for (int date = every[i]; date < cycle; date += every[i]) {
      replacedOn[date] += sign;
      pricesOn[date] = replacedOn[date] == 0 ? 0 : pricesOn[date] + sign * dates.price(i);
      alone += replacedOn[date] == 1 ? 1 : 0;
    }
    spend(replacements(every[i]) + WORK_OF_A_BRANCH);
    return alone;
  }

  private void offer() {
    double cost = 0;
    double prices = 0;
    for (int i = 0; i < every.length; i++) {
      prices += dates.price(i);
      cost += dates.emission(i) * replacements(every[i]);
    }
    cost += dates.bundle(every.length, prices);
    for (int date = 1; date < cycle; date++) {
      cost += dates.bundle(replacedOn[date], pricesOn[date]);
    }
    if (isPromising(cost)) {
      least = cost / (cycle * base);
      best = Answer.feasible(dates.plan(base, cycle, every), least);
    }
    spend(cycle);
  }

  /** Counts work, and looks at the limits now and then. */
  private void spend(int units) {
    long before = work;
    work += units;
    if (before / WORK_BETWEEN_LOOKS != work / WORK_BETWEEN_LOOKS
        && least < Double.POSITIVE_INFINITY) {
      stop = deadline.passed() ? Limit.TIME_LIMIT : work > MOST_WORK ? Limit.ITERATION_LIMIT : null;
    }
  }
}
