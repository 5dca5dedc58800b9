package org.upkeep.lease.internal.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.upkeep.TooLargeException;
import org.upkeep.lifetime.numerics.Roots;
import org.upkeep.support.Deadline;
import org.upkeep.support.Heap;
import org.upkeep.support.Numbers;

/**
 * Visits at multiples of a step, exactly, when some failures go unpenalised. On a grid no single
 * cost of a failure need lead to the optimum, so the number of visits is part of the state.
 *
 * <p>Of the schedules with k visits and the last at one point, all remove the same, so the one that
 * prevents the most failures is best. A recursion finds it for each k and point. The last visit may
 * also stop short, at the number of failures where a further reduction just pays; that is tried
 * after each earlier point.
 */
final class AllowanceGridScheduler implements Scheduler {
  static final int MOST_POINTS = 20_000;

  private final Level level;
  private final Grid grid;

  /** For each point, the failures prevented at which a reduction there stops paying, if known. */
  private final double[] enough;

  /** For each count from 1 and each last point, the point before. */
  private final List<int[]> previous = new ArrayList<>();

  /** For each count from 0, the best way to end. */
  private final List<Ending> endings = new ArrayList<>(List.of(new Ending(0, 0, 0)));

  /** For the highest count so far and each last point, the most failures prevented. */
  private double[] prevented;

  private record Ending(int before, int last, double area) {}

  AllowanceGridScheduler(Level level, double step) {
    double points = Grid.points(level.rise, step);
    if (points > MOST_POINTS) {
      throw new TooLargeException(
          "timeStep gives "
              + Numbers.grouped(points)
              + " times for a visit, and with a failureAllowance the limit is "
              + Numbers.grouped(MOST_POINTS)
              + "; make it longer, or leave it out");
    }
    this.level = level;
    this.grid = new Grid(level.rise, step);
    this.enough = new double[grid.points()];
    this.prevented = new double[grid.points()];
    Arrays.fill(enough, Double.NaN);
    Arrays.fill(prevented, 1, prevented.length, Double.NEGATIVE_INFINITY);
  }

  /** No schedule has more area than visits at every point, which bounds the count. */
  @Override
  public double[] best(Deadline deadline) {
    double[] everywhere = everyPointThatPays();
    double price = level.terms.price();
    if (price == 0) {
      return everywhere;
    }
    double most = level.area(everywhere);
    int best = 0;
    for (int count = 1;
        count < grid.points() && most - price * count > saving(best) && !deadline.passed();
        count++) {
      best = saving(count) > saving(best) ? count : best;
    }
    return times(best);
  }

  @Override
  public double[] like(double[] times) {
    return times;
  }

  @Override
  public OptionalDouble areaWith(int visits) {
    return visits < grid.points()
        ? OptionalDouble.of(ending(visits).area())
        : OptionalDouble.empty();
  }

  private double[] everyPointThatPays() {
    var times = DoubleStream.builder();
    double sum = 0;
    for (int point = 1; point < grid.points() && gain(point, sum) > 0; point++) {
      if (grid.rises(point)) {
        times.add(grid.time(point));
        sum += prevents(point - 1, point);
      }
    }
    return times.build().toArray();
  }

  private double saving(int count) {
    return ending(count).area() - level.terms.price() * count;
  }

  private double[] times(int count) {
    double[] times = new double[count];
    int point = ending(count).last();
    for (int j = count - 1; j >= 0; j--) {
      times[j] = grid.time(point);
      point = j == count - 1 ? ending(count).before() : previous.get(j)[point];
    }
    return times;
  }

  private Ending ending(int count) {
    while (endings.size() <= count) {
      addVisit();
    }
    return endings.get(count);
  }

  private void addVisit() {
    int count = endings.size();
    Heap.require(
        "a recursion over " + Numbers.count(count, "visit"),
        (double) Integer.BYTES * count * grid.points());
    int[] before = new int[grid.points()];
    link(before, count, grid.points() - 1, count - 1, grid.points() - 2);
    double[] next = new double[grid.points()];
    Arrays.fill(next, Double.NEGATIVE_INFINITY);
    var best = new Ending(0, 0, Double.NEGATIVE_INFINITY);
    for (int last = count; last < grid.points(); last++) {
      next[last] = through(before[last], last);
      best =
          better(best, new Ending(before[last], last, level.area(next[last], grid.height(last))));
      if (gain(last, next[last]) < 0 && gain(last, 0) > 0) {
        best = better(best, stoppingShort(last));
      }
    }
    previous.add(before);
    endings.add(best);
    prevented = next;
  }

  /** Finds the best point before each of a range. It never moves back, so the range is halved. */
  private void link(int[] before, int first, int last, int earliest, int latest) {
    if (first > last) {
      return;
    }
    int point = (first + last) / 2;
    before[point] = earliest;
    for (int other = earliest + 1; other <= Math.min(latest, point - 1); other++) {
      if (through(other, point) > through(before[point], point)) {
        before[point] = other;
      }
    }
    link(before, first, point - 1, earliest, before[point]);
    link(before, point + 1, last, before[point], latest);
  }

  /** Every such ending prevents the same failures, so the one that removes least is best. */
  private Ending stoppingShort(int last) {
    if (Double.isNaN(enough[last])) {
      DoubleUnaryOperator gain = sum -> gain(last, sum);
      enough[last] = Roots.between(gain, 0, level.unmaintained);
    }
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int before = 0; before < last; before++) {
      double removed = grid.height(before) + (enough[last] - prevented[before]) / rest(last);
      if (removed >= grid.height(before) && removed <= grid.height(last) && removed < least) {
        least = removed;
        best = before;
      }
    }
    return new Ending(best, last, level.area(enough[last], least));
  }

  private static Ending better(Ending one, Ending other) {
    return other.area() > one.area() ? other : one;
  }

  /** Returns what a unit more of reduction at a point saves, once so many are prevented. */
  private double gain(int point, double sum) {
    return level.terms.failureCost.slope(level.unmaintained - sum) * rest(point)
        - level.terms.costPerReduction;
  }

  private double through(int before, int point) {
    return prevented[before] + prevents(before, point);
  }

  private double prevents(int before, int point) {
    return (grid.height(point) - grid.height(before)) * rest(point);
  }

  private double rest(int point) {
    return level.terms.lease.leaseLength() - grid.time(point);
  }
}
