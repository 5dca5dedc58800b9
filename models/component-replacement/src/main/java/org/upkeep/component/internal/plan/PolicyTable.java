package org.upkeep.component.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.Policy;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;

/** A policy as one set of components for each state, and a mix for the few that randomise. */
public final class PolicyTable implements Policy {
  /**
   * A set to replace, and the chance of doing so.
   *
   * @param set a bit mask of components
   * @param probability above 0
   */
  public record Share(int set, double probability) {}

  /** How far from 1 the probabilities of a state may sum. */
  private static final double ROUNDING = 1e-9;

  private final StateSpace space;
  private final int[] sets;
  private final Map<Integer, List<Share>> mixes;
  private final @Nullable Hint hint;

  /**
   * Takes over {@code sets} without a copy.
   *
   * @param mixes by state, what to do in place of the entry of {@code sets}
   */
  public PolicyTable(
      StateSpace space, int[] sets, Map<Integer, List<Share>> mixes, @Nullable Hint hint) {
    this.space = space;
    this.sets = sets;
    this.mixes = Collections.unmodifiableMap(new TreeMap<>(mixes));
    this.hint = hint;
  }

  /** Returns any policy as a table. */
  public static PolicyTable of(Policy policy) {
    if (policy instanceof PolicyTable table) {
      return table;
    }
    var space = new StateSpace(policy.components(), policy.wearLimits());
    return of(
        space,
        state ->
            policy.at(space.levels(state)).stream()
                .map(choice -> new Share(space.set(choice.replace()), choice.probability()))
                .toList());
  }

  /** Returns the table of each state's shares, which must be probabilities that sum to 1. */
  public static PolicyTable of(StateSpace space, IntFunction<List<Share>> sharesOfState) {
    int[] sets = new int[space.size()];
    var mixes = new HashMap<Integer, List<Share>>();
    for (int state = 0; state < sets.length; state++) {
      enter(state, normalised(space, state, sharesOfState.apply(state)), sets, mixes);
    }
    return new PolicyTable(space, sets, mixes, null);
  }

  /** Takes over {@code sets}, and puts the listed shares in place of some of them. */
  static PolicyTable amended(StateSpace space, int[] sets, Map<Integer, List<Share>> listed) {
    var mixes = new HashMap<Integer, List<Share>>();
    listed.forEach((state, shares) -> enter(state, normalised(space, state, shares), sets, mixes));
    return new PolicyTable(space, sets, mixes, null);
  }

  private static void enter(
      int state, List<Share> shares, int[] sets, Map<Integer, List<Share>> mixes) {
    sets[state] = shares.get(0).set();
    if (shares.size() > 1) {
      mixes.put(state, shares);
    }
  }

  private static List<Share> normalised(StateSpace space, int state, List<Share> shares) {
    if (shares.isEmpty()) {
      throw new InvalidInputException("the policy has no entry for " + space.describe(state));
    }
    double sum = 0;
    for (Share share : shares) {
      sum += Require.nonNegative("probability", share.probability());
    }
    if (Math.abs(sum - 1) > ROUNDING) {
      throw new InvalidInputException(
          "the policy's probabilities for "
              + space.describe(state)
              + " sum to "
              + Numbers.rounded(sum, 12)
              + ", but must sum to 1");
    }
    var kept = new ArrayList<Share>();
    for (Share share : shares) {
      if (share.probability() > 0) {
        kept.add(new Share(share.set(), share.probability() / sum));
      }
    }
    return List.copyOf(kept);
  }

  /** Returns the table of a function from levels to the names of the components to replace. */
  public static PolicyTable tabulate(
      StateSpace space, Function<List<Integer>, Collection<String>> decision) {
    int[] sets = new int[space.size()];
    for (int state = 0; state < sets.length; state++) {
      sets[state] = space.set(decision.apply(Arrays.stream(space.levels(state)).boxed().toList()));
    }
    return new PolicyTable(space, sets, Map.of(), null);
  }

  /** Returns the table of a threshold rule, with a threshold for each component in order. */
  public static PolicyTable ofThresholds(StateSpace space, List<Integer> thresholds) {
    int[] sets = new int[space.size()];
    int[] levels = space.levels(0);
    for (int state = 0; state < sets.length; state++, space.advance(levels)) {
      if (space.atLimit(levels) != 0) {
        for (int i = 0; i < levels.length; i++) {
          sets[state] |= (levels[i] >= thresholds.get(i) ? 1 : 0) << i;
        }
      }
    }
    return new PolicyTable(space, sets, Map.of(), null);
  }

  /** Returns the same policy with a hint for its check. */
  public PolicyTable hinted(Hint given) {
    return new PolicyTable(space, sets, mixes, given);
  }

  public StateSpace space() {
    return space;
  }

  /** Returns what a state replaces; for one that randomises, the first of its sets. */
  public int set(int state) {
    return sets[state];
  }

  /** Returns all that a state may do. */
  public List<Share> shares(int state) {
    List<Share> mix = mixes.isEmpty() ? null : mixes.get(state);
    return mix != null ? mix : List.of(new Share(sets[state], 1));
  }

  /** Returns the shares of the states that randomise, in the order of the states. */
  public Map<Integer, List<Share>> mixes() {
    return mixes;
  }

  public @Nullable Hint hint() {
    return hint;
  }

  /** Returns the hint, if it was left by a solve of this very system. */
  public @Nullable Hint hintFor(ComponentReplacement system) {
    return hint != null && hint.isFor(system) ? hint : null;
  }

  @Override
  public List<String> components() {
    return space.names();
  }

  @Override
  public List<Integer> wearLimits() {
    return space.limits();
  }

  @Override
  public List<Choice> at(int... levels) {
    return shares(space.state(levels)).stream()
        .map(share -> new Choice(space.names(share.set()), share.probability()))
        .toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PolicyTable table
        && space.equals(table.space)
        && Arrays.equals(sets, table.sets)
        && mixes.equals(table.mixes);
  }

  @Override
  public int hashCode() {
    return Objects.hash(space, Arrays.hashCode(sets), mixes);
  }

  @Override
  public String toString() {
    return "a policy for " + space;
  }
}
