package org.upkeep.upgrade;

import java.util.List;
import org.upkeep.fields.Doc;
import org.upkeep.support.Require;

/**
 * A system that could be bought.
 *
 * @param name its name in plans
 * @param price its price at time 0
 * @param initialPerformance the performance of the new system, and of each new component
 * @param components its parts
 */
public record Equipment(
    @Doc("Its name in plans.") String name,
    @Doc("The price of the whole system at time 0.") double price,
    @Doc("The performance of the new system, and of each new component.") double initialPerformance,
    @Doc("Its parts.") List<Component> components) {

  /** Checks the fields. */
  public Equipment {
    if (name.isBlank()) {
      throw Require.invalid("name", "is empty; give the system a name");
    }
    Require.amount("price", price);
    Require.amount(
        "initialPerformance", Require.positive("initialPerformance", initialPerformance));
    components = Require.nonEmpty("components", components);
    Require.distinctNames("components", components, Component::name);
    if (components.stream().allMatch(component -> component.weight() == 0)) {
      throw Require.invalid("components", "all have weight 0; give at least one a weight above 0");
    }
  }

  /** Returns a system with these components. */
  public static Equipment of(
      String name, double price, double initialPerformance, Component... components) {
    return new Equipment(name, price, initialPerformance, List.of(components));
  }
}
