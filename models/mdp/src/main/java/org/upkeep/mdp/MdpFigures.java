package org.upkeep.mdp;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.upkeep.fields.Bulk;
import org.upkeep.fields.Doc;

/**
 * How often things happen under a plan, from the start. Each is a share of all periods, and with a
 * discount factor the periods are weighted as their costs are.
 *
 * @param stateShares the share of periods in each state
 * @param actionShares the share of periods in which an action of each name is taken
 * @param occurrences the share of each state and action that occur together at all
 * @param closedClasses for the long-run average, how many closed classes the plan can end up in
 */
public record MdpFigures(
    @Doc("The share of periods in each state.") @Bulk Map<String, Double> stateShares,
    @Doc("The share of periods in which each action is taken.") @Bulk
        Map<String, Double> actionShares,
    @Doc("Each state and action that occur together.") @Bulk List<Occurrence> occurrences,
    @Doc("For the long-run average: how many closed classes the plan can end up in.")
        @Nullable Integer closedClasses) {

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
