package org.upkeep.component;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upkeep.fields.Default;
import org.upkeep.fields.Doc;
import org.upkeep.support.Require;

/**
 * A part that wears, and can be replaced on its own or with others.
 *
 * <pre>{@code
 * Component.of("GPU", 170).withDecayRate(0.18).withCo2(35.85)
 * }</pre>
 */
public record Component(
    @Doc("What the plan calls it.") String name,
    @Doc("The cost of replacing it, before any bundle factor.") double price,
    @Doc("The chance that it rises one level of wear in a period. It overrides decayRate.")
        @Nullable Double wearProbability,
    @Doc("The rate at which it loses performance, from which its wear probability follows.")
        @Nullable Double decayRate,
    @Doc("The level at which it must be replaced, in place of the system's wearLimit.")
        @Nullable Integer wearLimit,
    @Doc("Added when it is replaced at its limit.") @Default("0") double limitCost,
    @Doc("The cost of a period at each level after the decision, from 0 to its limit less 1.")
        @Nullable List<Double> operatingCost,
    @Doc("Its weight in the system's mean performance.") @Default("1") double weight,
    @Doc("The CO2 emitted at each replacement.") @Default("0") double co2) {

  /** Checks each field on its own; the system checks how they fit together. */
  public Component {
    if (name.isBlank()) {
      throw Require.invalid("name", "is blank; give the component a name");
    }
    Require.amount("price", price);
    if (wearProbability != null) {
      Require.probability("wearProbability", wearProbability);
    }
    if (decayRate != null) {
      Require.nonNegative("decayRate", decayRate);
    }
    if (wearLimit != null) {
      Require.atLeast("wearLimit", wearLimit, 1);
    }
    Require.amount("limitCost", limitCost);
    if (operatingCost != null) {
      operatingCost = List.copyOf(operatingCost);
      for (int level = 0; level < operatingCost.size(); level++) {
        Require.amount("operatingCost[" + level + "]", operatingCost.get(level));
      }
    }
    Require.amount("weight", weight);
    Require.amount("co2", co2);
  }

  /** Starts a component, which still needs a wear probability or a decay rate. */
  public static Component of(String name, double price) {
    return new Component(name, price, null, null, null, 0, null, 1, 0);
  }

  /** Sets the chance of rising one level in a period. */
  public Component withWearProbability(double value) {
    return new Component(
        name, price, value, decayRate, wearLimit, limitCost, operatingCost, weight, co2);
  }

  /** Sets the rate at which it loses performance. */
  public Component withDecayRate(double value) {
    return new Component(
        name, price, wearProbability, value, wearLimit, limitCost, operatingCost, weight, co2);
  }

  /** Sets a wear limit of its own. */
  public Component withWearLimit(int value) {
    return new Component(
        name, price, wearProbability, decayRate, value, limitCost, operatingCost, weight, co2);
  }

  /** Sets what is added when it is replaced at its limit. */
  public Component withLimitCost(double value) {
    return new Component(
        name, price, wearProbability, decayRate, wearLimit, value, operatingCost, weight, co2);
  }

  /** Sets the cost of a period at each level, from 0 to the limit less 1. */
  public Component withOperatingCost(List<Double> value) {
    return new Component(
        name, price, wearProbability, decayRate, wearLimit, limitCost, value, weight, co2);
  }

  /** Sets its weight in the mean performance. */
  public Component withWeight(double value) {
    return new Component(
        name, price, wearProbability, decayRate, wearLimit, limitCost, operatingCost, value, co2);
  }

  /** Sets the CO2 emitted at each replacement. */
  public Component withCo2(double value) {
    return new Component(
        name,
        price,
        wearProbability,
        decayRate,
        wearLimit,
        limitCost,
        operatingCost,
        weight,
        value);
  }
}
