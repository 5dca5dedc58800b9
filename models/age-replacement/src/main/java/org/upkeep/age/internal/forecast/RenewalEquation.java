package org.upkeep.age.internal.forecast;

import java.util.Arrays;
import java.util.Map;
import org.upkeep.age.internal.formulation.Terms;
import org.upkeep.age.internal.formulation.Thresholds;

/**
 * A fleet's expected events on a grid of time, renewals of renewals included.
 *
 * <p>Until a place first has a failure or takes an opportunity, its units are replaced at known
 * times, and these are followed exactly. Every other renewal is taken as evenly spread over its
 * cell, which keeps the mean cycle, and so the long-run rates.
 */
final class RenewalEquation {
  /** A smaller chance of being in use counts as none. */
  private static final double NEGLIGIBLE = 1e-15;

  /** A replacement this close to a cell's start, in cells, is there but for rounding. */
  private static final double ROUNDING = 1e-7;

  /** Simpson's rule gives the middle of a cell this weight, and each end half of the rest. */
  private static final double MIDDLE_WEIGHT = 2.0 / 3;

  private final Terms terms;
  private final Thresholds policy;
  private final int cells;
  private final double width;

  RenewalEquation(Terms terms, Thresholds policy, int cells, double width) {
    this.terms = terms;
    this.policy = policy;
    this.cells = cells;
    this.width = width;
  }

  /** Takes how many units there are of each age. */
  Tally solve(Map<Double, Integer> fleet) {
    var all = new Tally(cells);
    fleet.forEach((age, count) -> followSchedule(age, count, all));
    double[] renewals = new double[cells];
    Arrays.setAll(renewals, cell -> all.failures[cell] + all.opportunities[cell]);
    Tally after = afterRenewal();
    double[] endings = new double[cells];
    Arrays.setAll(
        endings, cell -> after.failures[cell] + after.opportunities[cell] + after.planned[cell]);
    double[] later = withoutTrailingZeros(endings);
    for (int cell = 0; cell < cells; cell++) {
      // Some renewals are renewed again within their own cell.
      renewals[cell] /= 1 - endings[0];
      spread(renewals[cell], later, 1, renewals, cell);
    }
    for (int kind = 0; kind < all.kinds().size(); kind++) {
      double[] events = withoutTrailingZeros(after.kinds().get(kind));
      for (int cell = 0; cell < cells; cell++) {
        spread(renewals[cell], events, 0, all.kinds().get(kind), cell);
      }
    }
    return all;
  }

  /** Follows some units, and those that take their places at the replacement age. */
  private void followSchedule(double age, int count, Tally tally) {
    double weight = count;
    double firstDue = Math.max(0, policy.replace() - age);
    double start = 0;
    for (int earlier = 0; weight > NEGLIGIBLE && cellAt(start) < cells; earlier++) {
      double startAge = earlier == 0 ? age : 0;
      double due = earlier == 0 ? firstDue : firstDue + earlier * policy.replace();
      var service = new Service(terms, policy, startAge);
      for (int cell = cellAt(start);
          cell <= Math.min(cells - 1, cellAt(due)) && service.inUse() > NEGLIGIBLE;
          cell++) {
        service.advance(startAge + ((cell + 1) * width - start), tally, cell, weight);
      }
      weight *= service.inUse();
      if (cellAt(due) < cells) {
        tally.planned[cellAt(due)] += weight;
      }
      start = due;
    }
  }

  /** Returns the events, so many cells later, of one unit that is new at any time in a cell. */
  private Tally afterRenewal() {
    var halves = new Tally(2 * cells);
    var service = new Service(terms, policy, 0);
    for (int half = 0; half < 2 * cells && service.inUse() > NEGLIGIBLE; half++) {
      service.advance((half + 1) * width / 2, halves, half, 1);
    }
    var after = new Tally(cells + 2);
    for (int kind = 0; kind < after.kinds().size(); kind++) {
      double[] events = after.kinds().get(kind);
      for (int half = 0; half < 2 * cells; half++) {
        double staying = (1 - MIDDLE_WEIGHT) / 2 + (half % 2 == 0 ? MIDDLE_WEIGHT : 0);
        events[half / 2] += staying * halves.kinds().get(kind)[half];
        events[half / 2 + 1] += (1 - staying) * halves.kinds().get(kind)[half];
      }
    }
    double due = policy.replace() / width;
    if (due < cells) {
      after.planned[(int) due] = service.inUse() * (1 - due % 1);
      after.planned[(int) due + 1] = service.inUse() * (due % 1);
    }
    return after;
  }

  private int cellAt(double time) {
    return (int) Math.min(cells, time / width + ROUNDING);
  }

  /** Adds what so many renewals in a cell bring, from some cells later on. */
  private static void spread(
      double renewals, double[] events, int firstLag, double[] into, int cell) {
    int lags = Math.min(events.length, into.length - cell);
    for (int lag = firstLag; lag < lags; lag++) {
      into[cell + lag] += renewals * events[lag];
    }
  }

  private static double[] withoutTrailingZeros(double[] values) {
    int length = values.length;
    while (length > 0 && values[length - 1] == 0) {
      length--;
    }
    return Arrays.copyOf(values, length);
  }
}
