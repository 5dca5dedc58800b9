package org.upkeep.component.internal.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.upkeep.component.BundleFactor;
import org.upkeep.component.Component;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.internal.plan.StateSpace;

/** What one period costs, emits and performs, given the levels and the set that is replaced. */
final class Period {
  /** A decision that meets the floor but for rounding meets it. */
  private static final double FLOOR_ROUNDING = 1e-12;

  /** The relative error of a sum. Pricing makes one for each component, and a few others. */
  private static final double ROUNDING = 1e-15;

  private static final int OTHER_SUMS = 4;

  /** What some components add to a period, by their levels after the decision. */
  record Terms(double price, double other, double performance, int replaced) {}

  private final ComponentReplacement system;
  private final Component[] components;
  private final int[] limits;
  private final int spare;
  private final double floor;
  private final boolean chargesLimits;

  /** By the number of components replaced, the bundle factor. */
  private final double[] factors;

  /** By component and level after the decision: its price, and its other costs. */
  private final double[][] prices;

  private final double[][] others;

  /** By component and level, its part of the mean performance; empty if that is not defined. */
  private final double[][] performance;

  Period(ComponentReplacement system) {
    this.system = system;
    this.components = system.components().toArray(new Component[0]);
    this.limits = IntStream.range(0, components.length).map(system::wearLimitOf).toArray();
    this.spare = components.length - system.neededToWork();
    this.floor = Objects.requireNonNullElse(system.minPerformance(), 0.0) - FLOOR_ROUNDING;
    this.chargesLimits =
        system.downtimeCost() > 0
            || Arrays.stream(components).anyMatch(each -> each.limitCost() > 0);
    this.factors =
        IntStream.rangeClosed(0, components.length)
            .mapToDouble(count -> factor(system, count))
            .toArray();
    this.prices = byLevel((each, level) -> level == 0 ? each.price() : 0);
    this.others =
        byLevel(
            (each, level) -> {
              List<Double> operating = Objects.requireNonNullElse(each.operatingCost(), List.of());
              return (level < operating.size() ? operating.get(level) : 0)
                  + (level == 0 ? system.co2Price() * each.co2() : 0);
            });
    double weights = Arrays.stream(components).mapToDouble(Component::weight).sum();
    boolean rated = Arrays.stream(components).allMatch(each -> each.decayRate() != null);
    this.performance =
        rated && weights > 0
            ? byLevel(
                (each, level) ->
                    Math.exp(-Objects.requireNonNull(each.decayRate()) * level)
                        * each.weight()
                        / weights)
            : new double[0][];
  }

  private double[][] byLevel(ToDoubleBiFunction<Component, Integer> amount) {
    double[][] table = new double[components.length][];
    for (int i = 0; i < table.length; i++) {
      Component component = components[i];
      table[i] =
          IntStream.rangeClosed(0, limits[i])
              .mapToDouble(level -> amount.applyAsDouble(component, level))
              .toArray();
    }
    return table;
  }

  /** Returns the whole cost of a period. */
  double cost(int[] levels, int set) {
    double price = 0;
    double other = set == 0 ? 0 : system.setupCost();
    for (int i = 0; i < levels.length; i++) {
      int after = (~set >> i & 1) * levels[i];
      price += prices[i][after];
      other += others[i][after];
    }
    return factors[Integer.bitCount(set)] * price + other + costOfLimits(levels, set);
  }

  /** Returns the part of the cost that comes from being at a limit: limit costs and downtime. */
  double costOfLimits(int[] levels, int set) {
    if (!chargesLimits) {
      return 0;
    }
    int due = 0;
    for (int i = 0; i < levels.length; i++) {
      due |= (levels[i] == limits[i] ? 1 : 0) << i;
    }
    return limitCosts(due & set) + (isDown(due) ? system.downtimeCost() : 0);
  }

  /** Sums the terms of the components from one up to another, at these levels after a decision. */
  Terms terms(int[] after, int from, int to) {
    double price = 0;
    double other = 0;
    double mean = 0;
    int replaced = 0;
    for (int i = from; i < to; i++) {
      price += prices[i][after[i]];
      other += others[i][after[i]];
      mean += hasPerformance() ? performance[i][after[i]] : 0;
      replaced += after[i] == 0 ? 1 : 0;
    }
    return new Terms(price, other, mean, replaced);
  }

  /**
   * Returns all of the cost but {@link #costOfLimits}, from the terms of some components and of the
   * rest; or infinity if they break the floor.
   */
  double costOfLeaving(Terms some, Terms rest) {
    if (some.performance + rest.performance < floor) {
      return Double.POSITIVE_INFINITY;
    }
    int replaced = some.replaced + rest.replaced;
    return factors[replaced] * (some.price + rest.price)
        + (some.other + rest.other)
        + (replaced == 0 ? 0 : system.setupCost());
  }

  /** Returns what is added when a set is replaced at its limits. */
  double limitCosts(int set) {
    double sum = 0;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      sum += components[Integer.numberOfTrailingZeros(rest)].limitCost();
    }
    return sum;
  }

  /** Returns whether the system is down while this set is at its limits. */
  boolean isDown(int due) {
    return Integer.bitCount(due) > spare;
  }

  static double factor(ComponentReplacement system, int replaced) {
    BundleFactor bundle = system.bundleFactor();
    boolean all = replaced == system.components().size();
    double several =
        all ? Objects.requireNonNullElse(bundle.full(), bundle.partial()) : bundle.partial();
    return replaced > 1 ? several : 1;
  }

  /** Returns how far rounding alone may move bounds on the objective. */
  double resolution() {
    double factor = Arrays.stream(factors).max().orElseThrow();
    double dearest = system.setupCost() + system.downtimeCost();
    for (int i = 0; i < components.length; i++) {
      dearest +=
          factor * prices[i][0]
              + components[i].limitCost()
              + Arrays.stream(others[i]).max().orElseThrow();
    }
    double periods = 1 / (1 - Objects.requireNonNullElse(system.discountFactor(), 0.0));
    return ROUNDING * (components.length + OTHER_SUMS) * dearest * periods;
  }

  double co2(int set) {
    double sum = 0;
    for (int i = 0; i < components.length; i++) {
      sum += StateSpace.contains(set, i) ? components[i].co2() : 0;
    }
    return sum;
  }

  boolean hasPerformance() {
    return performance.length > 0;
  }

  boolean breaksFloor(int[] levels, int set) {
    return floor > 0 && performance(levels, set) < floor;
  }

  /** Returns the mean performance after the decision, or 0 if it is not defined. */
  double performance(int[] levels, int set) {
    double mean = 0;
    for (int i = 0; i < performance.length; i++) {
      mean += performance[i][StateSpace.contains(set, i) ? 0 : levels[i]];
    }
    return mean;
  }
}
