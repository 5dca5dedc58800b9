package org.upkeep.upgrade.internal.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.upkeep.support.Heap;
import org.upkeep.support.Numbers;
import org.upkeep.upgrade.Aggregate;
import org.upkeep.upgrade.Component;
import org.upkeep.upgrade.Equipment;
import org.upkeep.upgrade.PerformanceUpgrade;
import org.upkeep.upgrade.Replacement;
import org.upkeep.upgrade.UpgradePlan;

/**
 * One system on the time grid, as the formulations see it.
 *
 * <p>Its state is an array {@code since}: for each <em>clock</em>, the step at which it last
 * started. There is a clock for each priced component, and then one for the system, which stands
 * for all the unpriced components since they share its age. The floors hold when no clock is past
 * its {@link #life} and the clocks' {@link #share}s add up to the floor. Under the {@code minimum}
 * aggregate, the lives say it all.
 */
final class DecayTable {
  /** The step, far past any horizon, that stands for "no floor ever breaks". */
  static final int NEVER = 1 << 30;

  /** Performance that equals its floor must not fail through rounding. */
  private static final double ROUNDING = 1 - 1e-12;

  private final PerformanceUpgrade problem;
  private final Equipment system;
  private final Grid grid;
  private final List<Component> priced;
  private final List<List<Component>> clocks = new ArrayList<>();
  private final double totalWeight;
  private final double floor;
  private final double[] prices;
  private final double[][] shares;
  private final int[] lives;

  /** Tabulates a system that {@link #starts} at or above its floors. */
  DecayTable(PerformanceUpgrade problem, Equipment system) {
    this.problem = problem;
    this.system = system;
    grid = Grid.of(problem);
    priced = priced(system);
    priced.forEach(component -> clocks.add(List.of(component)));
    clocks.add(system.components().stream().filter(each -> each.price() == null).toList());
    totalWeight = system.components().stream().mapToDouble(Component::weight).sum();
    floor = isAverage() ? ROUNDING * problem.minPerformance() / system.initialPerformance() : 0;
    prices = priced.stream().mapToDouble(each -> Objects.requireNonNull(each.price())).toArray();
    shares = new double[clocks.size()][grid.last() + 1];
    lives = new int[clocks.size()];
    for (int i = 0; i < lives.length; i++) {
      int clock = i;
      Arrays.setAll(shares[clock], age -> computeShare(clock, age));
      lives[clock] = firstFailure(0, age -> keepsOwnFloors(clock, age));
    }
  }

  /**
   * Returns the systems that start at or above their floors.
   *
   * @throws TooLargeException if their tables would not fit in the heap
   */
  static List<DecayTable> candidates(PerformanceUpgrade problem) {
    var starting = problem.systems().stream().filter(each -> starts(problem, each)).toList();
    long tables = starting.stream().mapToLong(each -> 2L * priced(each).size() + 8).sum();
    int steps = Grid.of(problem).last();
    Heap.require("a grid of " + Numbers.count(steps, "step"), 8.0 * tables * steps);
    return starting.stream().map(each -> new DecayTable(problem, each)).toList();
  }

  static List<Component> priced(Equipment system) {
    return system.components().stream().filter(each -> each.price() != null).toList();
  }

  static boolean starts(PerformanceUpgrade problem, Equipment system) {
    return system.initialPerformance() >= highestFloor(problem, system);
  }

  /** Says why a system that does not {@link #starts start} is left out. */
  static String whyLeftOut(PerformanceUpgrade problem, Equipment system) {
    double floor = highestFloor(problem, system);
    return "starts at %s, below %s floor of %s"
        .formatted(
            Numbers.exact(system.initialPerformance()),
            floor > problem.minPerformance() ? "a component's" : "the",
            Numbers.exact(floor));
  }

  private static double highestFloor(PerformanceUpgrade problem, Equipment system) {
    return system.components().stream()
        .mapToDouble(DecayTable::ownFloor)
        .reduce(problem.minPerformance(), Math::max);
  }

  private static double ownFloor(Component component) {
    return Objects.requireNonNullElse(component.minPerformance(), 0.0);
  }

  Equipment system() {
    return system;
  }

  /** Returns the step of the horizon. */
  int last() {
    return grid.last();
  }

  /** Returns the number of priced components, which is also the index of the system's clock. */
  int parts() {
    return prices.length;
  }

  /** Returns the state of a system bought at step 0. */
  int[] asBought() {
    return new int[clocks.size()];
  }

  double price(int part) {
    return prices[part];
  }

  double setupCost() {
    return problem.setupCost();
  }

  /** Returns the cost of replacing the whole system at a step, with the setup cost. */
  double renewalCost(int step) {
    double decline = Math.exp(-Math.log1p(problem.priceDecline()) * step * grid.timeStep());
    return system.price() * decline + setupCost();
  }

  /** Returns the first age at which a clock breaks a floor of its own, or {@link #NEVER}. */
  int life(int clock) {
    return lives[clock];
  }

  /** Returns what a clock adds to the average, as a fraction of the initial performance. */
  double share(int clock, int age) {
    return age <= grid.last() ? shares[clock][age] : computeShare(clock, age);
  }

  /** Returns how much of its share a clock has lost. */
  double loss(int clock, int age) {
    return shares[clock][0] - share(clock, age);
  }

  /** Returns the total loss that the floor allows. */
  double allowance() {
    return 1 - floor;
  }

  /** Returns whether the floor under the average can ever bind. */
  boolean hasAverageFloor() {
    return floor > 0;
  }

  /** Returns whether every floor holds at a step. */
  boolean keeps(int[] since, int step) {
    double total = 0;
    for (int clock = 0; clock < since.length; clock++) {
      int age = step - since[clock];
      if (age >= lives[clock]) {
        return false;
      }
      total += share(clock, age);
    }
    return total >= floor;
  }

  /** Returns the first step, from the given one on, at which a floor breaks if nothing is done. */
  int breakStep(int[] since, int from) {
    return firstFailure(from, step -> keeps(since, step));
  }

  /** Returns {@link #breakStep}, or the step after the horizon if that comes first. */
  int reach(int[] since, int from) {
    return firstFailure(from, step -> step <= grid.last() && keeps(since, step));
  }

  /** Returns the system's performance at a step, as a fraction of the initial one. */
  double performance(int[] since, int step) {
    double performance = isAverage() ? 0 : 1;
    for (int clock = 0; clock < since.length; clock++) {
      int age = step - since[clock];
      if (isAverage()) {
        performance += share(clock, age);
      } else {
        for (Component component : clocks.get(clock)) {
          performance = Math.min(performance, kept(component, age));
        }
      }
    }
    return performance;
  }

  /** Returns the replacement of the clocks that pass a test; the system's takes all with it. */
  Replacement replacement(IntPredicate restarts) {
    return restarts.test(parts())
        ? Replacement.system()
        : new Replacement.Components(
            IntStream.range(0, parts()).filter(restarts).mapToObj(this::name).toList());
  }

  /** Returns the action that restarts the clocks that pass a test. */
  UpgradePlan.Action action(int step, IntPredicate restarts) {
    return new UpgradePlan.Action(time(step), replacement(restarts));
  }

  double time(int step) {
    return grid.time(step);
  }

  String name(int part) {
    return priced.get(part).name();
  }

  private boolean isAverage() {
    return problem.aggregate() == Aggregate.AVERAGE;
  }

  private double kept(Component component, int age) {
    return Math.exp(-component.decayRate() * (age * grid.timeStep()));
  }

  private double computeShare(int clock, int age) {
    double share = 0;
    for (Component component : clocks.get(clock)) {
      share += component.weight() / totalWeight * kept(component, age);
    }
    return share;
  }

  private boolean keepsOwnFloors(int clock, int age) {
    for (Component component : clocks.get(clock)) {
      double least = Math.max(ownFloor(component), isAverage() ? 0 : problem.minPerformance());
      if (system.initialPerformance() * kept(component, age) < ROUNDING * least) {
        return false;
      }
    }
    return true;
  }

  /** Doubles and then bisects, on a test that never holds again once it has failed. */
  static int firstFailure(int from, IntPredicate holds) {
    int good = from - 1;
    int bad = from;
    for (int stride = 1; bad < NEVER && holds.test(bad); stride *= 2) {
      good = bad;
      bad = Math.min(NEVER, bad + stride);
    }
    while (bad - good > 1) {
      int middle = (good + bad) >>> 1;
      if (holds.test(middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return bad;
  }
}
