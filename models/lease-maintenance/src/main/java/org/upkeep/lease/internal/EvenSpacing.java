package org.upkeep.lease.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.upkeep.lifetime.numerics.Minima;

/** The best visits at τ, 2τ, ..., kτ, over both the interval τ and the count k. */
final class EvenSpacing {
  /** Counts are tried at this ratio to each other, and then closely around the best. */
  private static final double RATIO = 1.15;

  private static final int SCAN = 8;

  private final Rise rise;
  private final double price;
  private final Map<Integer, Minima.Minimum> losses = new TreeMap<>();

  EvenSpacing(Rise rise, double price) {
    this.rise = rise;
    this.price = price;
    losses.put(0, new Minima.Minimum(0, 0));
  }

  /** Takes about how many visits pay when they may be spaced freely. */
  double[] best(int free) {
    if (rise.end() == 0) {
      return new double[0];
    }
    int worse = 0;
    for (int count = 1;
        count <= FreeScheduler.MOST_VISITS && (count <= free + 1 || worse < 5);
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
    return multiples(Objects.requireNonNull(losses.get(bestCount())).at(), bestCount());
  }

  static double[] multiples(double interval, int count) {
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
    DoubleUnaryOperator loss = interval -> price * count - rise.area(multiples(interval, count));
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
