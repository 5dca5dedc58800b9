package org.upkeep.upgrade;

import java.util.List;
import org.upkeep.fields.Doc;

/**
 * The system to buy at time 0, and what to replace when.
 *
 * @param system the system's name
 * @param actions the replacements, in any order
 */
public record UpgradePlan(
    @Doc("The name of the system bought at time 0.") String system,
    @Doc("The replacements.") List<Action> actions) {

  /** Copies the actions. */
  public UpgradePlan {
    actions = List.copyOf(actions);
  }

  /**
   * One replacement, which pays the setup cost once.
   *
   * @param time a multiple of the time step, within the horizon
   * @param replace what is replaced
   */
  public record Action(
      @Doc("A multiple of timeStep, within the horizon.") double time,
      @Doc("A list of priced components, or the word system.") Replacement replace) {}
}
