package org.upkeep.upgrade;

import org.jspecify.annotations.Nullable;
import org.upkeep.fields.Default;
import org.upkeep.fields.Doc;
import org.upkeep.support.Require;

/**
 * A part of a system. Its performance is the system's initial one times e^(-decayRate * age).
 *
 * @param name its name in plans and cycles
 * @param decayRate the rate of decay, for one unit of the horizon
 * @param price the price of a new one, or null if it is replaced only with the system
 * @param weight its weight in the average
 * @param minPerformance its own floor, if it has one
 */
public record Component(
    @Doc("Its name in plans and cycles.") String name,
    @Doc("Performance is initialPerformance * e^(-decayRate * age).") double decayRate,
    @Doc("The price of a new one. Without it, the component is replaced only with the system.")
        @Nullable Double price,
    @Doc("Its weight in the system's average performance.") @Default("1") double weight,
    @Doc("A floor for this component alone.") @Nullable Double minPerformance) {

  /** Checks the fields. */
  public Component {
    if (name.isBlank()) {
      throw Require.invalid("name", "is empty; give the component a name");
    }
    Require.amount("decayRate", decayRate);
    Require.amount("weight", weight);
    if (price != null) {
      Require.amount("price", price);
    }
    if (minPerformance != null) {
      Require.amount("minPerformance", minPerformance);
    }
  }

  /** Returns a component that can be replaced by itself. */
  public static Component priced(String name, double decayRate, double price) {
    return new Component(name, decayRate, price, 1, null);
  }

  /** Returns a component that is replaced only with the system. */
  public static Component unpriced(String name, double decayRate) {
    return new Component(name, decayRate, null, 1, null);
  }

  /** Returns this component with another weight in the average. */
  public Component withWeight(double weight) {
    return new Component(name, decayRate, price, weight, minPerformance);
  }

  /** Returns this component with a floor of its own. */
  public Component withMinPerformance(double minPerformance) {
    return new Component(name, decayRate, price, weight, minPerformance);
  }
}
