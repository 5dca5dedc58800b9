package org.upkeep.upgrade.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.upkeep.internal.Tolerances;

/**
 * A lower bound on the cost of making a new system last each number of steps, by replacing
 * components only. It takes O(multipliers × components × steps) time.
 *
 * <p>The floor under the average says that the components' losses, plus a slack of 0 or more, equal
 * an allowance. Summed over the steps and priced by one Lagrange multiplier, that splits the
 * problem by component: each life costs its price, plus the multiplier times its summed loss. All
 * lives but the last cost at least the best such rate a step.
 *
 * <p>That alone would let performance rest on the floor, when it is really a sawtooth above it. A
 * replacement lifts the slack by the loss that it removes, and the slack falls no faster than a new
 * system decays. So each life is also charged for the triangle of slack that its end leaves. The
 * triangle that the span's end cuts off is no larger than the one at its start.
 *
 * <p>Setup costs are bounded apart, by the fewest actions that can last so long.
 */
final class SpanBound {
  private static final int MOST_MULTIPLIERS = 160;
  private static final int FEWEST_MULTIPLIERS = 4;

  /** On a huge grid, fewer multipliers are tried, so as to visit about this many ages. */
  private static final long MOST_AGES = 5_000_000;

  private final Wear wear;
  private final int end;
  private final double fastestLoss;
  private final double[] bound;

  private SpanBound(Wear wear) {
    this.wear = wear;
    end = wear.last() + 1;
    fastestLoss = IntStream.rangeClosed(0, wear.parts()).mapToDouble(i -> wear.loss(i, 1)).sum();
    bound = new double[end + 1];
  }

  /** Returns the bound by number of steps. It never falls, and is infinite where none can last. */
  static double[] of(Wear wear) {
    var spans = new SpanBound(wear);
    spans.multipliers().forEach(spans::relax);
    spans.addSetups();
    return spans.bound;
  }

  /** Spreads multipliers from where nothing is worth replacing to where all is, at every step. */
  private DoubleStream multipliers() {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int part = 0; part < wear.parts(); part++) {
      if (wear.hasAverageFloor() && wear.price(part) > 0 && wear.loss(part, 1) > 0) {
        least = Math.min(least, wear.price(part) / (2 * end * wear.loss(part, end)));
        most = Math.max(most, wear.price(part) / wear.loss(part, 1));
      }
    }
    long affordable = MOST_AGES / ((wear.parts() + 1L) * end);
    long count = Math.max(FEWEST_MULTIPLIERS, Math.min(MOST_MULTIPLIERS, affordable));
    double ratio = Math.pow(most / least, 1.0 / (count - 1));
    DoubleStream spread = DoubleStream.iterate(least, each -> each * ratio).limit(count);
    return DoubleStream.concat(DoubleStream.of(0), spread.filter(Double::isFinite));
  }

  private void relax(double multiplier) {
    double[] paid = new double[end + 1];
    for (int part = 0; part < wear.parts(); part++) {
      addLives(part, multiplier, paid);
    }
    double allowed = 0;
    for (int steps = 1; steps <= end; steps++) {
      allowed += multiplier * (wear.allowance() - wear.loss(wear.parts(), steps - 1));
      double value = paid[steps] - allowed - Tolerances.noise(paid[steps] + multiplier * steps);
      if (value > bound[steps]) {
        bound[steps] = value;
      }
    }
  }

  /** Adds the least that a component's lives can cost: some at the best rate, and a last one. */
  private void addLives(int part, double multiplier, double[] paid) {
    int longest = Math.min(end, wear.life(part));
    double rate = Double.POSITIVE_INFINITY;
    double summedLoss = 0;
    for (int life = 1; life <= longest; life++) {
      summedLoss += wear.loss(part, life - 1);
      double charged = summedLoss + triangle(wear.loss(part, life));
      rate = Math.min(rate, (wear.price(part) + multiplier * charged) / life);
    }
    double least = Double.POSITIVE_INFINITY;
    summedLoss = 0;
    for (int steps = 1; steps <= end; steps++) {
      least += rate;
      if (steps <= longest) {
        summedLoss += wear.loss(part, steps - 1);
        least = Math.min(least, multiplier * summedLoss);
      }
      paid[steps] += least;
    }
  }

  /** Returns the least slack, summed over the steps, that a rise of this size leaves. */
  private double triangle(double rise) {
    double steps = fastestLoss > 0 ? Math.floor(rise / fastestLoss) : 0;
    return steps * rise - fastestLoss * steps * (steps + 1) / 2;
  }

  /** The fewest actions are those that replace every priced component, each as late as it can. */
  private void addSetups() {
    int[] since = wear.asBought();
    int reach = wear.reach(since, 0);
    double setups = 0;
    for (int steps = 1; steps <= end; steps++) {
      if (steps == reach + 1) {
        Arrays.fill(since, 0, wear.parts(), reach);
        reach = wear.reach(since, reach);
        setups += wear.setupCost();
      }
      double cost = steps <= reach ? bound[steps] + setups : Double.POSITIVE_INFINITY;
      bound[steps] = Math.max(bound[steps - 1], cost);
    }
  }
}
