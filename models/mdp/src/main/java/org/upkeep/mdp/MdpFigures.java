package org.upkeep.mdp;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.upkeep.fields.Bulk;
import org.upkeep.fields.Doc;

/**
 * What follows from a plan. Shares are of all periods from the start, or for a total of those
 * before the end. With a discount factor the periods are weighted as their costs are.
 *
 * @param stateShares the share of periods in each state
 * @param actionShares the share of periods in which an action of each name is taken
 * @param occurrences the share of each state and action that occur together at all
 * @param closedClasses for the long-run average, how many closed classes the plan can end up in
 * @param values each state's cost or reward to go; with a horizon, from the first period. For the
 *     long-run average it is the relative value: how much more than the average comes in all from
 *     that state than from the start
 * @param periodsToEnd for a total, the expected periods before the end
 */
public record MdpFigures(
    @Doc("The share of periods in each state.") @Bulk Map<String, Double> stateShares,
    @Doc("The share of periods in which each action is taken.") @Bulk
        Map<String, Double> actionShares,
    @Doc("Each state and action that occur together.") @Bulk List<Occurrence> occurrences,
    @Doc("For the long-run average: how many closed classes the plan can end up in.")
        @Nullable Integer closedClasses,
    @Doc("Each state's cost or reward to go; for the long-run average, its relative value.") @Bulk
        Map<String, Double> values,
    @Doc("For a total: the expected periods before the end.") @Nullable Double periodsToEnd) {

  /** Makes figures with no values. */
  public MdpFigures(
      Map<String, Double> stateShares,
      Map<String, Double> actionShares,
      List<Occurrence> occurrences,
      @Nullable Integer closedClasses) {
    this(stateShares, actionShares, occurrences, closedClasses, Map.of(), null);
  }

  /**
   * An action in a state.
   *
   * @param state the state's name
   * @param action the action's name
   * @param share the share of periods in which it is taken there
   * @param cost what it adds to the objective
   */
  public record Occurrence(
      @Doc("The state.") String state,
      @Doc("The action.") String action,
      @Doc("The share of periods in which it is taken there.") double share,
      @Doc("What it adds to the objective.") double cost) {}
}
