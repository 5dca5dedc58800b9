package org.upkeep.upgrade.internal.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.upkeep.upgrade.Aggregate;
import org.upkeep.upgrade.Component;
import org.upkeep.upgrade.Equipment;
import org.upkeep.upgrade.PerformanceUpgrade;

/**
 * A second, plain search for the optimum, which confirms or refutes a solver's claim where that
 * takes little work. It tries every action whenever a floor breaks, unless the plan would be as
 * dear as the claim, or another would be no dearer with no component older.
 *
 * <p>Waiting for a floor to break loses nothing, as no price rises with time. With no setup cost
 * the same holds for each component, so an action that is enough is not enlarged.
 */
public final class ExhaustiveSearch {
  /** The most performances worked out and partial plans compared: some milliseconds. */
  private static final long MOST_WORK = 1_000_000;

  private static final int MOST_PRICED = 10;

  /** Performance that equals its floor must not fail through rounding. */
  private static final double ROUNDING = 1e-12;

  /**
   * A way to keep the floors until a step.
   *
   * @param bought the step at which the whole system was new
   * @param installed by component, the step at which it was new
   */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never changed.
  private record Partial(double cost, int bought, int[] installed) {
    boolean dominates(Partial other) {
      boolean noWorse = cost <= other.cost && bought >= other.bought;
      for (int i = 0; noWorse && i < installed.length; i++) {
        noWorse = installed[i] >= other.installed[i];
      }
      return noWorse;
    }
  }

  private final PerformanceUpgrade problem;
  private final int last;

  /** The partial plans of one system, by the step at which they break a floor. */
  private final TreeMap<Integer, List<Partial>> open = new TreeMap<>();

  private double least;
  private long work;

  private ExhaustiveSearch(PerformanceUpgrade problem, double ceiling) {
    this.problem = problem;
    this.last = Timeline.of(problem).last();
    this.least = ceiling;
  }

  /** Returns the lesser of the optimum and a ceiling, unless that is too much work. */
  public static OptionalDouble leastCost(PerformanceUpgrade problem, double ceiling) {
    var search = new ExhaustiveSearch(problem, ceiling);
    return problem.systems().stream().allMatch(search::exhausts)
        ? OptionalDouble.of(search.least)
        : OptionalDouble.empty();
  }

  private boolean exhausts(Equipment system) {
    List<Component> parts = system.components();
    int[] priced =
        IntStream.range(0, parts.size()).filter(i -> parts.get(i).price() != null).toArray();
    offer(system, new Partial(system.price(), 0, new int[parts.size()]), 0);
    while (!open.isEmpty()) {
      int step = open.firstKey();
      for (Partial partial : open.pollFirstEntry().getValue()) {
        if (priced.length > MOST_PRICED || work > MOST_WORK) {
          return false;
        }
        BitSet needless = matchedByRivals(partial, priced);
        if (needless.isEmpty()) {
          offer(system, renewed(system, partial, step), step);
        }
        for (int set = 1; set < 1 << priced.length; set++) {
          if (!holdsAny(set, needless)
              && offer(system, upgraded(parts, partial, step, priced, set), step)
              && problem.setupCost() == 0) {
            needless.set(set);
          }
        }
      }
    }
    return true;
  }

  /**
   * A rival that is no dearer and still keeps the floors could take the same action. Returns, for
   * each, the priced components in which it is older: replacing those leaves it no worse.
   */
  private BitSet matchedByRivals(Partial partial, int[] priced) {
    var sets = new BitSet();
    for (List<Partial> rivals : open.values()) {
      work += rivals.size();
      for (Partial rival : rivals) {
        if (rival.cost <= partial.cost && rival.bought >= partial.bought) {
          int older = 0;
          for (int k = 0; k < priced.length; k++) {
            older |= rival.installed[priced[k]] < partial.installed[priced[k]] ? 1 << k : 0;
          }
          sets.set(older);
        }
      }
    }
    return sets;
  }

  private static boolean holdsAny(int set, BitSet subsets) {
    return subsets.stream().anyMatch(subset -> (subset & set) == subset);
  }

  private Partial renewed(Equipment system, Partial partial, int step) {
    int[] installed = new int[partial.installed.length];
    Arrays.fill(installed, step);
    double price = system.price() / Math.pow(1 + problem.priceDecline(), step * problem.timeStep());
    return new Partial(partial.cost + problem.setupCost() + price, step, installed);
  }

  private Partial upgraded(
      List<Component> parts, Partial partial, int step, int[] priced, int set) {
    int[] installed = partial.installed.clone();
    double cost = partial.cost + problem.setupCost();
    for (int rest = set; rest != 0; rest &= rest - 1) {
      int i = priced[Integer.numberOfTrailingZeros(rest)];
      installed[i] = step;
      cost += Objects.requireNonNull(parts.get(i).price());
    }
    return new Partial(cost, partial.bought, installed);
  }

  /** Follows a partial plan until it breaks a floor. Returns whether its last action was enough. */
  private boolean offer(Equipment system, Partial partial, int step) {
    work += partial.installed.length;
    if (partial.cost >= least || !keepsFloors(system, partial, step)) {
      return false;
    }
    int kept = step;
    int broken = last + 1;
    while (broken - kept > 1) {
      int middle = (kept + broken) >>> 1;
      if (keepsFloors(system, partial, middle)) {
        kept = middle;
      } else {
        broken = middle;
      }
    }
    if (broken > last) {
      least = partial.cost;
    } else {
      List<Partial> peers = open.computeIfAbsent(broken, unseen -> new ArrayList<>());
      work += peers.size();
      if (peers.stream().noneMatch(peer -> peer.dominates(partial))) {
        peers.removeIf(partial::dominates);
        peers.add(partial);
      }
    }
    return true;
  }

  private boolean keepsFloors(Equipment system, Partial partial, int step) {
    work += partial.installed.length;
    double surplus = 0;
    for (int i = 0; i < partial.installed.length; i++) {
      Component part = system.components().get(i);
      double age = (step - partial.installed[i]) * problem.timeStep();
      double performance =
          system.initialPerformance() * Math.exp(-part.decayRate() * age) / (1 - ROUNDING);
      if (performance < Objects.requireNonNullElse(part.minPerformance(), 0.0)
          || (problem.aggregate() == Aggregate.MINIMUM && performance < problem.minPerformance())) {
        return false;
      }
      surplus += part.weight() * (performance - problem.minPerformance());
    }
    return surplus >= 0;
  }
}
