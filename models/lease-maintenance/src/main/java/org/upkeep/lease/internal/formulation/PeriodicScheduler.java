package org.upkeep.lease.internal.formulation;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.upkeep.lifetime.numerics.Minima;
import org.upkeep.support.Deadline;

/** The best visits at μ, 2μ, ..., kμ, over both the interval μ and the count k. */
final class PeriodicScheduler implements Scheduler {
  /** Counts are tried at this ratio to each other, and then closely around the best. */
  private static final double RATIO = 1.15;

  /** Counts beyond the estimate are tried until so many in a row are clearly worse. */
  private static final int PATIENCE = 5;

  /** The intervals that are tried for a count, before the best is refined. */
  private static final int SCAN = 8;

  private final Level level;
  private final Rise rise;
  private final double price;
  private final Map<Integer, Minima.Minimum> losses = new TreeMap<>();

  PeriodicScheduler(Level level) {
    this.level = level;
    this.rise = level.rise;
    this.price = level.terms.price();
    losses.put(0, new Minima.Minimum(0, 0));
  }

  @Override
  public double[] best(Deadline deadline) {
    Double step = level.terms.lease.timeStep();
    if (rise.end() == 0) {
      return times(0);
    }
    return step == null ? atAnyInterval(deadline) : onGrid(new Grid(rise, step));
  }

  @Override
  public double[] like(double[] times) {
    return level.terms.lease.timeStep() != null ? times : times(rise.end() == 0 ? 0 : times.length);
  }

  @Override
  public OptionalDouble areaWith(int visits) {
    return OptionalDouble.empty();
  }

  /** Tries every interval, and every count for it: n log n in all. */
  private double[] onGrid(Grid grid) {
    int lastPoint = grid.points() - 1;
    double most = 0;
    int bestStride = 0;
    int bestCount = 0;
    for (int stride = 1; stride <= lastPoint; stride++) {
      double prevented = 0;
      double removed = 0;
      for (int count = 1;
          removed < grid.height(lastPoint) && grid.time(count * stride) < rise.span();
          count++) {
        double height = grid.height(Math.min(count * stride, lastPoint));
        prevented +=
            (height - removed) * (level.terms.lease.leaseLength() - grid.time(count * stride));
        removed = height;
        double saving = level.area(prevented, removed) - price * count;
        if (saving > most) {
          most = saving;
          bestStride = stride;
          bestCount = count;
        }
      }
    }
    return multiples(grid.time(bestStride), bestCount);
  }

  private double[] atAnyInterval(Deadline deadline) {
    Level linear = level.linearAt(level.unmaintained);
    double estimate = FreeScheduler.estimate(linear.rise, linear.terms.price());
    VisitCounts.requireFew(estimate);
    int worse = 0;
    for (int count = 1;
        count <= VisitCounts.MOST
            && (count <= estimate + 1 || worse < PATIENCE)
            && !deadline.passed();
        count = Math.max(count + 1, (int) (RATIO * count))) {
      worse = loss(count) < loss(bestCount()) + price ? 0 : worse + 1;
    }
    int low = (int) (bestCount() / RATIO);
    int high = (int) (bestCount() * RATIO) + 1;
    while (low < high) {
      int middle = (low + high) / 2;
      if (loss(middle + 1) < loss(middle)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return times(bestCount());
  }

  private double[] times(int count) {
    return multiples(losses.computeIfAbsent(count, this::bestInterval).at(), count);
  }

  private static double[] multiples(double interval, int count) {
    return IntStream.rangeClosed(1, count).mapToDouble(j -> j * interval).toArray();
  }

  private int bestCount() {
    return Collections.min(List.copyOf(losses.keySet()), Comparator.comparingDouble(this::loss));
  }

  private double loss(int count) {
    return losses.computeIfAbsent(count, this::bestInterval).value();
  }

  /** Only the last visit may lie beyond the end of the rise, or it would have nothing to remove. */
  private Minima.Minimum bestInterval(int count) {
    DoubleUnaryOperator loss = interval -> price * count - level.area(multiples(interval, count));
    double step = Math.min(rise.span() / count, rise.end() / Math.max(1, count - 1)) / SCAN;
    var best = new Minima.Minimum(step, loss.applyAsDouble(step));
    for (int k = 2; k <= SCAN; k++) {
      double value = loss.applyAsDouble(k * step);
      best = value < best.value() ? new Minima.Minimum(k * step, value) : best;
    }
    var refined = Minima.between(loss, best.at() - step, Math.min(best.at() + step, SCAN * step));
    return refined.value() < best.value() ? refined : best;
  }
}
