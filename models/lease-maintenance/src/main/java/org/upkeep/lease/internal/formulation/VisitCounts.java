package org.upkeep.lease.internal.formulation;

import java.util.Comparator;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.upkeep.TooLargeException;
import org.upkeep.support.Deadline;
import org.upkeep.support.Numbers;

/**
 * The best schedule for each number of visits, where their area is concave in that number. The best
 * number is found by galloping from a guess.
 */
final class VisitCounts {
  static final int MOST = 100_000;

  private final IntFunction<double[]> placing;
  private final ToDoubleFunction<double[]> measuring;
  private final double price;
  private final NavigableMap<Integer, Schedule> solved = new TreeMap<>();

  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Schedule(double[] times, double area) {}

  VisitCounts(IntFunction<double[]> placing, ToDoubleFunction<double[]> measuring, double price) {
    this.placing = placing;
    this.measuring = measuring;
    this.price = price;
    solved.put(0, new Schedule(new double[0], 0));
  }

  /** Refuses a lease for which about so many visits pay, if that is too many. */
  static void requireFew(double visits) {
    if (visits > MOST) {
      throw new TooLargeException(
          "the best plan has more than "
              + Numbers.count(MOST, "visit")
              + ", which is the limit; raise maintenance.fixedCost, or give a timeStep");
    }
  }

  /** Solves counts until one that pays is next to one that does not, or the deadline passes. */
  double[] best(int guess, Deadline deadline) {
    int tooFew = -1;
    int enough = 2 * MOST;
    int probe = guess;
    for (int stride = 1; enough - tooFew > 1; stride = Math.min(MOST, 2 * stride)) {
      if (saving(probe + 1) > saving(probe)) {
        tooFew = probe;
        probe = Math.min(probe + stride, (tooFew + enough) / 2);
      } else {
        enough = probe;
        probe = Math.max(probe - stride, (tooFew + enough) / 2);
      }
      if (deadline.passed()) {
        break;
      }
    }
    requireFew(tooFew);
    return times(
        solved.keySet().stream().max(Comparator.comparingDouble(this::saving)).orElseThrow());
  }

  double[] times(int visits) {
    return with(visits).times();
  }

  double area(int visits) {
    return with(visits).area();
  }

  private double saving(int visits) {
    return area(visits) - price * visits;
  }

  private Schedule with(int visits) {
    return solved.computeIfAbsent(
        visits,
        count -> {
          double[] times = placing.apply(count);
          return new Schedule(times, measuring.applyAsDouble(times));
        });
  }
}
