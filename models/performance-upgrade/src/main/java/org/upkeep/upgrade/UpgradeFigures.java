package org.upkeep.upgrade;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What follows from a plan, and how it stands beside the other systems and the ratio rules.
 *
 * <p>The comparisons get a small, fixed amount of work. Where that does not prove a system's least
 * cost, its {@link SystemCost#bound} is below its {@link SystemCost#cost}.
 *
 * @param actionCount the actions after the first purchase
 * @param systemReplacements those of them that replace the whole system
 * @param meanPerformance the system's mean performance over the grid times, after any action
 * @param finalPerformance its performance at the horizon
 * @param performancePerCost the mean performance over the total cost; null if that is not finite
 * @param components how each component of the system bought fares
 * @param systems the cost of each system on offer
 * @param rules each ratio rule, on the system that suits it best
 */
public record UpgradeFigures(
    int actionCount,
    int systemReplacements,
    double meanPerformance,
    double finalPerformance,
    @Nullable Double performancePerCost,
    List<ComponentUse> components,
    List<SystemCost> systems,
    List<RuleCost> rules) {

  /** Copies the lists. */
  public UpgradeFigures {
    components = List.copyOf(components);
    systems = List.copyOf(systems);
    rules = List.copyOf(rules);
  }

  /**
   * How a component fares.
   *
   * @param name the component
   * @param replacements the times that it is replaced, other than with the system
   * @param lowestPerformance its lowest performance at a grid time, after any action
   */
  public record ComponentUse(String name, int replacements, double lowestPerformance) {}

  /**
   * What a system would cost.
   *
   * @param name the system
   * @param cost the cheapest plan known for it; null if it starts below a floor
   * @param bound a cost that no plan for it beats; null if it starts below a floor
   * @param ruleCost its cost under the problem's rule; null with no rule, or if that has no plan
   * @param note why a cost is missing, if one is
   */
  public record SystemCost(
      String name,
      @Nullable Double cost,
      @Nullable Double bound,
      @Nullable Double ruleCost,
      @Nullable String note) {}

  /**
   * What a rule would cost.
   *
   * @param name the rule, as files name it
   * @param system the system on which it is cheapest; null if it has no plan
   * @param cost that cost; null if it has no plan
   * @param gap the excess over the cheapest plan known, as a fraction of it; null with no cost
   * @param note why there is no cost, if there is none
   */
  public record RuleCost(
      String name,
      @Nullable String system,
      @Nullable Double cost,
      @Nullable Double gap,
      @Nullable String note) {}
}
