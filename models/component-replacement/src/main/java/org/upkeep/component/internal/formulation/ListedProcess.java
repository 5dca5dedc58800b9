package org.upkeep.component.internal.formulation;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upkeep.Options;
import org.upkeep.Size;
import org.upkeep.component.Component;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.Dependence;
import org.upkeep.component.ReplacementPlan;
import org.upkeep.component.Timing;
import org.upkeep.component.internal.formulation.kernel.WearMatrix;
import org.upkeep.component.internal.plan.PolicyTable;
import org.upkeep.component.internal.plan.StateSpace;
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

  /** The size is forecast from this many levels of each component at most. */
  private static final int LEVELS_SAMPLED = 1_000;

  private final ComponentReplacement system;
  private final StateSpace space;
  private final WearMatrix[] wear;
  private final WearMatrix.Row[][] rows;

  /** Under nested wear, the draws at which the outcome changes; or else none. */
  private final double[] cuts;

  /** For each state, the set that each of its actions replaces. */
  private final int[][] actions;

  private final DecisionProcess process;

  private ListedProcess(ComponentReplacement system, @Nullable PolicyTable only) {
    this.system = system;
    this.space = StateSpace.of(system);
    this.wear = new WearMatrix[space.components()];
    Arrays.setAll(wear, i -> new WearMatrix(system, i));
    this.rows = Arrays.stream(wear).map(WearMatrix::rows).toArray(WearMatrix.Row[][]::new);
    this.cuts = system.dependence() == Dependence.NESTED ? WearMatrix.cuts(system) : new double[0];
    var allowed = new Actions(system, space);
    this.actions = new int[space.size()][];
    var listing = DecisionProcess.builder();
    for (int state = 0; state < actions.length; state++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("interrupted");
      }
      int[] levels = space.levels(state);
      actions[state] = only != null ? new int[] {only.set(state)} : allowed.at(levels);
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

  /** Returns about the most that the linear program can hold; a floor makes it less. */
  static Size size(ComponentReplacement system) {
    double states = 1;
    double columns = 1;
    double transitions = 1;
    double fromNew = 1;
    for (int i = 0; i < system.components().size(); i++) {
      var wear = new WearMatrix(system, i);
      int limit = system.wearLimitOf(i);
      double replacing = system.replace() == Timing.ANYTIME ? limit : 1;
      double outcomes =
          IntStream.rangeClosed(1, Math.min(wear.highestKept(), LEVELS_SAMPLED))
              .map(level -> wear.row(level).levels().length)
              .average()
              .orElse(0);
      states *= limit;
      columns *= wear.highestKept() + replacing;
      transitions *= wear.highestKept() * outcomes + replacing * wear.row(0).levels().length;
      fromNew *= wear.row(0).levels().length;
    }
    if (system.replace() == Timing.AT_LIMIT_OR_ALL) {
      columns += states;
      transitions += states * fromNew;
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

  private double cost(int[] levels, int set) {
    double factor = system.bundleFactor().of(Integer.bitCount(set), levels.length);
    double cost = system.co2Price() * co2(set) + (set == 0 ? 0 : system.setupCost());
    for (int i = 0; i < levels.length; i++) {
      Component component = system.components().get(i);
      boolean replaced = StateSpace.contains(set, i);
      cost += replaced ? factor * component.price() : 0;
      cost += replaced && levels[i] == space.limit(i) ? component.limitCost() : 0;
      List<Double> operating = Objects.requireNonNullElse(component.operatingCost(), List.of());
      int after = replaced ? 0 : levels[i];
      cost += after < operating.size() ? operating.get(after) : 0;
    }
    int working = levels.length - Integer.bitCount(space.atLimit(levels));
    return working < system.neededToWork() ? cost + system.downtimeCost() : cost;
  }

  private double co2(int set) {
    double emitted = 0;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      emitted += system.components().get(Integer.numberOfTrailingZeros(rest)).co2();
    }
    return emitted;
  }

  private void listTransitions(DecisionProcess.Builder listing, int[] levels, int set) {
    int[] after = levels.clone();
    Arrays.setAll(after, i -> StateSpace.contains(set, i) ? 0 : levels[i]);
    if (cuts.length == 0) {
      branch(listing, after, 0, 0, 1);
    }
    for (int k = 1; k < cuts.length; k++) {
      int next = 0;
      for (int i = 0; i < after.length; i++) {
        next += (wear[i].next(after[i], cuts[k - 1]) - 1) * space.stride(i);
      }
      listing.to(next, cuts[k] - cuts[k - 1]);
    }
  }

  private void branch(
      DecisionProcess.Builder listing, int[] after, int i, int next, double chance) {
    if (i == after.length) {
      listing.to(next, chance);
      return;
    }
    WearMatrix.Row row = rows[i][after[i]];
    for (int k = 0; k < row.levels().length; k++) {
      int moved = next + (row.levels()[k] - 1) * space.stride(i);
      branch(listing, after, i + 1, moved, chance * row.chances()[k]);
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
