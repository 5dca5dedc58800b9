package org.upkeep.component.internal;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upkeep.Options;
import org.upkeep.Size;
import org.upkeep.component.Component;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.Dependence;
import org.upkeep.component.ReplacementPlan;
import org.upkeep.component.Timing;
import org.upkeep.dp.Criterion;
import org.upkeep.dp.DecisionProcess;
import org.upkeep.dp.OccupancyProgram;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Encoding;
import org.upkeep.support.Heap;
import org.upkeep.support.Numbers;

/** The system as a decision process that lists every state, action and transition. */
public final class ListedProcess {
  /** A listing of up to this many transitions is worth trying when all else has failed. */
  private static final long SMALL = 1_000_000;

  private static final int BYTES_PER_NONZERO = 90;
  private static final int BYTES_PER_COLUMN = 250;

  private final ComponentReplacement system;
  private final StateSpace space;
  private final Floor floor;

  /** For each state, the set that each of its actions replaces. */
  private final int[][] actions;

  private final DecisionProcess process;

  private ListedProcess(ComponentReplacement system, @Nullable PolicyTable only) {
    this.system = system;
    this.space = StateSpace.of(system);
    this.floor = new Floor(system);
    this.actions = new int[space.size()][];
    var listing = DecisionProcess.builder();
    for (int state = 0; state < actions.length; state++) {
      int[] levels = space.levels(state);
      actions[state] = only != null ? new int[] {only.set(state)} : allowedSets(levels);
      listing.state();
      for (int set : actions[state]) {
        listing.action(cost(levels, set));
        listTransitions(listing, levels, set);
      }
    }
    Double discount = system.discountFactor();
    this.process =
        listing.build(0, discount == null ? Criterion.average() : Criterion.discounted(discount));
  }

  static ListedProcess of(ComponentReplacement system) {
    return new ListedProcess(system, null);
  }

  /** Lists only the action that a policy takes in each state. */
  public static ListedProcess following(ComponentReplacement system, PolicyTable policy) {
    return new ListedProcess(system, policy);
  }

  /** Returns the most that the linear program can hold; a floor or certain wear makes it less. */
  static Size size(ComponentReplacement system) {
    int early = system.replace() == Timing.ANYTIME ? 1 : 0;
    double states = 1;
    double columns = 1;
    double transitions = 1;
    for (int i = 0; i < system.components().size(); i++) {
      double belowLimit = system.wearLimitOf(i) - 1;
      states *= belowLimit + 1;
      columns *= belowLimit * (1 + early) + 1;
      transitions *= belowLimit * (2 + early) + 1;
    }
    if (system.dependence() == Dependence.NESTED) {
      transitions = Math.min(transitions, columns * (system.components().size() + 1));
    }
    return new Size((long) (states + 1), (long) columns, (long) (transitions + 2 * columns), 0);
  }

  /** Returns whether a listing is a fair last resort for value iteration. */
  public static boolean isSmall(ComponentReplacement system) {
    long nonzeros = size(system).nonzeros();
    return nonzeros <= SMALL && nonzeros * BYTES_PER_NONZERO < Runtime.getRuntime().maxMemory() / 2;
  }

  /** Returns the linear program over how often each set is replaced in each state. */
  static Encoding<Point, ReplacementPlan> occupancy(ComponentReplacement system) {
    Size size = size(system);
    Heap.require(
        "the occupancy LP of " + Numbers.grouped(StateSpace.of(system).size()) + " states",
        (double) size.nonzeros() * BYTES_PER_NONZERO + (double) size.columns() * BYTES_PER_COLUMN);
    return of(system).occupancy();
  }

  private Encoding<Point, ReplacementPlan> occupancy() {
    var program = OccupancyProgram.of(process).named(this::stateName, this::actionName);
    Double cap = system.co2Cap();
    if (cap != null) {
      String meaning = "the cap of " + Numbers.exact(cap) + " on the mean CO2 a period (co2Cap)";
      program = program.limit("co2Cap", meaning, (s, action) -> co2(actions[s][action]), cap);
    }
    return program.encode("component-replacement").map(this::plan);
  }

  /** Solves the listing by policy iteration. */
  public Answer<ReplacementPlan> optimize(Options options) {
    return process.optimize(options).map(this::plan);
  }

  private ReplacementPlan plan(org.upkeep.dp.Policy policy) {
    return PolicyTable.of(
        space,
        state ->
            policy.choices(state).stream()
                .map(
                    each ->
                        new PolicyTable.Share(actions[state][each.action()], each.probability()))
                .toList());
  }

  /** Lists the sets that hold all that is at its limit and keep the floor, smallest mask first. */
  private int[] allowedSets(int[] levels) {
    int forced = space.atLimit(levels);
    if (system.replace() == Timing.AT_LIMIT) {
      return new int[] {forced};
    }
    return IntStream.iterate(forced, set -> set <= space.everything(), set -> (set + 1) | forced)
        .filter(set -> keepsFloor(levels, set))
        .toArray();
  }

  private boolean keepsFloor(int[] levels, int set) {
    double performance = 0;
    for (int i = 0; i < levels.length; i++) {
      performance += floor.share(i, StateSpace.contains(set, i) ? 0 : levels[i]);
    }
    return performance >= Floor.least(system);
  }

  private double cost(int[] levels, int set) {
    double factor = system.bundleFactor().of(Integer.bitCount(set), levels.length);
    double cost = system.co2Price() * co2(set) + (set == 0 ? 0 : system.setupCost());
    for (int i = 0; i < levels.length; i++) {
      Component component = system.components().get(i);
      boolean replaced = StateSpace.contains(set, i);
      cost += replaced ? factor * component.price() : 0;
      cost += levels[i] == space.limit(i) ? component.limitCost() : 0;
      List<Double> operating = component.operatingCost();
      cost += operating == null ? 0 : operating.get(replaced ? 0 : levels[i]);
    }
    return cost;
  }

  private double co2(int set) {
    double emitted = 0;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      emitted += system.components().get(Integer.numberOfTrailingZeros(rest)).co2();
    }
    return emitted;
  }

  private void listTransitions(DecisionProcess.Builder listing, int[] levels, int set) {
    int[] kept =
        IntStream.range(0, levels.length).filter(i -> !StateSpace.contains(set, i)).toArray();
    int unworn = Arrays.stream(kept).map(i -> (levels[i] - 1) * space.stride(i)).sum();
    if (system.dependence() == Dependence.INDEPENDENT) {
      branch(listing, kept, 0, unworn, 1);
      return;
    }
    var likeliestFirst = Comparator.<Integer>comparingDouble(system::wearProbabilityOf).reversed();
    double above = 1;
    int next = unworn;
    for (int i : Arrays.stream(kept).boxed().sorted(likeliestFirst).toList()) {
      listing.to(next, above - system.wearProbabilityOf(i));
      above = system.wearProbabilityOf(i);
      next += space.stride(i);
    }
    listing.to(next, above);
  }

  private void branch(DecisionProcess.Builder listing, int[] kept, int k, int next, double chance) {
    if (k == kept.length) {
      listing.to(next, chance);
    } else if (chance > 0) {
      double wear = system.wearProbabilityOf(kept[k]);
      branch(listing, kept, k + 1, next, chance * (1 - wear));
      branch(listing, kept, k + 1, next + space.stride(kept[k]), chance * wear);
    }
  }

  private String stateName(int state) {
    return Arrays.stream(space.levels(state)).mapToObj(Integer::toString).collect(joining("_"));
  }

  private String actionName(int state, int action) {
    int set = actions[state][action];
    return set == 0 ? "keep" : "replace_" + String.join("_", space.names(set));
  }
}
