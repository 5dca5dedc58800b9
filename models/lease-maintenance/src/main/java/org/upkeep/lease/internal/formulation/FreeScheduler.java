package org.upkeep.lease.internal.formulation;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.upkeep.lifetime.numerics.Roots;
import org.upkeep.support.Deadline;

/**
 * Visits at any times, by shooting. At an optimum G(tⱼ) − G(tⱼ₋₁) = (tⱼ₊₁ − tⱼ) · G′(tⱼ), so the
 * first time fixes all the others, and is right when the sequence lands on the span.
 *
 * <p>That root is the only one if a later first time makes every time later. A curve with several
 * terraces breaks this, but none of the hazards here has been found to. {@link Continuous} sets
 * each answer against a grid, which needs no such property.
 *
 * <p>The work is close to linear in the number of visits.
 */
final class FreeScheduler implements Scheduler {

  /** Below this a hazard and its slope are near underflow, and their ratio means nothing. */
  private static final double LEAST_GAIN = 1e-250;

  private static final int DEEPEST_HALVING = 50;

  private final Rise rise;
  private final double price;
  private final VisitCounts counts;

  FreeScheduler(Rise rise, double price) {
    this.rise = rise;
    this.price = price;
    this.counts = new VisitCounts(this::solve, rise::area, price);
  }

  /** Returns about how many visits pay: many have the density √(G′ / (2 · price)). */
  static double estimate(Rise rise, double price) {
    return rise.end() == 0 ? 0 : estimate(rise, price, 0, rise.end(), VisitCounts.MOST, 0);
  }

  /** Halves a stretch until it holds few visits, and gives up once there are too many. */
  private static double estimate(
      Rise rise, double price, double from, double to, double room, int depth) {
    double box = Math.max(0, rise.at(to) - rise.at(from)) * (to - from);
    double visits = box == 0 ? 0 : Math.sqrt(box / (2 * price));
    if (visits < 4 || room < 0 || depth == DEEPEST_HALVING) {
      return visits;
    }
    double middle = (from + to) / 2;
    double early = estimate(rise, price, from, middle, room, depth + 1);
    return early + estimate(rise, price, middle, to, room - early, depth + 1);
  }

  @Override
  public double[] best(Deadline deadline) {
    double estimate = estimate(rise, price);
    VisitCounts.requireFew(estimate);
    return rise.end() == 0 ? times(0) : counts.best((int) Math.max(0, estimate - 1), deadline);
  }

  @Override
  public double[] like(double[] times) {
    return times(times.length);
  }

  @Override
  public OptionalDouble areaWith(int visits) {
    return OptionalDouble.of(rise.end() == 0 ? 0 : counts.area(visits));
  }

  /** Returns the best times for so many visits, or none if nothing rises. */
  double[] times(int visits) {
    return counts.times(rise.end() == 0 ? 0 : visits);
  }

  /** Halves the first time until the sequence falls short, which brackets the root. */
  private double[] solve(int visits) {
    double[] times = new double[visits];
    DoubleUnaryOperator overshoot = first -> shoot(first, times);
    double low = rise.end() / 2;
    while (low > Double.MIN_NORMAL && overshoot.applyAsDouble(low) >= 0) {
      low /= 2;
    }
    shoot(low > Double.MIN_NORMAL ? Roots.between(overshoot, low, 2 * low) : low, times);
    return times;
  }

  /**
   * Fills in the times that follow from the first, and returns how far they overshoot. The last may
   * stop at the end of the rise, a corner where the condition holds as an inequality. A sequence
   * that passes the end early is carried on at its last pace, to guide the root finder.
   */
  private double shoot(double first, double[] times) {
    double time = first;
    double level = 0;
    double pace = first;
    for (int j = 0; j < times.length; j++) {
      if (time > rise.end()) {
        Arrays.fill(times, j, times.length, rise.end());
        double last = time + (times.length - 1 - j) * pace;
        return Math.max(last - rise.end(), last + pace - rise.span());
      }
      times[j] = time;
      double gained = rise.at(time) - level;
      level += gained;
      pace =
          gained > LEAST_GAIN ? Math.min(rise.span(), gained / Math.max(0, rise.slope(time))) : 0;
      time += pace;
    }
    return Math.max(times[times.length - 1] - rise.end(), time - rise.span());
  }
}
